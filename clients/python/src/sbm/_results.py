"""The API's answers as pandas tables."""

import html
import json
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, ClassVar

import pandas as pd

from . import _summaries
from ._backend import Answers
from ._errors import Refused, SbmWarning
from ._figure import Figure
from ._names import Names, index_of, index_of_pairs
from ._spelling import snake

_PARTITION = "partition?attributes=true"
_PLAIN_NUMBER = r"-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?"


class Result:
    """What every kind of job gives."""

    kind: ClassVar[str]
    figures: ClassVar[tuple[str, ...]]

    def __init__(
        self, answers: Answers, names: Names, attributes: pd.DataFrame | None, warnings: list[SbmWarning],
    ) -> None:
        self._answers = answers
        self._names = names
        self._attributes = attributes
        self.warnings = warnings
        self.raw: dict[str, Any] = answers.get("result")
        self.network: dict[str, Any] = {snake(name): value for name, value in answers.get("network").items()}
        self.seed: int = self.raw["seed"]
        self.url = answers.url

    @property
    def summary(self) -> str:
        """The finding in plain words."""
        return _summaries.summarize(self.raw, self.network)

    @property
    def methods(self) -> str:
        """A paragraph for a paper, and its references."""
        methods = self._answers.get("methods")
        return "\n".join([methods["paragraph"], "", *methods["references"]])

    def figure(
        self, name: str | None = None, *, level: int | None = None, color_by: str | None = None, title: bool = True,
        whole_names: bool = False, group_names: Mapping[int, str] | None = None, models_in_words: bool = False,
    ) -> Figure:
        """One of `figures`, by default the first. `group_names` are for the groups of `level`, or else of level 1."""
        name = name or self.figures[0]
        if name not in self.figures:
            raise Refused("no-such-figure", f"This result has the figures {', '.join(self.figures)}, and no {name}.")
        if level is not None:
            self._require_level(level)
        options = {
            "level": level, "colorBy": color_by, "title": title, "wholeNames": whole_names,
            "modelsInWords": models_in_words,
            "groupNames": self._group_names(group_names, level or 1) if group_names else None,
        }
        given = {option: value for option, value in options.items() if value is not None}
        return Figure(name, self._answers.figure(name, given))

    def delete(self) -> None:
        """Deletes the network and the job from the service, if they are on one."""
        self._answers.delete()

    def __repr__(self) -> str:
        return self.summary

    def _repr_html_(self) -> str:
        lines = "<br>".join(map(html.escape, self.summary.splitlines()))
        return f"<p>{lines}</p>{self._main_table().to_html(max_rows=12, max_cols=20)}"

    def _main_table(self) -> pd.DataFrame:
        raise NotImplementedError

    def _require_level(self, level: int, below_top: bool = False) -> None:
        count = len(self.raw.get("groupCounts", []))
        highest = max(1, count - 1) if below_top else count
        if not pd.api.types.is_integer(level) or not 1 <= level <= highest:
            cure = f"must be from 1 to {highest}" if highest else "a comparison has no levels"
            raise Refused("invalid-option", f"level is {level!r}, but {cure}.")

    def _group_names(self, names: Mapping[int, str], level: int) -> str:
        self._require_level(level)
        count = self.raw["groupCounts"][level - 1]
        if not all(group in range(count) for group in names):
            raise Refused("invalid-option", f"group_names must name groups from 0 to {count - 1}.")
        return json.dumps({int(group): str(name) for group, name in names.items()})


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
        blocks = self._at("blocks", level)["groups"]
        profiles = self._at("groups", level)["groups"]
        table = _table(profiles, "group size role type sentence meanDegree insideShare chanceInsideShare outwardShare "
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
        table = _table(rows, "source target count" + (" medianWeight meanWeight" if self.raw["useWeights"] else ""))
        layers = self.network["layers"] if self.raw["useLayers"] else []
        by_layer = pd.DataFrame({f"layer {layer}": [row["byLayer"].get(layer, 0) for row in rows] for layer in layers})
        return table.join(by_layer).set_index(["source", "target"])

    def attributes(self, level: int = 1) -> pd.DataFrame:
        """A row for each attribute of the nodes: how well it agrees with the groups, which it did not shape."""
        fields = "name adjustedMutualInformation varianceExplained bits nodes distinctValues sentence"
        return _table(self._at("attributes", level)["attributes"], fields).set_index("name").rename_axis("attribute")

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


class Sample(Fit):
    """The best hierarchy that the chains saw, and how sure they are of it."""

    kind = "sample"
    figures = (*Fit.figures, "groups", "trace")

    def marginals(self, level: int = 1) -> pd.DataFrame:
        """A row for each node and each group in which it was seen, with the probability and its standard error."""
        self._require_level(level, below_top=True)
        answer = self._at("marginals", level)
        cells = [(node, group) for node, shares in enumerate(answer["marginals"]) for group in shares]
        errors = answer["standardErrors"]
        table = pd.DataFrame({
            "group": pd.Series([int(group) for _, group in cells], dtype=int),
            "probability": pd.Series([answer["marginals"][node][group] for node, group in cells], dtype=float),
            "standard_error": pd.Series([errors and errors[node][group] for node, group in cells], dtype=float),
        })
        table.index = index_of(self._names.nodes_of(answer["nodes"])).take([node for node, _ in cells])
        return table

    @cached_property
    def edges(self) -> pd.DataFrame:
        """A row for each linked pair, earlier node first: the probability that it is in one group, and its error."""
        pairs = self._answers.get("edge-marginals")["pairs"]
        table = _table(pairs, "together standardError").astype(float)
        table.index = index_of_pairs(self._names, [(pair["first"], pair["second"]) for pair in pairs])
        return table

    @property
    def number_of_groups(self) -> pd.DataFrame:
        """A row for each level: the mean number of groups, its standard error, and its spread over the draws."""
        table = _table(self.raw["posterior"]["groupCounts"], "level mean standardError sd distribution")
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
        answer = self._at("marginals", 1)

        def of_own_group(rows: list[dict[str, float]] | None) -> pd.Series:
            # A run that was cut short may have no draws, and a single chain has no errors.
            values = [row.get(str(group), 0) if row else None for row, group in zip(rows or [], groups)]
            return pd.Series(values, dtype=float)

        return {
            "certainty": of_own_group(answer["marginals"]),
            "standard_error": of_own_group(answer["standardErrors"]),
        }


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
        table = _table(links, "score present").astype({"score": float, "present": bool})
        table.index = index_of_pairs(self._names, [(link["source"], link["target"]) for link in links])
        return table


class Comparison(Result):
    """The odds between models."""

    kind = "compare"
    figures = ("comparison",)

    @property
    def models(self) -> pd.DataFrame:
        """A row for each model. Odds are log10, against the best row, and each has its spread."""
        numbers = "bits log10OddsMdl log10SpreadMdl lnEvidence log10OddsEvidence log10SpreadEvidence"
        table = _table(self.raw["models"], f"model {numbers} converged")
        return table.astype(dict.fromkeys(snake(numbers).split(), float)).set_index("model")

    @property
    def winner(self) -> str | None:
        """The model that the network favours, or None if it is too close to call."""
        return str(self.raw["bestByDescriptionLength"]) if self.raw["decisive"] else None

    def _main_table(self) -> pd.DataFrame:
        return self.models


def _table(rows: Iterable[Mapping[str, Any]], fields: str) -> pd.DataFrame:
    names = fields.split()
    return pd.DataFrame([[row.get(name) for name in names] for row in rows], columns=[snake(name) for name in names])


def _numbers_or_text(values: list[str | None]) -> pd.Series:
    """A file's attributes arrive as text. A code such as 007 stays so."""
    column = pd.Series(values, dtype=object)
    return pd.to_numeric(column) if column.dropna().str.fullmatch(_PLAIN_NUMBER).all() else column
