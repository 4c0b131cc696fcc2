"""The API's answers as pandas tables."""

from .comparison import Comparison
from .fit import Fit
from .prediction import Prediction
from .result import Result
from .sample import Sample

__all__ = ["Comparison", "Fit", "Prediction", "Result", "Sample"]
