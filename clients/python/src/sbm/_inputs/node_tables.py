"""Writes a pandas table of nodes as CSV. Sbm joins it, and the user gets back their own values."""

from pathlib import Path

import pandas as pd

from .._errors import Refused
from .._names import ObjectNames, distinct_texts, rows_of
from . import arrays
from .cells import column_of, write_csv
from .tables import is_labelled
from .upload import Preview, Upload

OPTIONS = ("classes", "keepNodes", "key", "measurements", "merge")

_MOST_ATTRIBUTES = 100


def add(upload: Upload, table: pd.DataFrame, folder: Path, preview: Preview) -> None:
    if upload.nodes_file is not None:
        raise Refused("invalid-option", "A sparse table takes no nodes. Pass its sparse.to_coo() as the network.")
    upload.reading = {**upload.of_table_of_nodes, **upload.reading}
    _state_classes(upload, table)
    if _names_rows(upload, table.index):
        arrays.label(upload, table.index.tolist(), table, folder)
        return

    index = column_of(table.index)
    header = distinct_texts([*table.columns, "id" if table.index.name is None else table.index.name])
    # An index that may only number the rows must not pass for the ids.
    header = [header[-1] if is_labelled(table.index) else "", *header[:-1]]
    columns = [index, *(column for _, column in table.items())]
    upload.nodes_file = folder / "nodes.csv"
    write_csv(upload.nodes_file, header, [_as_names(upload, index), *columns[1:]])
    if upload.attributes is None:
        return

    if is_labelled(table.index) and isinstance(upload.names, ObjectNames) and any(map(upload.names.knows, index)):
        upload.reading.setdefault("key", header[0])
    key = _position_of_key(upload, header, preview)
    if key is None:
        # Sbm went by the order of the rows, and its attributes are used as a file's would be.
        upload.attributes = None
        return

    ids = columns[key]
    names = _as_names(upload, ids).tolist()
    if isinstance(upload.names, ObjectNames):
        upload.names.add(names, ids.tolist())
    values = table.iloc[:, [place for place in range(table.shape[1]) if place + 1 != key]]
    if key != 0 and is_labelled(table.index):
        values = values.reset_index(allow_duplicates=True)
    upload.attributes = _joined(upload.attributes, values.set_axis(names))


def _names_rows(upload: Upload, index: pd.Index) -> bool:
    """Whether the index labels the rows of a matrix, as that of scanpy's obs does, and is not their numbers."""
    if upload.shape is None or "key" in upload.reading or upload.reading.get("layout") == "edges":
        return False
    rows, columns = upload.shape
    are_numbers = pd.api.types.is_integer_dtype(index) and index.isin(range(max(rows, columns))).all()
    are_sides = isinstance(index, pd.MultiIndex) and index.get_level_values(0).isin(["row", "column"]).all()
    return len(index) in (rows, rows + columns) and not are_numbers and not are_sides


def _as_names(upload: Upload, ids: pd.Series) -> pd.Series:
    names = [None if is_gap else upload.names.name_or_text(node) for node, is_gap in zip(ids.tolist(), ids.isna())]
    return pd.Series(names, dtype=object)


def _position_of_key(upload: Upload, header: list[str], preview: Preview) -> int | None:
    if upload.reading.get("key") in header:
        return header.index(upload.reading["key"])
    read = preview(upload)
    return None if read["keyColumn"] is None else int(read["nodeColumns"].index(read["keyColumn"]))


def _state_classes(upload: Upload, table: pd.DataFrame) -> None:
    """pandas knows a column of codes from one of measurements, where a file would leave Sbm to guess."""
    stated = f"{upload.reading.get('classes', '')},{upload.reading.get('measurements', '')}".split(",")
    classes = [
        name for name, (_, column) in zip(distinct_texts(table.columns)[:_MOST_ATTRIBUTES], table.items())
        if isinstance(column.dtype, pd.CategoricalDtype) and name not in stated and column.dropna().duplicated().any()
    ]
    if classes:
        upload.reading["classes"] = ",".join(filter(None, [upload.reading.get("classes"), *classes]))


def _joined(own: pd.DataFrame, table: pd.DataFrame) -> pd.DataFrame:
    """The values of the table come first, and the graph's own fill its gaps."""
    table = table[table.index.notna() & ~table.index.duplicated()]
    if own.columns.empty:
        return table
    names = own.index.union(table.index, sort=False)
    table, own = (rows_of(values, names.tolist()) for values in (table, own))
    for name in table.columns.intersection(own.columns):
        if table[name].isna().any():
            table[name] = table[name].astype(object).where(table[name].notna(), own[name])
    return pd.concat([table, own.drop(columns=table.columns, errors="ignore")], axis="columns").set_axis(names)
