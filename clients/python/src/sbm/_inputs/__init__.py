"""Writes whatever the user has as a file, which Sbm then reads by the rules of all files.

Nothing here guesses. It passes on what an object knows and its file would not, and finds the way back from the names
in the answers to the user's own nodes.
"""

import os
import sys
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from .._errors import Refused
from .._names import Names, text_of
from .._spelling import snake
from . import arrays, graphs, node_tables, tables
from .upload import Preview, Reading, Upload

__all__ = ["READING_OPTIONS", "Upload", "prepare"]

_YES_OR_NO = (
    "bipartite", "comments", "dayFirst", "directed", "header", "keepNodes", "keepZeros", "largestComponent", "merge",
    "mergeMirrored", "simplify", "skipBadRows",
)
READING_OPTIONS = (
    *_YES_OR_NO, "classes", "encoding", "entry", "format", "graph", "label", "layer", "layout", "measurements", "name",
    "nodeKey", "nodes", "separator", "sheet", "source", "target", "time", "type", "weight", "weights",
)
_OF_FILES_ALONE = ("comments", "encoding", "entry", "format", "graph", "header", "label", "separator", "sheet")


def prepare(network: object, options: Reading, folder: Path, preview: Preview) -> Upload:
    reading = _as_query(options)
    nodes = reading.pop("nodes", None)
    of_nodes = {name: reading.pop(name) for name in node_tables.OPTIONS if name in reading}
    if isinstance(network, (str, os.PathLike)):
        upload = Upload(_existing(network), reading, Names())
    elif unused := ", ".join(name for name in _OF_FILES_ALONE if name in reading):
        raise Refused("invalid-option", f"This kind of network has no use for {unused}. Leave that out.")
    else:
        upload = _write(network, reading, folder, preview)

    upload.reading.update(of_nodes)
    if isinstance(nodes, (pd.DataFrame, pd.Series)):
        node_tables.add(upload, pd.DataFrame(nodes), folder, preview)
    elif isinstance(nodes, (str, os.PathLike)):
        upload.nodes_file = _existing(nodes)
    elif nodes is not None:
        raise Refused("invalid-option", "nodes must be a pandas table, or the path of a file.")
    return upload


def _as_query(options: Reading) -> Reading:
    # As in networkx, weight=None means no weights. For other options None is the default.
    reading = {
        name: "none" if value is None else value
        for name, value in options.items() if value is not None or name in ("weight", "layer", "time", "type")
    }
    for name, value in reading.items():
        if name in _YES_OR_NO and not isinstance(value, bool):
            raise Refused("invalid-option", f"{snake(name)} is {value!r}, but must be True or False.")
        if name in ("classes", "measurements") and isinstance(value, (list, tuple)):
            reading[name] = ",".join(map(text_of, value))
        elif name in ("source", "target", "weight", "layer", "time", "type", "nodeKey"):
            reading[name] = text_of(value)

    # In Python, key is the key of the service.
    return {"key" if name == "nodeKey" else name: value for name, value in reading.items()}


def _write(network: Any, reading: Reading, folder: Path, preview: Preview) -> Upload:
    for module, of_library in graphs.LIBRARIES.items():
        # Whoever has such a graph has imported its library, so we need not depend on it.
        if module in sys.modules and isinstance(network, sys.modules[module].Graph):
            return graphs.write(of_library(network), reading, folder)
    if "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(network):
        return arrays.write_sparse(network, reading, folder)
    if isinstance(network, np.ndarray) and not arrays.is_table(network, reading):
        return arrays.write_dense(network, reading, folder)
    if (frame := tables.as_frame(network)) is None:
        raise TypeError(
            "A network is a networkx, igraph or graph-tool graph, a NumPy or SciPy matrix, a pandas table, or a path, "
            f"but this is of the type {type(network).__name__}. For a list of edges, pass pandas.DataFrame(edges).")
    if arrays.is_sparse_matrix(frame, reading):
        return arrays.write_sparse_frame(frame, reading, folder)
    return tables.write(frame, reading, folder, preview)


def _existing(path: str | os.PathLike[str]) -> Path:
    file = Path(path).expanduser().absolute()
    file.open("rb").close()
    return file
