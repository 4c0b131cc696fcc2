"""One division of the nodes into communities."""

from dataclasses import dataclass
from typing import Any

import pandas as pd

from .._names import Names, index_of


@dataclass(frozen=True, eq=False, repr=False)
class Communities:
    """Sets of nodes that link mostly to each other. They are numbered from 0, the largest first."""

    membership: pd.Series
    """Each node's community, or -1 if it is isolated or in a small separate part of the network."""
    certainty: pd.Series | None
    """After a sample, each node's probability of its community."""
    count: int
    supported: bool
    """Whether there are several, and they describe the network more briefly than one."""
    bits: float
    one_group_bits: float
    modularity: float
    summary: str

    @classmethod
    def of(cls, answer: Any, names: Names, is_sample: bool) -> "Communities":
        index = index_of(names.nodes_of(answer["nodes"]))
        # A sample that was cut short may have no draws.
        certainty = pd.Series(answer.get("certainty"), index, float, "certainty") if is_sample else None
        return cls(
            pd.Series(answer["membership"], index, name="community"), certainty, answer["count"], answer["supported"],
            answer["bits"], answer["oneGroupBits"], answer["modularity"], answer["summary"])

    def __repr__(self) -> str:
        return self.summary
