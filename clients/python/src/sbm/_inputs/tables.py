"""Writes a pandas table as CSV. Sbm finds whether it holds edges or a matrix, and which columns are the ends."""

from collections.abc import Hashable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from .._errors import Refused
from .._names import ObjectNames, distinct_texts, text_of
from .cells import column_of, write_csv
from .upload import Preview, Reading, Upload

_AS_WRITTEN = {"header": True, "separator": "comma", "label": "none"}

# A source, a target and a weight.
WIDEST_PLAIN_EDGES = 3


def as_frame(network: Any) -> pd.DataFrame | None:
    if isinstance(network, np.ndarray):
        has_rows_of_ends = len(network) == 2 and network.shape[1] > WIDEST_PLAIN_EDGES
        return pd.DataFrame(network.T if has_rows_of_ends else network)
    if isinstance(network, pd.Series):
        return network.to_frame("weight" if network.name is None else network.name)
    if hasattr(network, "to_pandas"):
        return as_frame(network.to_pandas())
    return network if isinstance(network, pd.DataFrame) else None


def is_labelled(index: pd.Index) -> bool:
    """Whether an index is more than the numbers of the rows, which sorting and filtering leave in any order."""
    return index.name is not None or not pd.api.types.is_integer_dtype(index)


def unclear_layout() -> Refused:
    return Refused("ambiguous-file", 'These numbers could be edges or a matrix. Set layout to "edges" or "matrix".')


def write(frame: pd.DataFrame, reading: Reading, folder: Path, preview: Preview) -> Upload:
    if frame.size == 0 and not isinstance(frame.index, pd.MultiIndex):
        raise Refused("empty-file", "The table is empty.")
    upload = Upload(folder / "network.csv", {**_AS_WRITTEN, **reading}, ObjectNames(), attributes=pd.DataFrame())
    is_matrix = _is_matrix(frame, reading)
    if is_matrix:
        upload.reading["layout"] = "matrix"

    columns = _write(upload.file, frame, is_matrix)
    read = preview(upload)
    if not is_matrix and not is_labelled(frame.index) and _has_only_cells(frame, read):
        upload.reading["layout"] = "matrix"
        columns = _write(upload.file, frame, is_matrix=True)
        read = preview(upload)

    upload.names = _names_of_edges(columns, read) if read["sourceColumn"] else _names_of_matrix(frame, columns, read)
    if read["typeCount"]:
        upload.of_table_of_nodes = {"keepNodes": True}
    return upload


def _is_matrix(frame: pd.DataFrame, reading: Reading) -> bool:
    """Whether the index is known to label the rows of a matrix. A pivot table names both its axes."""
    is_numeric = all(map(pd.api.types.is_numeric_dtype, frame.dtypes))
    if not is_numeric or frame.size == 0 or text_of(frame.columns[0]).startswith("Unnamed: "):
        return False
    if reading.keys() & {"layout", "source", "target"}:
        return reading.get("layout") == "matrix"

    are_alike = len(frame) == frame.shape[1] and set(map(text_of, frame.index)) == set(map(text_of, frame.columns))
    if are_alike and not is_labelled(frame.index) and len(frame) <= WIDEST_PLAIN_EDGES:
        raise unclear_layout()
    return are_alike or (frame.columns.name is not None and is_labelled(frame.index))


def _has_only_cells(frame: pd.DataFrame, read: Any) -> bool:
    """Whether Sbm found a matrix in which no column labels the rows."""
    is_square = len(frame) == frame.shape[1]
    return bool(read["format"] == "matrix" and (is_square or read["nodeCount"] == sum(frame.shape)))


def _write(file: Path, frame: pd.DataFrame, is_matrix: bool) -> list[tuple[Hashable, pd.Series]]:
    """Gives the columns of the file, each with its label."""
    index = frame.index
    if isinstance(index, pd.MultiIndex) and not is_matrix:
        front = [(name, column_of(index.get_level_values(level))) for level, name in enumerate(index.names)]
    else:
        front = [(index.name, column_of(index))] if is_matrix or is_labelled(index) else []
    if len(front) == 2 and index.names[0] == index.names[1]:
        # So stack() leaves the ends of a matrix.
        front = [(name, column) for name, (_, column) in zip(("source", "target"), front)]

    header = ["" if name is None else text_of(name) for name, _ in front] + distinct_texts(frame.columns)
    columns = [*front, *frame.items()]
    write_csv(file, header, (column for _, column in columns))
    return columns


def _names_of_edges(columns: list[tuple[Hashable, pd.Series]], read: Any) -> ObjectNames:
    names = ObjectNames()
    for end in ("source", "target"):
        label, column = columns[read["columns"].index(read[f"{end}Column"])]
        _add(names, column, read, end, label)
    return names


def _names_of_matrix(frame: pd.DataFrame, columns: list[tuple[Hashable, pd.Series]], read: Any) -> ObjectNames:
    """Also for lists of neighbours, in which any cell is a node."""
    names = ObjectNames()
    for _, column in columns[:1 if read["format"] == "matrix" else None]:
        _add(names, column, read, "row", "row")
    _add(names, column_of(frame.columns), read, "column", "column")
    return names


def _add(names: ObjectNames, column: pd.Series, read: Any, prefix: str, side: Hashable) -> None:
    """Where two sides share a name, Sbm puts a prefix before each, and the node is a pair of its side and its value."""
    nodes = column.dropna().drop_duplicates().tolist()
    texts = [text_of(node) for node in nodes]
    is_two_mode = any(warning["code"] == "two-mode" for warning in read["warnings"])
    if is_two_mode and all(":" in name for edge in read["firstEdges"] for name in edge):
        names.add((f"{prefix}:{text}" for text in texts), ((side, node) for node in nodes))
    names.add(texts, nodes)
