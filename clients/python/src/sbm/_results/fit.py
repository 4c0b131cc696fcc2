"""The result of a fit, on which those of a sample and a prediction build."""

import json
from collections.abc import Hashable, Mapping
from functools import cached_property
from typing import Any, ClassVar

import numpy as np
import pandas as pd

from .._errors import Refused
from .._names import exact_column, index_of, index_of_pairs, rows_of, text_of
from .._spelling import as_text
from .changes import Agreement, Periods
from .communities import Communities
from .division import By, Division
from .result import Result, table_of

_PARTITION = "partition?attributes=true"
_PLAIN_NUMBER = r"-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?"


class Fit(Result):
    """Communities, and a hierarchy of groups. Levels count from 1, and groups and communities from 0.

    A table or a figure shows the groups of a `level`, by default the first. With by="communities" it shows the
    communities, and with `count` exactly so many of them.
    """

    kind = "fit"
    figures: ClassVar[tuple[str, ...]] = ("network", "hierarchy", "matrix")

    @cached_property
    def communities(self) -> pd.Series:
        """Each node's community, from 0 for the largest, or -1 for a node in none. See `has_communities` too."""
        return self.find_communities().membership

    @property
    def has_communities(self) -> bool:
        """Whether the network supports its communities. If not, the groups tell more."""
        overview = self.raw.get("communities")
        return bool(overview["supported"]) if overview else self.find_communities().supported

    def find_communities(self, count: int | None = None) -> Communities:
        """Exactly `count` communities, or else as many as describe the network best, and how far to trust them."""
        route = self._division(None, "communities", count).communities_route
        return Communities.of(self._answers.get(route), self._names, is_sample=self.kind == "sample")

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
        attributes = self._attributes_of_nodes(partition)
        taken = {*table.columns, *attributes.columns}
        attributes.columns = [_unused(name, taken) if name in table else name for name in attributes.columns]
        table = pd.concat([table, attributes], axis="columns")
        table.index = index_of(self._names.nodes_of(partition["nodes"]))
        return table

    def groups(self, level: int | None = None, *, by: By | None = None, count: int | None = None) -> pd.DataFrame:
        """A row for each group: its size, role and best-connected members, and a sentence on what it is.

        A community also has `distinct`, which is False if it shades into a neighbour, and the `groups` it draws on.
        """
        division = self._division(level, by, count)
        route = division.communities_route if division.is_of_communities else division.route("groups")
        counted, described = self._answers.get_each([division.route("blocks"), route])
        blocks, profiles = counted["groups"], described["communities" if division.is_of_communities else "groups"]
        table = table_of(
            profiles,
            "group name size role type sentence meanDegree insideShare chanceInsideShare outwardShare "
            "insideMedianWeight outsideMedianWeight stability doubtfulCount pieces isolatedCount")
        # Some fields belong to samples, weights, types or directions alone.
        table = table.dropna(axis="columns", how="all") if profiles else table
        partners = [profile["partners"][0]["group"] if profile["partners"] else None for profile in profiles]
        table["main_partner"] = pd.array(partners, dtype="Int64")
        if division.is_of_communities:
            distinct = pd.Series([profile["distinct"] for profile in profiles], dtype=bool)
            table.insert(table.columns.get_loc("size") + 1, "distinct", distinct)
            table["groups"] = [[part["group"] for part in profile["groups"]] for profile in profiles]
        else:
            table["parent"] = pd.array([block["parent"] for block in blocks], dtype="Int64")
        table["members"] = [self._names.nodes_of(block["members"]) for block in blocks]
        return table.set_index("group").rename_axis(division.noun)

    def name_groups(
        self, names: Mapping[int, str | None], level: int | None = None, *, by: By | None = None,
        count: int | None = None,
    ) -> None:
        """Has the service keep names for some groups, which `groups` and the figures then show. None takes one away."""
        route = self._division(level, by, count).route("names")
        self._answers.rename(route, {int(group): name for group, name in names.items()})

    def blocks(self, level: int | None = None, *, by: By | None = None, count: int | None = None) -> pd.DataFrame:
        """A row for each pair of linked groups: its number of edges, and any weights and layers that were used."""
        rows = self._at("blocks", self._division(level, by, count))["edgeCounts"]
        table = table_of(rows, "source target count" + (" medianWeight meanWeight" if self.raw["useWeights"] else ""))
        layers = self.network["layers"] if self.raw["useLayers"] else []
        by_layer = pd.DataFrame({f"layer {layer}": [row["byLayer"].get(layer, 0) for row in rows] for layer in layers})
        return table.join(by_layer).set_index(["source", "target"])

    def attributes(self, level: int | None = None, *, by: By | None = None, count: int | None = None) -> pd.DataFrame:
        """A row for each attribute of the nodes: how well it agrees with the groups, which it did not shape."""
        fields = "name adjustedMutualInformation varianceExplained bits nodes distinctValues sentence"
        rows = self._at("attributes", self._division(level, by, count))["attributes"]
        return table_of(rows, fields).set_index("name").rename_axis("attribute")

    def attribute(
        self, name: Hashable, level: int | None = None, *, by: By | None = None, count: int | None = None,
    ) -> pd.DataFrame:
        """One attribute in each group.

        For classes, a row has a group's `count` of one value, and whether it is `enriched`: far commoner there than by
        chance. For measurements, a row has a group's `count`, `mean`, `minimum`, `median` and `maximum`.
        """
        division = self._division(level, by, count)
        known = {row["name"]: row for row in self._at("attributes", division)["attributes"]}
        if (found := known.get(text_of(name))) is None:
            raise Refused("invalid-option", f"The nodes have no attribute {name!r}. They have {list(known)}.")
        if found["isMeasurement"]:
            table = table_of(found["summaries"], "group count mean minimum median maximum")
            return table.set_index("group").rename_axis(division.noun)

        enriched = {(cell["group"], cell["value"]) for cell in found["enriched"]}
        table = table_of(found["table"] or [], "group value count").set_index(["group", "value"])
        return table.assign(enriched=[cell in enriched for cell in table.index]).rename_axis([division.noun, "value"])

    def positions(self, level: int | None = None, *, by: By | None = None, count: int | None = None) -> pd.DataFrame:
        """A row for each node: how its edges spread, and whether it is a hub in its group or a broker between some."""
        # The release that brought communities brought positions too.
        self._require_communities()
        division = self._division(level, by, count)
        rows = self._at("nodes", division)["nodes"]
        table = table_of(rows, "group degree insideShare participation withinDegreeZ isHub isBroker")
        table = table.astype(dict.fromkeys(["inside_share", "participation", "within_degree_z"], float))
        if self.kind == "sample":
            table["certainty"] = pd.Series([row["certainty"] for row in rows], dtype=float)
        table.index = index_of(self._names.nodes_of(row["node"] for row in rows))
        return table.rename(columns={"group": division.noun})

    @cached_property
    def periods(self) -> Periods:
        """After use_times=True: each period's communities, what changed, and who moved. See figure("timeline") too."""
        return Periods.of(self._answers.get("periods"), self._names)

    def agreement(
        self, other: "Fit", level: int | None = None, *, by: By | None = None, count: int | None = None,
    ) -> Agreement:
        """Sets these groups beside those of another result, and says whether they differ by more than noise."""
        answer = self._answers.ask_beside(self._division(level, by, count).route("agreement"), other._answers)
        return Agreement.of(answer, self.nodes.index, self._names)

    def check(self, seed: int = 0) -> pd.DataFrame:
        """A row for triangles, loops, and parallel and reciprocated edges: their count here and in draws from the fit.

        `explained` is False where the network clearly differs from the draws.
        """
        statistics = self._answers.get(f"check?seed={seed}")["statistics"]
        return table_of(statistics, "name observed mean low high explained").set_index("name").rename_axis("statistic")

    def generate(self, seed: int = 0, *, simple: bool = False) -> pd.DataFrame:
        """The edges of a network that is drawn from the fit, with any weights, layers and times that were used.

        It has the same numbers of edges between groups. With `simple` it has no self-loops and no parallel edges.
        """
        drawn = self._answers.ask(f"draw?seed={seed}&simple={as_text(simple)}")
        table = index_of_pairs(self._names, drawn["edges"]).to_frame(index=False)
        fields = [name for name in ("weight", "layer", "time") if drawn.get(f"{name}s")]
        return table.assign(**{name: drawn[f"{name}s"] for name in fields})

    def _main_table(self) -> pd.DataFrame:
        return self.nodes

    def _at(self, route: str, division: Division) -> Any:
        return self._answers.get(division.route(route))

    def _certainty(self, groups: list[int]) -> dict[str, pd.Series]:
        return {}

    def _attributes_of_nodes(self, partition: Any) -> pd.DataFrame:
        if self._attributes is None:
            table = pd.DataFrame({name: _numbers_or_text(values) for name, values in partition["attributes"].items()})
        else:
            # Some nodes may have been left out, as by largest_component.
            table = rows_of(self._attributes, partition["nodes"])
        # A graph has its types among its attributes.
        is_graph = self._attributes is not None and self.network["format"] == "gt"
        if self.raw["useTypes"] and "type" not in table and not is_graph:
            types = [group["type"] for group in self._at("blocks", Division(1))["groups"]]
            table["type"] = [types[group] for group in partition["memberships"][0]]
        return table


def _unused(name: str, taken: set[Hashable]) -> str:
    """An earlier result's columns may come back as attributes, and then again."""
    while name in taken:
        name += "_attribute"
    return name


def _numbers_or_text(values: list[str | None]) -> pd.Series:
    """A file's attributes arrive as text. A code such as 007 stays so."""
    column = pd.Series(values, dtype=object)
    if not column.dropna().str.fullmatch(_PLAIN_NUMBER).all():
        return column
    return exact_column([np.nan if value is None else json.loads(value) for value in values])
