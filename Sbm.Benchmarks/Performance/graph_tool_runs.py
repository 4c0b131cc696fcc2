"""Times graph-tool on one network: a default nested fit, or a chain from a given hierarchy."""
import json
import os
import sys
import threading
import time

import graph_tool.all  # In some builds, its parts cannot be imported one by one.
import numpy
from graph_tool.inference import BlockState, NestedBlockState, minimize_nested_blockmodel_dl

VERSION = graph_tool.__version__.split()[0]

# With weights, a fit of a small network can go on for half an hour.
MOST_SECONDS = 180


def give_up() -> None:
    print(json.dumps({"seconds": MOST_SECONDS, "levels": [], "version": VERSION}), flush=True)
    os._exit(0)


def fit(graph: graph_tool.Graph, weights: list[float] | None) -> dict:
    """With weights, each pair of groups has a normal distribution of them."""
    options = {"recs": [graph.new_ep("double", vals=weights)], "rec_types": ["real-normal"]} if weights else {}
    patience = threading.Timer(MOST_SECONDS, give_up)
    patience.daemon = True
    patience.start()
    start = time.perf_counter()
    state = minimize_nested_blockmodel_dl(graph, state_args=options)
    patience.cancel()
    seconds = time.perf_counter() - start
    levels = [level.get_blocks().a.tolist() for level in state.get_levels()]
    return {"seconds": seconds, "levels": levels, "version": VERSION}


def sample(graph: graph_tool.Graph, levels: list[list[int]], seconds: float) -> list[float]:
    """The running description length. Ten sweeps a call, as its manual advises, keep Python's share small."""
    state = NestedBlockState(graph, bs=[numpy.array(level) for level in levels + [[0], [0]]])
    trace = [0.0]
    end = time.perf_counter() + seconds
    while time.perf_counter() < end:
        trace.append(trace[-1] + state.multiflip_mcmc_sweep(niter=10)[0])
    return trace


def main() -> None:
    request = json.load(sys.stdin)
    network = request["network"]
    graph = graph_tool.Graph(directed=network["directed"])
    graph.add_vertex(network["nodeCount"])
    graph.add_edge_list(zip(network["sources"], network["targets"]))
    BlockState(graph, B=1).entropy()  # Fills its tables before the clock starts.
    graph_tool.seed_rng(request.get("seed", 0))
    if "levels" in request:
        json.dump(sample(graph, request["levels"], request["seconds"]), sys.stdout)
    else:
        json.dump(fit(graph, request.get("weights")), sys.stdout)


main()
