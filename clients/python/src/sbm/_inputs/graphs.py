"""Takes the graphs of networkx, igraph and graph-tool apart, and writes them in graph-tool's binary format."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .._names import ObjectNames, distinct_texts, exact_column, text_of
from .gt_format import write_gt
from .upload import Reading, Upload

_NAMES = "_sbm_name"

# Fewer pairs may all have two edges by chance.
_FEWEST_DOUBLED_PAIRS = 10


@dataclass
class Graph:
    nodes: list[Hashable]
    ends: NDArray[np.intp]
    """A row for each edge, with the positions of its source and its target."""
    directed: bool
    of_nodes: pd.DataFrame
    of_edges: pd.DataFrame


def write(graph: Graph, reading: Reading, folder: Path) -> Upload:
    reading = {"label": _NAMES, **_usual_reading(graph, reading), **reading}
    if reading.get("mergeMirrored") is not False and _turn_copies_round(graph, "mergeMirrored" in reading):
        reading["mergeMirrored"] = True
    names, file = distinct_texts(graph.nodes), folder / "network.gt"
    of_nodes = graph.of_nodes.reindex(range(len(names)))
    write_gt(file, graph.directed, graph.ends, of_nodes.assign(**{_NAMES: names}), graph.of_edges)
    return Upload(
        file, reading, ObjectNames(names, graph.nodes), attributes=of_nodes.set_axis(names),
        of_table_of_nodes={"keepNodes": True, "merge": True})


def _usual_reading(graph: Graph, reading: Reading) -> Reading:
    """A graph's edge is one whatever it weighs, and its weights may have the names that those of a table have."""
    usual: Reading = {"keepZeros": True}
    fields = {text_of(name).lower() for name in graph.of_edges.columns}
    if not fields & {"weight", "value"} and (weights := sorted(fields & {"count", "score"})):
        usual["weight"] = weights[0]
    if graph.directed and reading.get("directed") is False:
        usual["mergeMirrored"] = True
    return usual


def _turn_copies_round(graph: Graph, is_asked: bool) -> bool:
    """An undirected graph from a symmetric matrix may have each edge twice, and forgets that one was the reverse."""
    if graph.directed or not len(graph.ends):
        return False
    pairs = np.sort(graph.ends, axis=1)
    keys = pd.Series(pairs[:, 0] * len(graph.nodes) + pairs[:, 1])
    is_link = pairs[:, 0] != pairs[:, 1]
    counts = keys[is_link].value_counts()
    if not is_asked and (len(counts) < _FEWEST_DOUBLED_PAIRS or (counts != 2).any()):
        return False

    fields = graph.of_edges.astype(str).set_axis(range(graph.of_edges.shape[1]), axis="columns")
    edges = fields.reindex(keys.index).assign(pair=keys)
    is_copy = (edges.groupby(list(edges.columns)).cumcount() % 2 == 1).to_numpy()
    if not is_asked and 2 * (is_copy & is_link).sum() != is_link.sum():
        return False
    graph.ends = np.where(is_copy[:, None], pairs[:, ::-1], pairs)
    return True


def _of_networkx(graph: Any) -> Graph:
    position = {node: index for index, node in enumerate(graph)}
    edges = list(graph.edges(data=True))
    return Graph(
        list(position), _as_rows(position[end] for edge in edges for end in edge[:2]), graph.is_directed(),
        _table([data for _, data in graph.nodes(data=True)]), _table([edge[2] for edge in edges]))


def _of_igraph(graph: Any) -> Graph:
    of_nodes, of_edges = ({name: items[name] for name in items.attributes()} for items in (graph.vs, graph.es))
    # from_networkx leaves this behind.
    of_edges.pop("_nx_multiedge_key", None)
    ends = _as_rows(end for edge in graph.get_edgelist() for end in edge)
    return _named(list(range(graph.vcount())), ends, graph.is_directed(), of_nodes, of_edges)


def _of_graph_tool(graph: Any) -> Graph:
    """A filter hides vertices, and leaves gaps in their numbers."""
    numbers, edges = graph.get_vertices(), graph.get_edges([graph.edge_index])
    of_nodes = {name: [_copied(values[vertex]) for vertex in graph.vertices()] for name, values in graph.vp.items()}
    of_edges = {name: _of_graph_tool_edges(graph, values, edges[:, 2]) for name, values in graph.ep.items()}
    return _named(numbers.tolist(), np.searchsorted(numbers, edges[:, :2]), graph.is_directed(), of_nodes, of_edges)


def _of_graph_tool_edges(graph: Any, values: Any, numbers: NDArray[np.intp]) -> list[Any]:
    if values.a is not None:
        return list(values.a[numbers].tolist())
    by_number = {graph.edge_index[edge]: _copied(values[edge]) for edge in graph.edges()}
    return [by_number[number] for number in numbers.tolist()]


def _copied(value: Any) -> Any:
    """graph-tool's vectors point into the graph, and looping over one can crash Python."""
    return [value[place] for place in range(len(value))] if type(value).__name__.startswith("Vector_") else value


LIBRARIES: dict[str, Callable[[Any], Graph]] = {
    "networkx": _of_networkx, "igraph": _of_igraph, "graph_tool": _of_graph_tool,
}


def _named(
    numbers: list[Hashable], ends: NDArray[np.intp], directed: bool,
    of_nodes: dict[Hashable, list[Any]], of_edges: dict[Hashable, list[Any]],
) -> Graph:
    """Nodes are the vertices' names if each has its own, and otherwise their numbers."""
    key = next((key for key in ("_nx_name", "name") if len(set(of_nodes.get(key, [])) - {None}) == len(numbers)), None)
    return Graph(list(of_nodes.pop(key, numbers)), ends, directed, _frame(of_nodes), _frame(of_edges))


def _as_rows(ends: Iterable[int]) -> NDArray[np.intp]:
    return np.fromiter(ends, dtype=np.intp).reshape(-1, 2)


def _table(records: list[dict[Hashable, Any]]) -> pd.DataFrame:
    names = dict.fromkeys(name for record in records for name in record)
    return _frame({name: [record.get(name) for record in records] for name in names})


def _frame(columns: dict[Hashable, list[Any]]) -> pd.DataFrame:
    return pd.DataFrame({name: exact_column(values) for name, values in columns.items()})
