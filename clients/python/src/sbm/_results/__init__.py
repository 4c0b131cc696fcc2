"""The API's answers as pandas tables."""

from .changes import Agreement, Periods
from .communities import Communities
from .comparison import Comparison
from .fit import Fit
from .prediction import Prediction
from .result import Result
from .sample import Sample

__all__ = ["Agreement", "Communities", "Comparison", "Fit", "Periods", "Prediction", "Result", "Sample"]
