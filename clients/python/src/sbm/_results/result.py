"""What all results share."""

import html
import json
from collections.abc import Iterable, Mapping
from typing import Any, ClassVar

import pandas as pd

from .._backend import Answers
from .._errors import Refused, SbmWarning, too_old_for_communities
from .._figure import Figure
from .._names import Names
from .._spelling import snake
from .division import By, Division

_NO_SUMMARY = "This service is too old to give a summary. The result is in `raw`."
_CODES_OF_NO_SUCH_ROUTE = ("not-found", "invalid-option")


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
        # A result that an earlier release pickled has none.
        return str(self.raw.get("summary") or self._answers.ask("result").get("summary", _NO_SUMMARY))

    @property
    def methods(self) -> str:
        """A paragraph for a paper, and its references."""
        methods = self._answers.get("methods")
        return "\n".join([methods["paragraph"], "", *methods["references"]])

    def figure(
        self, name: str | None = None, *, level: int | None = None, by: By | None = None, count: int | None = None,
        color_by: str | None = None, title: bool = True, whole_names: bool = False,
        group_names: Mapping[int, str] | None = None, models_in_words: bool = False,
        layers: Iterable[object] | None = None,
    ) -> Figure:
        """One of `figures`, by default the first, or after use_times=True "timeline".

        `group_names` are for the division shown, by default level 1.
        """
        name = name or self.figures[0]
        if name not in self.figures and not (name == "timeline" and self.raw.get("periods")):
            raise Refused("no-such-figure", f"This result has the figures {', '.join(self.figures)}, and no {name}.")
        options = {
            "colorBy": color_by, "title": title, "wholeNames": whole_names, "modelsInWords": models_in_words,
            "groupNames": self._group_names(group_names, self._division(level, by, count)) if group_names else None,
            "layers": None if layers is None else json.dumps([str(layer) for layer in layers]),
        }
        # Left to itself, a figure chooses its level.
        if (level, by, count) != (None, None, None):
            division = self._division(level, by, count)
            # Refuses too high a count, for which the command would draw another.
            self._size_of(division)
            options.update(division.parameters)
        given = {option: value for option, value in options.items() if value is not None}
        return Figure(name, self._answers.figure(name, given))

    def delete(self) -> None:
        """Deletes the network and the job from the service, if they are on one."""
        self._answers.delete()

    def __repr__(self) -> str:
        return f"{self._data()}\n{self.summary}"

    def _repr_html_(self) -> str:
        lines = "<br>".join(map(html.escape, repr(self).splitlines()))
        return f"<p>{lines}</p>{self._main_table().to_html(max_rows=12, max_cols=20)}"

    def _data(self) -> str:
        direction = "directed" if self.network["directed"] else "undirected"
        used = [name for name in ("weights", "layers", "times", "types") if self.raw.get(f"use{name.capitalize()}")]
        using = f", using its {' and '.join(used)}" if used else ""
        size = f"{self.network['node_count']:,} nodes and {self.network['edge_count']:,} {direction} edges"
        return f"A network of {size}{using}. Seed {self.seed}."

    def _main_table(self) -> pd.DataFrame:
        raise NotImplementedError

    def _division(self, level: int | None, by: By | None, count: int | None, below_top: bool = False) -> Division:
        division = Division.of(level, by, count)
        if division.level is None:
            self._require_communities()
        else:
            self._require_level(division.level, below_top)
        return division

    def _size_of(self, division: Division) -> int:
        if division.level is None:
            return int(self._answers.get(division.communities_route)["count"])
        return int(self.raw["groupCounts"][division.level - 1])

    def _require_communities(self) -> None:
        if "groupCounts" not in self.raw:
            raise Refused("invalid-option", "A comparison has no communities. Fit the network to get them.")
        if "structure" in self.raw:
            return
        # The result is from an earlier release, but the service or the command may have been upgraded since.
        try:
            self._answers.get("communities")
        except Refused as refusal:
            if refusal.code in _CODES_OF_NO_SUCH_ROUTE:
                raise too_old_for_communities(self.url) from None
            raise

    def _require_level(self, level: int, below_top: bool = False) -> None:
        count = len(self.raw.get("groupCounts", []))
        highest = max(1, count - 1) if below_top else count
        if not pd.api.types.is_integer(level) or not 1 <= level <= highest:
            cure = f"must be from 1 to {highest}" if highest else "a comparison has no levels"
            raise Refused("invalid-option", f"level is {level!r}, but {cure}.")

    def _group_names(self, names: Mapping[int, str], division: Division) -> str:
        count = self._size_of(division)
        if not all(group in range(count) for group in names):
            raise Refused("invalid-option", f"group_names must name groups from 0 to {count - 1}.")
        return json.dumps({int(group): str(name) for group, name in names.items()})


def table_of(rows: Iterable[Mapping[str, Any]], fields: str) -> pd.DataFrame:
    names = fields.split()
    return pd.DataFrame([[row.get(name) for name in names] for row in rows], columns=[snake(name) for name in names])
