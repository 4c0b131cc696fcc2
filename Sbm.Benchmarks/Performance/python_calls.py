"""Times calls of the sbm package, with its own command and with a service."""

import json
import sys
import time
from datetime import datetime
from statistics import median
from typing import Any

import numpy as np
import requests
import sbm
import scipy.sparse

RUNS = 7
NODES, EDGES, GROUPS = 100_000, 1_000_000, 100
FAST = {"structure": "communities", "effort": "fast"}


def planted_matrix() -> Any:
    random = np.random.default_rng(1)
    sources = random.integers(NODES, size=EDGES)
    inside = random.integers(NODES // GROUPS, size=EDGES) * GROUPS + sources % GROUPS
    targets = np.where(random.random(EDGES) < 0.8, inside, random.integers(NODES, size=EDGES))
    matrix = scipy.sparse.csr_matrix((np.ones(EDGES, dtype=bool), (sources, targets)), shape=(NODES, NODES))
    return matrix + matrix.T


def timed(network: Any, server: str, **options: Any) -> tuple[float, Any]:
    start = time.perf_counter()
    result = sbm.fit(network, server=server, seed=1, **options)
    assert result.communities.nunique() > 1
    return time.perf_counter() - start, result


def seconds_of_job(url: str) -> float:
    job = requests.get(url).json()
    return (datetime.fromisoformat(job["finishedAt"]) - datetime.fromisoformat(job["startedAt"])).total_seconds()


def trips(matrix: Any, server: str) -> dict[str, float]:
    """The fit's own time is that of the service's job, also for the command."""
    remote, result = timed(matrix, server, **FAST)
    fit = seconds_of_job(result.url)
    return {"service": remote - fit, "command": timed(matrix, "", **FAST)[0] - fit}


def main() -> None:
    order = json.load(sys.stdin)
    times = {}
    for way, server in (("command", ""), ("service", order["server"])):
        first, *later = (timed(order["football"], server)[0] for _ in range(1 + RUNS))
        times[way] = {"first": first, "later": median(later)}

    matrix = planted_matrix()
    runs = [trips(matrix, order["server"]) for _ in range(RUNS)]
    json.dump({way: {**times[way], "trip": median(run[way] for run in runs)} for way in times}, sys.stdout)


main()
