"""Finds the communities and other groups of a network with Sbm, and says how sure it is.

    result = sbm.fit(networkx.les_miserables_graph())
    result.communities                 # each node's community
    result.groups(by="communities")    # what each community is
    result.figure(by="communities")
    result.nodes                       # each node's finer group, at each level
"""

from ._analyses import compare, fit, predict, sample, score
from ._analyses import open as open  # noqa: F401
from ._errors import Interrupted, JobFailed, Refused, SbmError, SbmWarning, Unavailable
from ._figure import Figure
from ._job import Job
from ._results import Agreement, Communities, Comparison, Fit, Periods, Prediction, Result, Sample

# `open` is left out, since `from sbm import *` would hide Python's own.
__all__ = [
    "Agreement", "Communities", "Comparison", "Figure", "Fit", "Interrupted", "Job", "JobFailed", "Periods",
    "Prediction", "Refused", "Result", "Sample", "SbmError", "SbmWarning", "Unavailable", "compare", "fit", "predict",
    "sample", "score",
]
__version__ = "0.3.0"
