"""Times another program's search for communities on one network. Each is imported only if it is asked for."""
import json
import random
import statistics
import sys
import time
from collections.abc import Callable

Edges = list[tuple[int, int]]
Search = tuple[Callable[[int], list[int]], str]


def leiden(node_count: int, edges: Edges) -> Search:
    import igraph
    graph = igraph.Graph(n=node_count, edges=edges)

    def run(seed: int) -> list[int]:
        random.seed(seed)
        return graph.community_leiden(objective_function="modularity").membership

    return run, igraph.__version__


def plm(node_count: int, edges: Edges) -> Search:
    import networkit
    graph = networkit.Graph(node_count)
    for source, target in edges:
        graph.addEdge(source, target)

    def run(seed: int) -> list[int]:
        networkit.setSeed(seed, False)
        return networkit.community.PLM(graph).run().getPartition().getVector()

    return run, networkit.__version__


def planted(node_count: int, edges: Edges) -> Search:
    import graph_tool.all as graph_tool
    graph = graph_tool.Graph(directed=False)
    graph.add_vertex(node_count)
    graph.add_edge_list(edges)

    def run(seed: int) -> list[int]:
        graph_tool.seed_rng(seed)
        return graph_tool.minimize_blockmodel_dl(graph, state=graph_tool.PPBlockState).get_blocks().a.tolist()

    return run, graph_tool.__version__.split()[0]


def main() -> None:
    request = json.load(sys.stdin)
    network = request["network"]
    method = {"leiden": leiden, "plm": plm, "planted": planted}[request["method"]]
    run, version = method(network["nodeCount"], list(zip(network["sources"], network["targets"])))
    seconds, memberships = [], []
    for seed in request["seeds"]:
        start = time.perf_counter()
        memberships.append(run(seed))
        seconds.append(time.perf_counter() - start)
    json.dump({"seconds": statistics.median(seconds), "memberships": memberships, "version": version}, sys.stdout)


if __name__ == "__main__":
    main()
