"""The result of a sample."""

from functools import cached_property
from typing import Any

import pandas as pd

from .._names import index_of, index_of_pairs
from .._spelling import snake
from .division import By, Division
from .fit import Fit
from .result import table_of


class Sample(Fit):
    """The best hierarchy that the chains saw, and how sure they are of it."""

    kind = "sample"
    figures = (*Fit.figures, "groups", "trace")

    @cached_property
    def community_certainty(self) -> pd.Series:
        """Each node's probability of its community, or NaN for a node in none."""
        return self.find_communities().certainty

    def marginals(self, level: int | None = None, *, by: By | None = None, count: int | None = None) -> pd.DataFrame:
        """A row for each node and each group in which it was seen, with the probability and its standard error."""
        division = self._division(level, by, count, below_top=True)
        answer = self._at("marginals", division)
        cells = [(node, group) for node, shares in enumerate(answer["marginals"]) for group in shares]
        errors = answer["standardErrors"]
        table = pd.DataFrame({
            division.noun: pd.Series([int(group) for _, group in cells], dtype=int),
            "probability": pd.Series([answer["marginals"][node][group] for node, group in cells], dtype=float),
            "standard_error": pd.Series([errors and errors[node][group] for node, group in cells], dtype=float),
        })
        table.index = index_of(self._names.nodes_of(answer["nodes"])).take([node for node, _ in cells])
        return table

    @cached_property
    def edges(self) -> pd.DataFrame:
        """A row for each linked pair, earlier node first: the probability that it is in one group, and its error."""
        pairs = self._answers.get("edge-marginals")["pairs"]
        table = table_of(pairs, "together standardError").astype(float)
        table.index = index_of_pairs(self._names, [(pair["first"], pair["second"]) for pair in pairs])
        return table

    @property
    def number_of_groups(self) -> pd.DataFrame:
        """A row for each level: the mean number of groups, its standard error, and its spread over the draws."""
        table = table_of(self.raw["posterior"]["groupCounts"], "level mean standardError sd distribution")
        table["distribution"] = [{int(count): share for count, share in row.items()} for row in table["distribution"]]
        return table.astype({"standard_error": float}).set_index("level")

    @property
    def diagnostics(self) -> dict[str, Any]:
        """Whether the chains `converged`, their `outcome`, `precision_reached`, `r_hat`, `ess`, `advice` and more."""
        return {snake(name): value for name, value in self.raw["posterior"]["diagnostics"].items()}

    @property
    def trace(self) -> pd.DataFrame:
        """A row for each chain and draw, with its description length and its number of groups."""
        rows = [
            (chain, draw, *state)
            for chain, trace in enumerate(self._answers.get("trace")["chains"])
            for draw, state in enumerate(zip(trace["bits"], trace["groups"]))
        ]
        return pd.DataFrame(rows, columns=["chain", "draw", "bits", "groups"]).set_index(["chain", "draw"])

    def _certainty(self, groups: list[int]) -> dict[str, pd.Series]:
        answer = self._at("marginals", Division(1))

        def of_own_group(rows: list[dict[str, float]] | None) -> pd.Series:
            # A run that was cut short may have no draws, and a single chain has no errors.
            values = [row.get(str(group), 0) if row else None for row, group in zip(rows or [], groups)]
            return pd.Series(values, dtype=float)

        return {
            "certainty": of_own_group(answer["marginals"]),
            "standard_error": of_own_group(answer["standardErrors"]),
        }
