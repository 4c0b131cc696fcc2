"""What changed: from period to period, and between two results."""

from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from .._names import Names, index_of
from .result import table_of


@dataclass(frozen=True, eq=False)
class Periods:
    """The periods of a result that used times. Each is known by its start, which is a number or a Timestamp."""

    summary: str
    spans: pd.DataFrame = field(repr=False)
    """A row for each period: its `end`, `edge_count` and `count` of communities, and the `bits_saved` by its start."""
    communities: pd.DataFrame = field(repr=False)
    """A row for each node and a column for each period. Numbers carry over, and -1 is a node in no community."""
    movers: pd.DataFrame = field(repr=False)
    """A row for each move: the node, the period in which it arrived (`at`), and its communities `from` and `to`."""

    @staticmethod
    def of(answer: Any, names: Names) -> "Periods":
        periods, changes = answer["periods"], answer["changes"]
        starts = pd.Index([_time(period["from"]) for period in periods], name="start")
        spans = table_of(periods, "edgeCount count").set_axis(starts)
        spans.insert(0, "end", [_time(period["to"]) for period in periods])
        spans["bits_saved"] = [float("nan"), *(change["bitsSaved"] for change in changes)]

        nodes = index_of(names.nodes_of(answer["nodes"]))
        communities = pd.DataFrame([period["membership"] for period in periods], starts, nodes).T
        movers = _movers([mover for change in changes for mover in change["movers"]], names)
        movers.insert(0, "at", [_time(change["at"]) for change in changes for _ in change["movers"]])
        return Periods(answer["summary"], spans, communities, movers)

    def __str__(self) -> str:
        return self.summary


@dataclass(frozen=True, eq=False)
class Agreement:
    """Two results side by side, over the nodes that both have."""

    summary: str
    changed: bool
    """Whether the difference is more than noise and the search would give."""
    shared_nodes: int
    adjusted_mutual_information: float
    adjusted_rand_index: float
    bits_lost: float
    """How many more bits this network takes under the other result's groups."""
    membership: pd.Series = field(repr=False)
    """This result's groups, under the numbers of the other's matching groups."""
    movers: pd.DataFrame = field(repr=False)
    """A row for each node that changed: its group in the other result (`from`), and in this one (`to`)."""

    @staticmethod
    def of(answer: Any, nodes: pd.Index, names: Names) -> "Agreement":
        matched = pd.Series(answer["matchedMembership"], nodes, name="group")
        return Agreement(
            answer["summary"], answer["changed"], answer["sharedNodes"], answer["adjustedMutualInformation"],
            answer["adjustedRandIndex"], answer["bitsLost"], matched, _movers(answer["movers"], names))

    def __str__(self) -> str:
        return self.summary


def _movers(rows: list[Any], names: Names) -> pd.DataFrame:
    return table_of(rows, "from to").set_axis(index_of(names.nodes_of(row["node"] for row in rows)))


def _time(value: Any) -> Any:
    return pd.Timestamp(value) if isinstance(value, str) else value
