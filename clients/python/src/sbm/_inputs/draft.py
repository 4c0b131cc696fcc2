"""A network on its way from the user's object to our JSON."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .._errors import Refused

Reading = dict[str, Any]
Warn = Callable[[str, str], None]

NONE = "none"
USUAL_WEIGHTS = ("weight", "value", "count", "score")
USUAL_LAYERS = ("layer", "relation", "interaction")


@dataclass
class Draft:
    """Edges name their ends by position, and `attributes` and `sides` run beside `nodes`."""

    nodes: list[Hashable]
    sources: NDArray[np.intp]
    targets: NDArray[np.intp]
    directed: bool = False
    weights: NDArray[np.float64] | None = None
    layers: pd.Series | None = None
    sides: list[Hashable] | None = None
    attributes: pd.DataFrame = field(default_factory=pd.DataFrame)

    def set_weights(self, values: pd.Series, name: Hashable) -> None:
        try:
            weights = np.array([float(value) for value in values.tolist()], dtype=float)
        except (TypeError, ValueError):
            weights = pd.to_numeric(values.astype(str), errors="coerce").to_numpy(dtype=float)
        if len(faults := np.flatnonzero(~np.isfinite(weights))):
            raise Refused(
                "invalid-file",
                f"{len(faults):,} edges have a {name!r} that is no finite number: {self._edge(faults[0])} has "
                f"{values.iloc[faults[0]]!r}. Mend or drop them, or set weight=None.")
        self.weights = weights

    def set_layers(self, values: pd.Series, name: Hashable) -> None:
        if len(faults := np.flatnonzero(values.isna())):
            raise Refused(
                "invalid-file",
                f"{len(faults):,} edges have no {name!r}, such as {self._edge(faults[0])}. "
                "Give each its layer, or set layer=None.")
        self.layers = values

    def is_mirrored(self) -> bool:
        """Whether every edge also stands reversed, in the same layer and with the same weight up to rounding."""
        weights = np.ones(len(self.sources)) if self.weights is None else self.weights
        layers = np.zeros(len(self.sources)) if self.layers is None else pd.factorize(self.layers)[0]
        forth = np.lexsort((weights, layers, self.targets, self.sources))
        back = np.lexsort((weights, layers, self.sources, self.targets))
        return bool(
            np.array_equal(self.sources[forth], self.targets[back])
            and np.array_equal(self.targets[forth], self.sources[back])
            and np.array_equal(layers[forth], layers[back])
            and np.allclose(weights[forth], weights[back], rtol=1e-6, atol=0))

    def keep_one_way(self) -> None:
        kept = self.sources <= self.targets
        self.sources, self.targets = self.sources[kept], self.targets[kept]
        self.weights = None if self.weights is None else self.weights[kept]
        self.layers = None if self.layers is None else self.layers[kept]

    def merge_mirrored(self, reading: Reading, warn: Warn) -> None:
        """For edges that had, or may have had, a direction, and are to have none."""
        if reading.pop("mergeMirrored", True) and (self.sources != self.targets).any() and self.is_mirrored():
            self.keep_one_way()
            warn("mirrored-edges-merged",
                 "Every edge also stands reversed, so each pair was read once. Set merge_mirrored=False to keep both.")

    def join(self, table: object, warn: Warn, may_add: bool) -> None:
        """Takes attributes from a table that is indexed by the nodes."""
        if not isinstance(table, pd.DataFrame) or not table.index.is_unique:
            raise Refused("invalid-option", "nodes must be a pandas table whose index names each node once.")
        rows = {node: row for row, node in enumerate(table.index.tolist())}
        if not any(node in rows for node in self.nodes):
            raise Refused("invalid-option", "The index of nodes names no node of the network. Use its set_index.")

        known = set(self.nodes)
        others = [node for node in rows if node not in known]
        if may_add and self.sides is None:
            self.nodes += others
        elif others:
            warn("rows-skipped", f"{len(others):,} rows of nodes, such as {others[0]!r}, are not in the network.")
        joined = table.reset_index(drop=True).reindex([rows.get(node, -1) for node in self.nodes])
        earlier = self.attributes.drop(columns=joined.columns, errors="ignore")
        self.attributes = joined.reset_index(drop=True).join(earlier)

    def table_of_nodes(self) -> pd.DataFrame:
        table = self.attributes.reindex(range(len(self.nodes)))
        return table if self.sides is None or "type" in table else table.assign(type=self.sides)

    def _edge(self, edge: int) -> str:
        return repr((self.nodes[self.sources[edge]], self.nodes[self.targets[edge]]))


def positions(values: Iterable[int]) -> NDArray[np.intp]:
    return np.fromiter(values, dtype=np.intp)


def choose(reading: Reading, option: str, present: Sequence[Hashable], usual: Sequence[str]) -> Hashable | None:
    """The column or attribute that an option names, or else the first with one of the usual names."""
    if option not in reading:
        return find(present, usual)
    chosen: Hashable = reading.pop(option)
    if chosen not in present and chosen != NONE:
        has = ", ".join(map(repr, present)) or "none"
        raise Refused("invalid-option", f"{option} is {chosen!r}, but the edges have no such field. They have {has}.")
    return None if chosen == NONE else chosen


def find(present: Sequence[Hashable], usual: Sequence[str]) -> Hashable | None:
    return next((name for wanted in usual for name in present if str(name).lower() == wanted), None)
