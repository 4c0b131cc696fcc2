"""Columns as text. Each distinct value is written once, so that a million rows take a fraction of a second."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .._names import text_of

_NEEDS_QUOTES = re.compile(r'[,"\r\n]|^[#%/]')


def encode(column: pd.Series, encoder: Callable[[str], Any]) -> NDArray[np.object_]:
    """What the encoder makes of each cell's text. A missing value has none."""
    try:
        codes, values = pd.factorize(column.to_numpy() if column.dtype == object else column)
    except TypeError:
        codes, values = pd.factorize(column.map(text_of, na_action="ignore"))
    encoded = np.array([*(encoder(text_of(value)) for value in values.tolist()), encoder("")], dtype=object)
    return np.asarray(encoded[codes])


def holds_collections(column: pd.Series) -> bool:
    kinds = set(map(type, column)) if column.dtype == object else set()
    return any(issubclass(kind, Collection) and not issubclass(kind, (str, bytes)) for kind in kinds)


def column_of(index: pd.Index) -> pd.Series:
    """The labels of an axis, with a tuple for each of a MultiIndex."""
    return pd.Series(index.to_flat_index())


def write_csv(file: Path, header: Sequence[str], columns: Iterable[pd.Series]) -> None:
    with file.open("w", encoding="utf-8-sig", newline="") as stream:
        stream.write(",".join(map(_quoted, header)) + "\n")
        stream.writelines(",".join(row) + "\n" for row in zip(*(encode(column, _quoted) for column in columns)))


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
