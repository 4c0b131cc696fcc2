"""Nodes may be any Python objects, and travel as text."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np
import pandas as pd

from ._errors import Refused

_LONGEST_TEXT = 190  # Leaves room for a number, in the 200 characters of a column's name.
_KINDS_WITH_AN_INDEX = {int, float, str, np.int32, np.int64, np.str_, pd.Timestamp}
_LARGEST_EXACT_FLOAT = 2**53

# What Sbm trims from both ends of a name.
_PADDING = "".join(chr(code) for code in range(0x3001) if code <= ord(" ") or chr(code).isspace()) + "\ufeff\u200b"


class Names:
    """The names in a file, which are their own nodes."""

    def name_of(self, node: Hashable) -> str:
        return str(node)

    def name_or_text(self, node: Hashable) -> str:
        """For a node that this network may lack."""
        return text_of(node)

    def nodes_of(self, names: Iterable[str]) -> list[Hashable]:
        return list(names)

    def names_of_earlier(self, nodes: Sequence[Hashable]) -> list[str]:
        """For the nodes of a partition. One that this network lacks gets no name that it has."""
        return [self.name_or_text(node) for node in nodes]


class NumberedNames(Names):
    """The nodes of an array. Where it has two sides, Sbm's "row:3" is ("row", 3)."""

    def name_of(self, node: Hashable) -> str:
        return ":".join(map(text_of, node)) if isinstance(node, tuple) else text_of(node)

    def name_or_text(self, node: Hashable) -> str:
        return self.name_of(node)

    def nodes_of(self, names: Iterable[str]) -> list[Hashable]:
        return [int(name) if name.isdecimal() else _numbered_node(name) for name in names]


class ObjectNames(Names):
    """The user's own objects, each under the name that Sbm knows it by."""

    def __init__(self, names: Iterable[str] = (), nodes: Iterable[Hashable] = ()) -> None:
        self._nodes: dict[str, Hashable] = {}
        self._names: dict[Hashable, str] = {}
        self.add(names, nodes)

    def add(self, names: Iterable[str], nodes: Iterable[Hashable]) -> None:
        """What is known already stays."""
        for name, node in zip(names, nodes):
            self._nodes.setdefault(name, node)
            self._names.setdefault(node, name)

    def knows(self, node: Hashable) -> bool:
        return node in self._names

    def name_of(self, node: Hashable) -> str:
        if node not in self._names:
            raise Refused("unknown-node", f"The network has no node {node!r}.")
        return self._names[node]

    def name_or_text(self, node: Hashable) -> str:
        return self._names.get(node) or text_of(node)

    def names_of_earlier(self, nodes: Sequence[Hashable]) -> list[str]:
        others = [node for node in nodes if node not in self._names]
        if others and len(others) == len(nodes):
            raise Refused("invalid-partition", f"The partition shares no node with this network. It has {nodes[0]!r}.")
        unused = iter(distinct_texts([*self._nodes, *others])[len(self._nodes):] if others else [])
        return [self._names[node] if node in self._names else next(unused) for node in nodes]

    def nodes_of(self, names: Iterable[str]) -> list[Hashable]:
        return [self._nodes.get(name, name) for name in names]


def text_of(value: object) -> str:
    """A value as Sbm reads it from a file. A gap turns whole numbers into floats, so 7.0 is 7."""
    if type(value) is int:
        return str(value)
    if isinstance(value, float) and value.is_integer() and abs(value) < _LARGEST_EXACT_FLOAT:
        return str(int(value))
    text = f"({', '.join(map(text_of, value))})" if type(value) is tuple else str(value)
    return (text if text.isascii() else text.encode(errors="replace").decode()).strip(_PADDING)


def distinct_texts(values: Iterable[object]) -> list[str]:
    """A readable name for each, and never one name for two, such as 1 and "1"."""
    taken: dict[str, None] = {}
    copies: dict[str, int] = {}
    for value in values:
        name = text = text_of(value)[:_LONGEST_TEXT].rstrip(_PADDING) or '""'
        while name in taken:
            copies[text] = copies.get(text, 1) + 1
            name = f"{text} ({copies[text]})"
        taken[name] = None
    return list(taken)


def exact_column(values: list[Any]) -> pd.Series:
    """As pandas would type it, unless that would round long whole numbers, as it does beside a gap."""
    column = pd.Series(values, dtype=None if values else object)
    is_rounded = column.dtype.kind == "f" and any(
        isinstance(value, (int, np.integer)) and abs(int(value)) > _LARGEST_EXACT_FLOAT for value in values)
    return pd.Series(values, dtype=object) if is_rounded else column


def rows_of(attributes: pd.DataFrame, names: list[str]) -> pd.DataFrame:
    """A row for each name. A gap does not round long whole numbers."""
    rows = attributes.reindex(names).reset_index(drop=True)
    for place, (before, after) in enumerate(zip(attributes.dtypes, rows.dtypes)):
        if before.kind in "iu" and after.kind == "f":
            rows.isetitem(place, exact_column(attributes.iloc[:, place].astype(object).reindex(names).tolist()))
    return rows


def index_of(nodes: Sequence[Hashable]) -> pd.Index:
    """The index that pandas would choose, unless that would change a node."""
    kinds = {type(node) for node in nodes}
    if kinds == {tuple} and _are_even_tuples(nodes):
        index = pd.MultiIndex.from_tuples(nodes)
        if index.tolist() == list(nodes):
            return index
    if len(kinds) == 1 and kinds <= _KINDS_WITH_AN_INDEX:
        return pd.Index(nodes, name="node")
    return _flat_index(nodes).rename("node")


def index_of_pairs(names: Names, pairs: Sequence[tuple[str, str]]) -> pd.MultiIndex:
    """Built from codes, since pandas would otherwise sort the nodes, which may have no order."""
    codes = {name: code for code, name in enumerate(dict.fromkeys(name for pair in pairs for name in pair))}
    nodes = names.nodes_of(codes)
    level = _flat_index(nodes) if any(isinstance(node, tuple) for node in nodes) else index_of(nodes)
    ends = [[codes[pair[end]] for pair in pairs] for end in (0, 1)]
    return pd.MultiIndex(levels=[level, level], codes=ends, names=["source", "target"])


def _numbered_node(name: str) -> Hashable:
    """A table of nodes may add some that are no numbers."""
    side, _, text = name.rpartition(":")
    if not text.removeprefix("-").isdecimal():
        return name
    return (side, int(text)) if side else int(text)


def _are_even_tuples(nodes: Sequence[Any]) -> bool:
    lengths = {len(node) for node in nodes}
    return len(lengths) == 1 and lengths.pop() > 1


def _flat_index(nodes: Sequence[Hashable]) -> pd.Index:
    return pd.Index(np.fromiter(nodes, dtype=object, count=len(nodes)), dtype=object, tupleize_cols=False)
