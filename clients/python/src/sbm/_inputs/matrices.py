"""Reads adjacency and incidence matrices. Each entry other than 0 is an edge from its row to its column."""

from collections.abc import Hashable
from typing import Any

import numpy as np
import pandas as pd

from .._errors import Refused
from .draft import Draft, Reading, Warn, choose

_SIDES = ("row", "column")


def of_sparse(matrix: Any, reading: Reading, warn: Warn) -> Draft:
    _require_matrix(matrix)
    # SciPy sums repeated entries, and may store zeros.
    cells = matrix.tocsr(copy=True)
    cells.sum_duplicates()
    cells.eliminate_zeros()
    cells = cells.tocoo()
    entries = (cells.row, cells.col, cells.data)
    return _of_entries(list(range(cells.shape[0])), list(range(cells.shape[1])), entries, reading, warn)


def of_dense(matrix: Any, reading: Reading, warn: Warn) -> Draft:
    if isinstance(matrix, pd.DataFrame):
        if not (matrix.index.is_unique and matrix.columns.is_unique):
            raise Refused("invalid-file", "Some rows or columns of the matrix have the same label. Rename them.")
        if set(matrix.index) == set(matrix.columns):
            matrix = matrix.reindex(columns=matrix.index)
        rows, columns = matrix.index.tolist(), matrix.columns.tolist()
        is_numeric = all(map(pd.api.types.is_numeric_dtype, matrix.dtypes))
        cells = matrix.astype(float).to_numpy() if is_numeric else matrix.to_numpy()
        _require_matrix(cells)
    else:
        _require_matrix(matrix)
        cells = np.asarray(matrix.filled(0) if hasattr(matrix, "mask") else matrix)
        rows, columns = (list(range(count)) for count in cells.shape)

    sources, targets = np.nonzero(cells)
    return _of_entries(rows, columns, (sources, targets, cells[sources, targets]), reading, warn)


def _require_matrix(matrix: Any) -> None:
    if matrix.ndim != 2 or matrix.dtype.kind not in "biuf":
        has = f"the shape {matrix.shape} and the dtype {matrix.dtype}"
        raise Refused("invalid-file", f"A matrix has two dimensions and real numbers, but this has {has}.")


def _of_entries(
    rows: list[Hashable], columns: list[Hashable], entries: tuple[Any, Any, Any], reading: Reading, warn: Warn,
) -> Draft:
    sources, targets, values = entries
    draft = Draft(rows, sources.astype(np.intp), targets.astype(np.intp))
    if reading.pop("bipartite", rows != columns):
        draft.sides = [side for side, labels in zip(_SIDES, (rows, columns)) for _ in labels]
        are_apart = set(rows).isdisjoint(columns)
        draft.nodes = rows + columns if are_apart else list(zip(draft.sides, rows + columns))
        draft.targets += len(rows)
    elif rows != columns:
        raise Refused("invalid-option", "bipartite is False, but the rows and the columns are not the same nodes.")

    if not np.isfinite(values).all():
        raise Refused("invalid-file", "The matrix holds NaN or infinity. Put 0 where there is no edge.")
    if choose(reading, "weight", ["entries"], ["entries"]) is not None:
        draft.weights = values.astype(float)

    directed = reading.pop("directed", None)
    if directed or draft.sides is not None:
        draft.directed = bool(directed)
    elif draft.is_mirrored():
        draft.keep_one_way()
    elif directed is None and ((sources <= targets).all() or (sources >= targets).all()):
        warn("direction-assumed", "The triangular matrix was read as undirected. Set directed=True if it is not.")
    else:
        draft.directed = directed is None
    return draft
