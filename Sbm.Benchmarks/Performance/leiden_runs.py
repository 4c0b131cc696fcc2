"""Times igraph's Leiden on one network, maximising modularity with its default two iterations."""
import json
import random
import statistics
import sys
import time

import igraph


def main() -> None:
    request = json.load(sys.stdin)
    network = request["network"]
    graph = igraph.Graph(n=network["nodeCount"], edges=list(zip(network["sources"], network["targets"])))
    seconds = []
    for seed in request["seeds"]:
        random.seed(seed)
        start = time.perf_counter()
        graph.community_leiden(objective_function="modularity")
        seconds.append(time.perf_counter() - start)
    json.dump(statistics.median(seconds), sys.stdout)


if __name__ == "__main__":
    main()
