"""Prints graph-tool's description length, in bits, of each hierarchy that it is given."""
import json
import math
import sys
from typing import Any

import graph_tool.all  # In some builds, its parts cannot be imported one by one.
import numpy
from graph_tool.inference import NestedBlockState
from graph_tool.inference.blockmodel import libinference


def bits(fit: dict[str, Any]) -> float:
    network = fit["network"]
    graph = graph_tool.Graph(directed=network["directed"])
    graph.add_vertex(network["nodeCount"])
    graph.add_edge_list(zip(network["sources"], network["targets"]))
    levels = [numpy.array(level) for level in fit["levels"]]
    state = NestedBlockState(graph, bs=levels, state_args={"deg_corr": fit["model"] != "ndc"})
    return state.entropy(degree_dl_kind="uniform" if fit["model"] == "dc-uniform" else "distributed") / math.log(2)


def main() -> None:
    scores = [bits(fit) for fit in json.load(sys.stdin)]
    answer = {
        "version": graph_tool.__version__.split()[0],
        "partitionsOfSix": math.exp(libinference.log_q(6, 6)),
        "bits": scores,
    }
    json.dump(answer, sys.stdout)


if __name__ == "__main__":
    main()
