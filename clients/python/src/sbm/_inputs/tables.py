"""Reads a pandas table with a row for each edge."""

from collections.abc import Hashable
from itertools import chain

import pandas as pd

from .._errors import Refused
from .draft import USUAL_LAYERS, USUAL_WEIGHTS, Draft, Reading, Warn, choose, find, positions

_USUAL_SOURCES = ("source", "from", "src")
_USUAL_TARGETS = ("target", "to", "dst")
_TYPE_COLUMNS = ["source_type", "target_type"]

# In a smaller or sparser table, the two columns may share no node by chance.
_FEWEST_EDGES_FOR_SIDES = 10


def has_named_ends(table: pd.DataFrame) -> bool:
    return all(find(list(table.columns), usual) is not None for usual in (_USUAL_SOURCES, _USUAL_TARGETS))


def of_table(table: pd.DataFrame, reading: Reading, warn: Warn) -> Draft:
    if len(table.columns) < 2 or not table.columns.is_unique:
        raise Refused("invalid-file", "A table of edges needs two columns or more, each with a name of its own.")
    ends = _ends(list(table.columns), reading, warn)
    table = _whole_rows(table, ends, reading, warn)
    others = [column for column in table.columns if column not in ends]

    draft = _of_ends(table, ends, reading.pop("bipartite", None))
    if set(_TYPE_COLUMNS) <= set(others):
        draft.sides = _stated_types(table, draft)
        others = [column for column in others if column not in _TYPE_COLUMNS]
    has_chosen = "weight" in reading or "layer" in reading
    if (weight := choose(reading, "weight", others, USUAL_WEIGHTS)) is not None:
        draft.set_weights(table[weight], weight)
    if (layer := choose(reading, "layer", others, USUAL_LAYERS)) is not None:
        draft.set_layers(table[layer], layer)

    direction = _column_of_direction(table, others)
    stated = None if direction is None else table[direction].iloc[0].lower() == "directed"
    _settle_direction(draft, reading.pop("directed", stated), reading, warn)
    unused = [column for column in others if column not in (weight, layer, direction)]
    if unused and not has_chosen:
        warn("columns-ignored", f"The columns {unused} were ignored. Name one as weight or layer to use it.")
    return draft


def _ends(columns: list[Hashable], reading: Reading, warn: Warn) -> list[Hashable]:
    named = [choose(reading, "source", columns, _USUAL_SOURCES), choose(reading, "target", columns, _USUAL_TARGETS)]
    rest = (column for column in columns if column not in named)
    ends = [next(rest) if end is None else end for end in named]
    if None in named and len(columns) > 2:
        warn("columns-assumed", f"The ends were taken from {ends[0]!r} and {ends[1]!r}. Check source and target.")
    return ends


def _whole_rows(table: pd.DataFrame, ends: list[Hashable], reading: Reading, warn: Warn) -> pd.DataFrame:
    is_whole = (table[ends[0]].notna() & table[ends[1]].notna()).to_numpy()
    may_skip = reading.pop("skipBadRows", False)
    if is_whole.all():
        return table
    fault = f"{(~is_whole).sum():,} rows lack a source or a target, such as the row {table.index[~is_whole][0]}."
    if not may_skip:
        raise Refused("invalid-file", f"{fault} Mend them, or set skip_bad_rows=True.")
    warn("bad-rows-skipped", f"{fault} They were skipped.")
    return table[is_whole]


def _of_ends(table: pd.DataFrame, ends: list[Hashable], bipartite: bool | None) -> Draft:
    sources, targets = (table[end].tolist() for end in ends)
    first, second = set(sources), set(targets)
    are_apart = first.isdisjoint(second)
    if bipartite is None:
        bipartite = are_apart and len(table) >= max(_FEWEST_EDGES_FOR_SIDES, len(first) + len(second))
    if bipartite and not are_apart:
        sources, targets = [(ends[0], node) for node in sources], [(ends[1], node) for node in targets]
        first = set(sources)

    # In the order of a file, so that a seed gives the same result from both.
    nodes = list(dict.fromkeys(chain.from_iterable(zip(sources, targets))))
    number = {node: position for position, node in enumerate(nodes)}
    draft = Draft(nodes, positions(number[node] for node in sources), positions(number[node] for node in targets))
    if bipartite:
        draft.sides = [ends[0] if node in first else ends[1] for node in nodes]
    return draft


def _stated_types(table: pd.DataFrame, draft: Draft) -> list[Hashable]:
    types: dict[int, Hashable] = {}
    for nodes, column in zip((draft.sources, draft.targets), _TYPE_COLUMNS):
        for node, stated in zip(nodes.tolist(), table[column].tolist()):
            if pd.isna(stated) or types.setdefault(node, stated) != stated:
                raise Refused("invalid-file", f"{draft.nodes[node]!r} must have one type, the same in all its rows.")
    return [types[node] for node in range(len(draft.nodes))]


def _column_of_direction(table: pd.DataFrame, others: list[Hashable]) -> Hashable | None:
    """Gephi and Sbm write the direction into a column."""
    column = find(others, ["type"])
    values = set() if column is None else {str(value).lower() for value in table[column].unique()}
    return column if values in ({"directed"}, {"undirected"}) else None


def _settle_direction(draft: Draft, directed: bool | None, reading: Reading, warn: Warn) -> None:
    draft.directed = bool(directed)
    if directed is None and draft.sides is None:
        warn("direction-assumed", "The edges were read as undirected. Set directed to True or False to settle it.")
    if not directed:
        draft.merge_mirrored(reading, warn)
