"""The result of a prediction."""

from functools import cached_property
from typing import Any

import pandas as pd

from .._names import index_of_pairs
from .._spelling import snake
from .fit import Fit
from .result import table_of


class Prediction(Fit):
    """Scored pairs of nodes, with the best fit. A score is odds against an average absent pair, and no probability."""

    kind = "predict"

    @cached_property
    def missing(self) -> pd.DataFrame:
        """Absent edges, the likeliest first."""
        return self._links("missing")

    @cached_property
    def doubtful(self) -> pd.DataFrame:
        """Present edges, the least likely first."""
        return self._links("doubtful")

    @cached_property
    def pairs(self) -> pd.DataFrame:
        """The pairs that were asked for, in their order."""
        return self._links("pairs")

    @property
    def validation(self) -> dict[str, Any] | None:
        """How well it found edges that it hid from itself: `auc`, `auc_standard_error`, `precision` and more."""
        validation = self.raw.get("validation")
        return {snake(name): value for name, value in validation.items()} if validation else None

    def _main_table(self) -> pd.DataFrame:
        return self.missing

    def _links(self, name: str) -> pd.DataFrame:
        links = self._answers.get(f"links?list={name}")["links"]
        table = table_of(links, "score present").astype({"score": float, "present": bool})
        table.index = index_of_pairs(self._names, [(link["source"], link["target"]) for link in links])
        return table
