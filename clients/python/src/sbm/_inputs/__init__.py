"""Turns whatever the user has into a file, and the options by which to read it."""

import os
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from .._errors import Refused
from .._names import Names, ObjectNames
from .._spelling import snake
from . import graphs, matrices, tables
from .draft import NONE, Draft, Reading, Warn
from .writing import write_json

_YES_OR_NO = (
    "bipartite", "comments", "directed", "header", "largestComponent", "merge", "mergeMirrored", "simplify",
    "skipBadRows",
)
READING_OPTIONS = (
    *_YES_OR_NO, "classes", "encoding", "entry", "format", "graph", "label", "layer", "layout", "measurements",
    "nodeKey", "nodes", "separator", "sheet", "source", "target", "type", "weight", "weights",
)

# These apply to our JSON as to any file, so they are left to Sbm.
_PASSED_ON = ("classes", "largestComponent", "measurements", "simplify", "type", "weights")

# A source, a target and a weight.
_WIDEST_PLAIN_EDGES = 3


@dataclass(frozen=True)
class Upload:
    file: Path
    reading: Reading
    names: Names
    nodes_file: Path | None = None
    attributes: pd.DataFrame | None = None
    """The user's own values, by the names of the nodes. None for a file."""


def prepare(network: object, options: Reading, folder: Path, warn: Warn) -> Upload:
    # As in networkx, weight=None means no weights. For other options None is the default.
    reading = {
        name: NONE if value is None else value
        for name, value in options.items() if value is not None or name in ("weight", "layer", "type")
    }
    for name in _YES_OR_NO:
        if not isinstance(reading.get(name, False), bool):
            raise Refused("invalid-option", f"{snake(name)} is {reading[name]!r}, but must be True or False.")

    for name in ("classes", "measurements"):
        if isinstance(reading.get(name), (list, tuple)):
            reading[name] = ",".join(map(str, reading[name]))

    nodes = reading.pop("nodes", None)
    if isinstance(network, (str, os.PathLike)):
        # In Python, key is the key of the service.
        reading = {"key" if name == "nodeKey" else name: value for name, value in reading.items()}
        return Upload(_existing(network), reading, Names(), _file_of_nodes(nodes, folder))

    if isinstance(nodes, pd.DataFrame) and reading.get("nodeKey") in nodes.columns:
        nodes = nodes.set_index(reading.pop("nodeKey"))
    passed_on = {name: reading.pop(name) for name in _PASSED_ON if name in reading}
    draft = _read(network, reading, warn)
    if unused := ", ".join(snake(name) for name, value in reading.items() if value != NONE):
        raise Refused("invalid-option", f"This kind of network has no use for {unused}. Leave that out.")
    if nodes is not None:
        draft.join(nodes, warn, may_add=isinstance(network, pd.DataFrame))
    if "node_type" in draft.attributes:
        passed_on.setdefault("type", "node_type")
    if draft.layers is not None and passed_on.get("simplify"):
        # Sbm keeps an edge in each layer only if the layers were asked for by name.
        passed_on["layer"] = "layers"

    names, file = ObjectNames(draft.nodes), folder / "network.json"
    write_json(draft, names.all, file)
    return Upload(file, passed_on, names, attributes=draft.table_of_nodes().set_axis(names.all))


def _read(network: Any, reading: Reading, warn: Warn) -> Draft:
    """Each reader takes the options that it uses out of `reading`."""
    if _is_instance(network, "networkx", "Graph"):
        return graphs.of_networkx(network, reading, warn)
    if _is_instance(network, "igraph", "Graph"):
        return graphs.of_igraph(network, reading, warn)
    if "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(network):
        return matrices.of_sparse(network, reading, warn)
    if isinstance(network, (np.ndarray, pd.DataFrame)):
        layout = reading.pop("layout", None) or _layout_of(network, reading)
        if layout not in ("edges", "matrix"):
            raise Refused("invalid-option", f'layout is {layout!r}, but must be "edges" or "matrix".')
        if layout == "edges":
            return tables.of_table(pd.DataFrame(network), reading, warn)
        return matrices.of_dense(network, reading, warn)
    raise TypeError(
        "A network is a networkx or igraph graph, a NumPy or SciPy matrix, a pandas table of edges, or a path, "
        f"but this is of the type {type(network).__name__}. For a list of edges, pass pandas.DataFrame(edges).")


def _layout_of(cells: Any, reading: Reading) -> str:
    if "source" in reading or "target" in reading:
        return "edges"
    layout = _layout_of_array(cells, reading) if isinstance(cells, np.ndarray) else _layout_of_frame(cells)
    if layout is None:
        cure = 'Set layout to "edges" or "matrix".'
        raise Refused("ambiguous-file", f"These numbers could be a list of edges or a matrix. {cure}")
    return layout


def _layout_of_array(cells: Any, reading: Reading) -> str | None:
    could_be_edges = cells.ndim == 2 and 2 <= cells.shape[1] <= _WIDEST_PLAIN_EDGES and len(cells) > cells.shape[1]
    if not could_be_edges:
        return "matrix"
    if cells.dtype.kind not in "biuf":
        return "edges"
    return "matrix" if "bipartite" in reading or np.isin(cells, (0, 1)).all() else None


def _layout_of_frame(cells: pd.DataFrame) -> str | None:
    is_numbered = pd.api.types.is_integer_dtype(cells.index)
    could_be_edges = is_numbered and cells.columns.name is None and len(cells.columns) <= _WIDEST_PLAIN_EDGES
    is_square = len(cells) == len(cells.columns) and set(cells.index) == set(cells.columns)
    if is_square and not is_numbered:
        return "matrix"
    if tables.has_named_ends(cells) or not all(map(pd.api.types.is_numeric_dtype, cells.dtypes)):
        return "edges"
    if is_square:
        return None if could_be_edges else "matrix"
    return "edges" if could_be_edges else None


def _is_instance(network: object, module: str, name: str) -> bool:
    """Whoever has such a graph has imported its library, so we need not depend on it."""
    return module in sys.modules and isinstance(network, getattr(sys.modules[module], name))


def _existing(path: str | os.PathLike[str]) -> Path:
    file = Path(path).expanduser().absolute()
    file.open("rb").close()
    return file


def _file_of_nodes(nodes: Any, folder: Path) -> Path | None:
    if not isinstance(nodes, pd.DataFrame):
        return None if nodes is None else _existing(nodes)
    file = folder / "nodes.csv"
    # An index that may only number the rows must not pass for the ids.
    nodes.to_csv(file, index_label=nodes.index.name or ("" if pd.api.types.is_integer_dtype(nodes.index) else "id"))
    return file
