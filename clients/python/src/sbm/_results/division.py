"""What a table or a figure shows: the groups of a level, or the communities."""

from dataclasses import dataclass
from typing import Any, Literal
from urllib.parse import urlencode

import pandas as pd

from .._errors import Refused

By = Literal["communities"]


@dataclass(frozen=True)
class Division:
    level: int | None
    """None for the communities."""
    count: int | None = None

    @classmethod
    def of(cls, level: int | None, by: By | None, count: int | None) -> "Division":
        """A count can mean nothing but communities, so it needs no `by`."""
        if by not in (None, "communities"):
            raise Refused("invalid-option", f'by is {by!r}, but must be "communities".')
        if by is None and count is None:
            return cls(1 if level is None else level)
        if level is not None:
            raise Refused("invalid-option", "level is for groups, and by and count for communities. Leave one out.")
        if count is not None and not (pd.api.types.is_integer(count) and count >= 1):
            raise Refused("invalid-option", f"count is {count!r}, but must be a whole number from 1.")
        return cls(None, count)

    @property
    def is_of_communities(self) -> bool:
        return self.level is None

    @property
    def noun(self) -> str:
        return "community" if self.is_of_communities else "group"

    @property
    def parameters(self) -> dict[str, Any]:
        named = {"level": self.level, "by": "communities" if self.is_of_communities else None, "count": self.count}
        return {name: value for name, value in named.items() if value is not None}

    def route(self, name: str) -> str:
        return f"{name}?{urlencode(self.parameters)}"

    @property
    def communities_route(self) -> str:
        return "communities" if self.count is None else f"communities?count={self.count}"
