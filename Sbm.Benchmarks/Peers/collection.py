"""Prints a network of graph-tool's collection as JSON."""
import json
import sys

from graph_tool import collection, topology


def main() -> None:
    request = json.load(sys.stdin)
    graph = collection.data[request["name"]]
    if request["largestComponent"]:
        graph = topology.extract_largest_component(graph, directed=False, prune=True)
    edges = graph.get_edges()
    network = {
        "directed": graph.is_directed(),
        "nodeCount": graph.num_vertices(),
        "sources": edges[:, 0].tolist(),
        "targets": edges[:, 1].tolist(),
    }
    values = list(graph.vp["value"]) if "value" in graph.vp else []
    distinct = sorted(set(values))
    json.dump({"network": network, "classes": [distinct.index(value) for value in values]}, sys.stdout)


if __name__ == "__main__":
    main()
