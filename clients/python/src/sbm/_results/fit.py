"""The result of a fit, on which those of a sample and a prediction build."""

from functools import cached_property
from typing import Any, ClassVar

import pandas as pd

from .._names import index_of
from .result import Result, table_of

_PARTITION = "partition?attributes=true"
_PLAIN_NUMBER = r"-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?"


class Fit(Result):
    """A hierarchy of groups. Levels count from 1, and groups from 0."""

    kind = "fit"
    figures: ClassVar[tuple[str, ...]] = ("network", "hierarchy", "matrix")

    @property
    def group_counts(self) -> list[int]:
        """The number of groups at each level, from the lowest."""
        return list(self.raw["groupCounts"])

    @property
    def has_structure(self) -> bool:
        """Whether there is more than one group, or more than one for each type."""
        return bool(self.raw["hasStructure"])

    @property
    def bits(self) -> float:
        """The description length. Of two fits of the same data, the shorter is better."""
        return float(self.raw["descriptionLength"]["bits"])

    @property
    def levels(self) -> list[list[int]]:
        """A group for each node, then one for each of those groups, and so on: graph-tool's `bs`."""
        return [list(level) for level in self._answers.get(_PARTITION)["levels"]]

    @cached_property
    def nodes(self) -> pd.DataFrame:
        """A row for each node: its group at each level, a sample's certainty of the first, and its attributes."""
        partition = self._answers.get(_PARTITION)
        table = pd.DataFrame({f"level{level}": groups for level, groups in enumerate(partition["memberships"], 1)})
        table = table.assign(**self._certainty(partition["memberships"][0]))
        table = table.join(self._attributes_of_nodes(partition), rsuffix="_attribute")
        table.index = index_of(self._names.nodes_of(partition["nodes"]))
        return table

    def groups(self, level: int = 1) -> pd.DataFrame:
        """A row for each group: its size, role and best-connected members, and a sentence on what it is."""
        self._require_level(level)
        answers = self._answers.get_each([f"blocks?level={level}", f"groups?level={level}"])
        blocks, profiles = (answer["groups"] for answer in answers)
        table = table_of(
            profiles,
            "group size role type sentence meanDegree insideShare chanceInsideShare outwardShare "
            "insideMedianWeight outsideMedianWeight stability doubtfulCount")
        # Some fields belong to samples, weights, types or directions alone.
        table = table.dropna(axis="columns", how="all")
        partners = [profile["partners"][0]["group"] if profile["partners"] else None for profile in profiles]
        table["main_partner"] = pd.array(partners, dtype="Int64")
        table["parent"] = pd.array([block["parent"] for block in blocks], dtype="Int64")
        table["members"] = [self._names.nodes_of(block["members"]) for block in blocks]
        return table.set_index("group")

    def blocks(self, level: int = 1) -> pd.DataFrame:
        """A row for each pair of linked groups: its number of edges, and any weights and layers that were used."""
        rows = self._at("blocks", level)["edgeCounts"]
        table = table_of(rows, "source target count" + (" medianWeight meanWeight" if self.raw["useWeights"] else ""))
        layers = self.network["layers"] if self.raw["useLayers"] else []
        by_layer = pd.DataFrame({f"layer {layer}": [row["byLayer"].get(layer, 0) for row in rows] for layer in layers})
        return table.join(by_layer).set_index(["source", "target"])

    def attributes(self, level: int = 1) -> pd.DataFrame:
        """A row for each attribute of the nodes: how well it agrees with the groups, which it did not shape."""
        fields = "name adjustedMutualInformation varianceExplained bits nodes distinctValues sentence"
        return table_of(self._at("attributes", level)["attributes"], fields).set_index("name").rename_axis("attribute")

    def _main_table(self) -> pd.DataFrame:
        return self.nodes

    def _at(self, route: str, level: int) -> Any:
        self._require_level(level)
        return self._answers.get(f"{route}?level={level}")

    def _certainty(self, groups: list[int]) -> dict[str, pd.Series]:
        return {}

    def _attributes_of_nodes(self, partition: Any) -> pd.DataFrame:
        if self._attributes is not None:
            # Some nodes may have been left out, as by largest_component.
            return self._attributes.loc[partition["nodes"]].reset_index(drop=True)

        columns = {name: _numbers_or_text(values) for name, values in partition["attributes"].items()}
        if self.raw["useTypes"]:
            types = [group["type"] for group in self._at("blocks", 1)["groups"]]
            columns.setdefault("type", [types[group] for group in partition["memberships"][0]])
        return pd.DataFrame(columns)


def _numbers_or_text(values: list[str | None]) -> pd.Series:
    """A file's attributes arrive as text. A code such as 007 stays so."""
    column = pd.Series(values, dtype=object)
    return pd.to_numeric(column) if column.dropna().str.fullmatch(_PLAIN_NUMBER).all() else column
