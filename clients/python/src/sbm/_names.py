"""Nodes may be any Python objects, and travel as text."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np
import pandas as pd

from ._errors import Refused

_LONGEST_TEXT = 190  # Leaves room for a number, in the 200 characters of a layer's name.
_KINDS_WITH_AN_INDEX = {int, float, str, np.int32, np.int64, np.str_, pd.Timestamp}


class Names:
    """The names in a file, which are their own nodes."""

    def name_of(self, node: Hashable) -> str:
        return str(node)

    def names_of_earlier(self, nodes: Sequence[Hashable]) -> list[str]:
        """For the nodes of another network, which this one may lack."""
        return [text_of(node) for node in nodes]

    def nodes_of(self, names: Iterable[str]) -> list[Hashable]:
        return list(names)


class ObjectNames(Names):
    """A readable name for each node, and never one name for two, such as 1 and "1"."""

    def __init__(self, nodes: Sequence[Hashable]) -> None:
        self.all = distinct_texts(nodes)
        self._names = dict(zip(nodes, self.all))
        self._nodes = dict(zip(self.all, nodes))

    def name_of(self, node: Hashable) -> str:
        if node not in self._names:
            raise Refused("unknown-node", f"The network has no node {node!r}.")
        return self._names[node]

    def names_of_earlier(self, nodes: Sequence[Hashable]) -> list[str]:
        if not any(node in self._names for node in nodes):
            raise Refused("invalid-partition", f"start shares no node with this network. Its first is {nodes[0]!r}.")
        unused = distinct_texts([*self.all, *nodes])[len(self.all):]
        return [self._names.get(node, name) for node, name in zip(nodes, unused)]

    def nodes_of(self, names: Iterable[str]) -> list[Hashable]:
        return [self._nodes[name] for name in names]


def text_of(value: object) -> str:
    text = f"({', '.join(map(text_of, value))})" if type(value) is tuple else str(value)
    return text.encode(errors="replace").decode()


def distinct_texts(values: Iterable[object]) -> list[str]:
    taken: dict[str, None] = {}
    copies: dict[str, int] = {}
    for value in values:
        name = text = text_of(value)[:_LONGEST_TEXT] or '""'
        while name in taken:
            copies[text] = copies.get(text, 1) + 1
            name = f"{text} ({copies[text]})"
        taken[name] = None
    return list(taken)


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


def _are_even_tuples(nodes: Sequence[Any]) -> bool:
    lengths = {len(node) for node in nodes}
    return len(lengths) == 1 and lengths.pop() > 1


def _flat_index(nodes: Sequence[Hashable]) -> pd.Index:
    return pd.Index(np.fromiter(nodes, dtype=object, count=len(nodes)), dtype=object, tupleize_cols=False)
