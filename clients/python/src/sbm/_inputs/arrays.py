"""Writes NumPy's and SciPy's arrays in their own formats."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from .._errors import Refused
from .._names import NumberedNames, ObjectNames, distinct_texts
from .cells import write_csv
from .tables import WIDEST_PLAIN_EDGES, unclear_layout
from .upload import Reading, Upload


def is_table(array: Any, reading: Reading) -> bool:
    """Whether it holds names, or columns that only a table's options can tell apart."""
    names_columns = any(reading.get(name, "none") != "none" for name in ("source", "target", "weight", "layer", "time"))
    is_wide = reading.get("layout") == "edges" and min(array.shape) > WIDEST_PLAIN_EDGES
    return array.ndim == 2 and (array.dtype.kind in "OUST" or names_columns or is_wide)


def write_dense(array: Any, reading: Reading, folder: Path) -> Upload:
    _require_matrix(array)
    is_narrow = 2 <= array.shape[1] <= WIDEST_PLAIN_EDGES and len(array) > array.shape[1]
    if is_narrow and reading.get("bipartite") and "layout" not in reading and not np.isin(array, (0, 1)).all():
        raise unclear_layout()
    file = folder / "network.npy"
    np.save(file, array.filled(0) if hasattr(array, "mask") else array)
    return _upload(file, reading, array.shape)


def write_sparse(matrix: Any, reading: Reading, folder: Path) -> Upload:
    _require_matrix(matrix)
    rows = matrix.tocsr()
    file = folder / "network.npz"
    np.savez(file, format="csr", shape=rows.shape, indptr=rows.indptr, indices=rows.indices, data=rows.data)
    return _upload(file, reading, rows.shape)


def is_sparse_matrix(frame: pd.DataFrame, reading: Reading) -> bool:
    """Written out in full, such a table may not fit on the disk."""
    return frame.size > 0 and reading.get("layout") != "edges" and all(
        isinstance(dtype, pd.SparseDtype) and (pd.isna(dtype.fill_value) or dtype.fill_value == 0)
        for dtype in frame.dtypes)


def write_sparse_frame(frame: pd.DataFrame, reading: Reading, folder: Path) -> Upload:
    if frame.columns.is_unique and set(frame.index) == set(frame.columns):
        frame = frame[frame.index]
    rows, columns = frame.index.tolist(), frame.columns.tolist()
    arrays = [column.array for _, column in frame.items()]
    file = folder / "network.npz"
    np.savez(
        file, format="csc", shape=frame.shape, indptr=np.cumsum([0, *(array.npoints for array in arrays)]),
        indices=np.concatenate([array.sp_index.to_int_index().indices for array in arrays]),
        data=np.concatenate([array.sp_values for array in arrays]))

    upload = _upload(file, {"bipartite": rows != columns, **reading}, frame.shape)
    nodes = rows + columns if upload.reading["bipartite"] else rows
    if upload.reading["bipartite"] and not set(rows).isdisjoint(columns):
        nodes = [*(("row", row) for row in rows), *(("column", column) for column in columns)]
    label(upload, nodes, pd.DataFrame(index=range(len(nodes))), folder)
    return upload


def label(upload: Upload, labels: list[Any], table: pd.DataFrame, folder: Path) -> None:
    """Names the first nodes of a matrix, through a table of nodes that has a row for each of them."""
    rows, columns = upload.shape or (0, 0)
    ids = [str(row) for row in range(rows)]
    if upload.reading.get("bipartite", rows != columns):
        ids = [*(f"row:{row}" for row in range(rows)), *(f"column:{column}" for column in range(columns))]
    nodes = labels + NumberedNames().nodes_of(ids[len(labels):])
    names = distinct_texts(nodes)

    upload.names = ObjectNames(names, nodes)
    # Sbm takes a label such as "null" for a missing one, and that node keeps its number.
    upload.names.add(ids, nodes)
    upload.attributes = table.set_axis(names[:len(labels)])
    upload.nodes_file, upload.shape = folder / "nodes.csv", None
    *header, key, name = distinct_texts([*table.columns, "node", "label"])
    values = (column.astype(object).reindex(range(len(ids))) for _, column in table.reset_index(drop=True).items())
    write_csv(upload.nodes_file, [key, name, *header], [pd.Series(ids), pd.Series(names), *values])
    upload.reading.update(key=key, label=name)


def _upload(file: Path, reading: Reading, shape: tuple[int, ...]) -> Upload:
    if file.suffix == ".npz":
        reading.pop("layout", None)
    return Upload(
        file, {"label": "none", **reading}, NumberedNames(), attributes=pd.DataFrame(), shape=shape,
        of_table_of_nodes={"keepNodes": True})


def _require_matrix(matrix: Any) -> None:
    if matrix.ndim != 2 or matrix.dtype.kind not in "biuf":
        has = f"the shape {matrix.shape} and the dtype {matrix.dtype}"
        raise Refused("invalid-file", f"A matrix has two dimensions and real numbers, but this has {has}.")
