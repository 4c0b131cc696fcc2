"""graph-tool's .gt format: a header, each node's neighbours, and then each property as an array."""

import struct
from numbers import Real
from pathlib import Path
from typing import IO, Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .._names import distinct_texts
from .cells import encode, holds_collections

_MAGIC, _VERSION, _LITTLE_ENDIAN = "⛾ gt".encode(), 1, 0
_OF_NODES, _OF_EDGES = 1, 2
_INTEGER, _DOUBLE, _TEXT, _OBJECT = 3, 4, 6, 14
_COUNT_BYTES = 8


def write_gt(
    file: Path, directed: bool, ends: NDArray[np.intp], of_nodes: pd.DataFrame, of_edges: pd.DataFrame,
) -> None:
    order = np.argsort(ends[:, 0], kind="stable")
    with file.open("wb") as stream:
        stream.write(_MAGIC + bytes([_VERSION, _LITTLE_ENDIAN]) + _text("") + bytes([directed]) + _count(len(of_nodes)))
        stream.write(_neighbours(len(of_nodes), ends[order]).tobytes())
        stream.write(_count(of_nodes.shape[1] + of_edges.shape[1]))
        _write_properties(stream, _OF_NODES, of_nodes)
        _write_properties(stream, _OF_EDGES, of_edges.reindex(order))


def _neighbours(node_count: int, ends: NDArray[np.intp]) -> NDArray[Any]:
    """For each node, the number of its edges and then their targets, in as few bytes as hold any node's number."""
    unit = np.min_scalar_type(node_count).newbyteorder("<")
    units_in_count = _COUNT_BYTES // unit.itemsize
    degrees = np.bincount(ends[:, 0], minlength=node_count)
    starts = units_in_count * np.arange(node_count) + np.cumsum(degrees) - degrees

    units = np.empty(units_in_count * node_count + len(ends), unit)
    units[(starts[:, None] + np.arange(units_in_count)).ravel()] = degrees.astype("<u8").view(unit)
    units[units_in_count * (ends[:, 0] + 1) + np.arange(len(ends))] = ends[:, 1]
    return units


def _write_properties(stream: IO[bytes], owner: int, table: pd.DataFrame) -> None:
    for name, (_, column) in zip(distinct_texts(table.columns), table.items()):
        kind, values = _property(column, may_be_numbers=owner == _OF_EDGES)
        stream.write(bytes([owner]) + _text(name) + bytes([kind]) + values)


def _property(column: pd.Series, may_be_numbers: bool) -> tuple[int, bytes]:
    if holds_collections(column):
        # Sbm keeps no lists, and only needs to know of them for its warning.
        return _OBJECT, _text("") * len(column)
    if may_be_numbers and column.dtype.kind == "i":
        return _INTEGER, column.to_numpy("<i8").tobytes()
    if may_be_numbers and (column.dtype.kind in "fb" or all(isinstance(value, Real) for value in column.dropna())):
        return _DOUBLE, column.to_numpy("<f8", na_value=np.nan).tobytes()
    return _TEXT, b"".join(encode(column, _text))


def _text(text: str) -> bytes:
    letters = text.encode()
    return _count(len(letters)) + letters


def _count(count: int) -> bytes:
    return struct.pack("<Q", count)
