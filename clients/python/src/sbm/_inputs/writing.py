"""Writes a draft as Sbm's own JSON."""

import json
import math
from collections.abc import Collection
from numbers import Integral, Real
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from .._names import distinct_texts, text_of
from .draft import Draft

_EDGES_AT_ONCE = 100_000


def write_json(draft: Draft, names: list[str], file: Path) -> None:
    has_weights = draft.weights is not None and bool((draft.weights != 1).any())
    fields = {
        "directed": draft.directed,
        "nodes": names,
        "weights": np.asarray(draft.weights).tolist() if has_weights else None,
        "layers": None if draft.layers is None else _labels(draft.layers.tolist()),
        "types": None if draft.sides is None else _labels(draft.sides),
        "attributes": _attributes(draft.attributes.reindex(range(len(names)))),
    }
    quoted = [json.dumps(name) for name in names]
    with file.open("w", encoding="utf-8") as stream:
        stream.write(json.dumps(fields).removesuffix("}") + ', "edges": [')
        # Millions of edges would take gigabytes as Python lists.
        for first in range(0, len(draft.sources), _EDGES_AT_ONCE):
            ends = (end[first:first + _EDGES_AT_ONCE].tolist() for end in (draft.sources, draft.targets))
            stream.write("," if first else "")
            stream.write(",".join(f"[{quoted[source]},{quoted[target]}]" for source, target in zip(*ends)))
        stream.write("]}")


def _labels(values: list[Any]) -> list[str]:
    distinct = list(dict.fromkeys(values))
    texts = dict(zip(distinct, distinct_texts(distinct)))
    return [texts[value] for value in values]


def _attributes(table: pd.DataFrame) -> dict[str, list[Any]]:
    """Leaves out those that hold collections, such as positions, which cannot be set against groups."""
    columns = zip(distinct_texts(table.columns), (column.tolist() for _, column in table.items()))
    return {name: list(map(_cell, values)) for name, values in columns if not any(map(_is_collection, values))}


def _is_collection(value: object) -> bool:
    return isinstance(value, Collection) and not isinstance(value, str)


def _cell(value: Any) -> str | int | float | None:
    if isinstance(value, (bool, np.bool_)):
        return str(value)
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Real):
        return _number(float(value))
    return None if pd.isna(value) else text_of(value)


def _number(number: float) -> int | float | None:
    if not math.isfinite(number):
        return None
    # A gap turns a column of whole numbers into floats.
    return int(number) if number.is_integer() and abs(number) < 2**53 else number
