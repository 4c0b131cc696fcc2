"""Finds the hidden groups of a network with Sbm, and says how sure it is.

    result = sbm.fit(networkx.les_miserables_graph())
    result.nodes       # a row for each node, with its group at each level
    result.groups()    # what each group is
    result.figure()
"""

from ._analyses import compare, fit, predict, sample
from ._errors import Interrupted, JobFailed, Refused, SbmError, SbmWarning, Unavailable
from ._figure import Figure
from ._results import Comparison, Fit, Prediction, Result, Sample

__all__ = [
    "Comparison", "Figure", "Fit", "Interrupted", "JobFailed", "Prediction", "Refused", "Result", "Sample",
    "SbmError", "SbmWarning", "Unavailable", "compare", "fit", "predict", "sample",
]
