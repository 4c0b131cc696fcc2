"""Reads networkx and igraph graphs."""

from collections.abc import Callable, Hashable
from typing import Any

import pandas as pd

from .._errors import Refused
from .draft import USUAL_LAYERS, USUAL_WEIGHTS, Draft, Reading, Warn, choose, positions


def of_networkx(graph: Any, reading: Reading, warn: Warn) -> Draft:
    position = {node: index for index, node in enumerate(graph)}
    edges = list(graph.edges(data=True))
    draft = Draft(
        list(position), positions(position[edge[0]] for edge in edges), positions(position[edge[1]] for edge in edges),
        graph.is_directed(), attributes=pd.DataFrame([dict(data) for _, data in graph.nodes(data=True)]))
    present = list(dict.fromkeys(name for _, _, data in edges for name in data))
    return _finish(draft, present, lambda name: [data.get(name) for _, _, data in edges], reading, warn)


def of_igraph(graph: Any, reading: Reading, warn: Warn) -> Draft:
    """Nodes are the vertices' names if each has its own, and otherwise their numbers."""
    attributes = {name: graph.vs[name] for name in graph.vs.attributes()}
    nodes = list(range(graph.vcount()))
    for key in ("_nx_name", "name"):
        if len(set(attributes.get(key, [])) - {None}) == len(nodes):
            nodes = attributes.pop(key, [])
            break

    edges = graph.get_edgelist()
    draft = Draft(
        list(nodes), positions(edge[0] for edge in edges), positions(edge[1] for edge in edges),
        graph.is_directed(), attributes=pd.DataFrame(attributes))
    return _finish(draft, graph.es.attributes(), lambda name: list(graph.es[name]), reading, warn)


def _finish(
    draft: Draft, present: list[Hashable], values_of: Callable[[Hashable], list[Any]], reading: Reading, warn: Warn,
) -> Draft:
    if (weight := choose(reading, "weight", present, USUAL_WEIGHTS)) is not None:
        weights = values_of(weight)
        if lacking := sum(value is None for value in weights):
            warn("weights-missing", f"{lacking:,} edges have no {weight!r}, so they weigh 1.")
        draft.set_weights(pd.Series([1 if value is None else value for value in weights], dtype=object), weight)
    if (layer := choose(reading, "layer", present, USUAL_LAYERS)) is not None:
        draft.set_layers(pd.Series(values_of(layer), dtype=object), layer)

    directed = reading.pop("directed", draft.directed)
    if directed and not draft.directed:
        raise Refused("invalid-option", "directed is True, but the graph's edges have no direction. Leave it out.")
    if draft.directed and not directed:
        draft.directed = False
        draft.merge_mirrored(reading, warn)
    return draft
