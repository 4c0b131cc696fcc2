"""The four kinds of job, and scores."""

import os
from collections.abc import Hashable, Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal, TypeVar

import numpy as np

from ._backend import Backend, Order
from ._command import Command
from ._connection import Connection
from ._errors import Interrupted, Refused, too_old_for_communities
from ._fields import Partition, fields_of
from ._inputs import READING_OPTIONS, prepare
from ._reporter import Reporter
from ._results import Comparison, Fit, Prediction, Result, Sample
from ._service import Service
from ._spelling import camel, snake

Effort = Literal["fast", "balanced", "thorough"]
Structure = Literal["blocks", "communities"]
Pairs = Iterable[tuple[Hashable, Hashable]]
AnyResult = TypeVar("AnyResult", bound=Result)

_FIELDS_THAT_FIX_CHAINS = {"chains", "samples", "burn_in", "thin", "beta"}


def fit(
    network: object, *, seed: int | None = None, effort: Effort | None = None, start: Partition | None = None,
    structure: Structure | None = None, server: str | None = None, key: str | None = None,
    progress: bool | None = None, **options: Any,
) -> Fit:
    """Finds the hierarchy of groups that describes the network most briefly, and its communities.

    network: a networkx, igraph or graph-tool graph, a NumPy or SciPy matrix, a pandas table, or the path of a file.
        Its weights, layers and types are used, unless use_weights, use_layers or use_types is False.
        With use_times=True, the times of its edges are cut into periods, in steps of `window`.
    seed: fixes the result. By default one is chosen, and the result has it.
    start: an earlier result or a partition, as for `score`. With keep_groups=True only the new nodes are placed.
    server, key: a service and its key; by default SBM_URL and SBM_KEY. With no service, the sbm command runs the job.
    progress: whether to draw a bar. By default there is one in a terminal and in a notebook.
    structure: "communities" looks for communities alone, which is much faster. Types are then not used.
    options: any field of the API's job in snake case, such as max_groups, nested or time_limit_seconds, and how to
        read the network: source, target, weight, layer, type, directed, bipartite, nodes and others.
    """
    options.update(seed=seed, effort=effort, start=start, structure=structure)
    try:
        return _run(Fit, network, server, key, progress, options)
    except Refused as refusal:
        if refusal.code == "unknown-field" and "named structure." in refusal.detail:
            raise too_old_for_communities(_url(server)) from None
        raise


def sample(
    network: object, *, precision: float | None = None, seed: int | None = None, effort: Effort | None = None,
    start: Partition | None = None, server: str | None = None, key: str | None = None, progress: bool | None = None,
    **options: Any,
) -> Sample:
    """Finds the groups, and how sure one can be of them.

    precision: the standard error that 99% of the linked pairs may have on their probability of sharing a group.
        In a two-mode network it holds for the nodes' probabilities of their groups.
        It is 0.05, unless chains, samples, burn_in, thin or beta fix the chains.
    All else is as for `fit`.
    """
    precision = _precision(precision, 0.05, options)
    options.update(precision=precision, seed=seed, effort=effort, start=start)
    return _run(Sample, network, server, key, progress, options)


def compare(
    network: object, *, models: Iterable[str] | None = None, evidence: bool = True, precision: float | None = None,
    seed: int | None = None, effort: Effort | None = None, server: str | None = None, key: str | None = None,
    progress: bool | None = None, **options: Any,
) -> Comparison:
    """Finds which model of degrees the network favours.

    models: by default "ndc", "dc-uniform" and "dc-hyperprior".
    evidence: whether to sample each model too, by default to a precision of 0.1. False is much faster.
    All else is as for `sample`.
    """
    precision = _precision(precision, 0.1, options) if evidence else precision
    options.update(models=models, evidence=evidence, precision=precision, seed=seed, effort=effort)
    return _run(Comparison, network, server, key, progress, options)


def predict(
    network: object, *, top: int | None = None, pairs: Pairs | None = None, seed: int | None = None,
    effort: Effort | None = None, server: str | None = None, key: str | None = None, progress: bool | None = None,
    **options: Any,
) -> Prediction:
    """Finds the likeliest missing edges and the most doubtful present ones, and tests itself.

    top: the length of both lists; by default 1,000.
    pairs: further pairs of nodes to score, as tuples or as a table with source and target, such as `missing`.
    All else is as for `fit`.
    """
    options.update(top=top, pairs=pairs, seed=seed, effort=effort)
    return _run(Prediction, network, server, key, progress, options)


def score(
    network: object, partition: Partition, *, server: str | None = None, key: str | None = None, **options: Any,
) -> float:
    """The description length in bits of any partition, such as Leiden's. Of two, the shorter is better.

    partition: a Series or a dict with each node's group, a list of sets of nodes, a list of groups in the order of
        the nodes, or an earlier result.
    options: those of the model, such as nested=False or structure="communities", and how to read the network.
    """
    backend = _backend(server, key)
    with _ordered("score", network, backend, False, {**options, "start": partition}) as (order, reporter):
        return float(backend.score(order, reporter)["descriptionLength"]["bits"])


def _precision(asked: float | None, usual: float, options: dict[str, Any]) -> float | None:
    are_fixed = any(snake(name) in _FIELDS_THAT_FIX_CHAINS for name, value in options.items() if value is not None)
    return usual if asked is None and not are_fixed else asked


def _run(
    kind: type[AnyResult], network: object, server: str | None, key: str | None, progress: bool | None,
    options: dict[str, Any],
) -> AnyResult:
    backend = _backend(server, key)
    with _ordered(kind.kind, network, backend, progress, options) as (order, reporter):
        answers, interrupted = backend.run(order, reporter)

    result = kind(answers, order.upload.names, order.upload.attributes, reporter.warnings)
    if interrupted:
        raise Interrupted(result)
    return result


@contextmanager
def _ordered(
    kind: str, network: object, backend: Backend, progress: bool | None, options: dict[str, Any],
) -> Iterator[tuple[Order, Reporter]]:
    options = {camel(name): value.item() if isinstance(value, np.generic) else value for name, value in options.items()}
    reading = {name: options.pop(name) for name in READING_OPTIONS if name in options}
    with closing(Reporter(kind, progress, options)) as reporter, TemporaryDirectory(prefix="sbm-") as folder:
        upload = prepare(network, reading, Path(folder), backend.preview)
        yield Order(kind, upload, fields_of(options, upload.names)), reporter


def _url(server: str | None) -> str | None:
    return os.environ.get("SBM_URL") if server is None else server


def _backend(server: str | None, key: str | None) -> Backend:
    if url := _url(server):
        return Service(Connection(url, key))
    return Command()
