"""The result of a comparison."""

import pandas as pd

from .._spelling import snake
from .result import Result, table_of


class Comparison(Result):
    """The odds between models."""

    kind = "compare"
    figures = ("comparison",)

    @property
    def models(self) -> pd.DataFrame:
        """A row for each model. Odds are log10, against the best row, and each has its spread."""
        numbers = "bits log10OddsMdl log10SpreadMdl lnEvidence log10OddsEvidence log10SpreadEvidence"
        table = table_of(self.raw["models"], f"model {numbers} converged")
        return table.astype(dict.fromkeys(snake(numbers).split(), float)).set_index("model")

    @property
    def winner(self) -> str | None:
        """The model that the network favours, or None if it is too close to call."""
        return str(self.raw["bestByDescriptionLength"]) if self.raw["decisive"] else None

    def _main_table(self) -> pd.DataFrame:
        return self.models
