"""The four kinds of job, stored jobs, and scores."""

import os
import re
from collections.abc import Hashable, Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal, TypeVar, overload

import numpy as np

from ._backend import Backend, Order
from ._command import Command
from ._connection import Connection
from ._errors import Interrupted, Refused, too_old_for_communities
from ._fields import Partition, fields_of
from ._inputs import READING_OPTIONS, prepare
from ._job import Job
from ._names import Names
from ._reporter import Reporter
from ._results import Comparison, Fit, Prediction, Result, Sample
from ._service import Service
from ._spelling import camel, snake

Effort = Literal["fast", "balanced", "thorough"]
Structure = Literal["blocks", "communities"]
Pairs = Iterable[tuple[Hashable, Hashable]]
AnyResult = TypeVar("AnyResult", bound=Result)

_RESULTS: dict[str, type[Result]] = {result.kind: result for result in (Fit, Sample, Comparison, Prediction)}
_JOB_ADDRESS = re.compile(r"(?P<service>.+?)/(v1|#)/jobs/(?P<id>[\w-]+)/?(\?.*)?")
_FIELDS_THAT_FIX_CHAINS = {"chains", "samples", "burn_in", "thin", "beta"}


@overload
def fit(network: object, *, wait: Literal[False], **options: Any) -> Job[Fit]: ...


@overload
def fit(
    network: object, *, seed: int | None = None, effort: Effort | None = None, start: Partition | None = None,
    structure: Structure | None = None, server: str | None = None, key: str | None = None, progress: bool | None = None,
    wait: Literal[True] = True, **options: Any,
) -> Fit: ...


def fit(
    network: object, *, seed: int | None = None, effort: Effort | None = None, start: Partition | None = None,
    structure: Structure | None = None, server: str | None = None, key: str | None = None, progress: bool | None = None,
    wait: bool = True, **options: Any,
) -> Fit | Job[Fit]:
    """Finds the hierarchy of groups that describes the network most briefly, and its communities.

    network: a networkx, igraph or graph-tool graph, a NumPy or SciPy matrix, a pandas table, or the path of a file.
        Its weights, layers and types are used, unless use_weights, use_layers or use_types is False.
        With use_times=True, the times of its edges are cut into periods, in steps of `window`.
    seed: fixes the result. By default one is chosen, and the result has it.
    start: an earlier result or a partition, as for `score`. With keep_groups=True only the new nodes are placed.
    server, key: a service and its key; by default SBM_URL and SBM_KEY. With no service, the sbm command runs the job.
    progress: whether to draw a bar. By default there is one in a terminal and in a notebook.
    wait: with False, a `Job` is returned as soon as the service has it. Its `result()` waits.
    tags, job_name: a dict of texts for the network and the job, and the job's name, by which a service finds them.
    structure: "communities" looks for communities alone, which is much faster. Types are then not used.
    options: any field of the API's job in snake case, such as max_groups, nested or time_limit_seconds, and how to
        read the network: source, target, weight, layer, type, directed, bipartite, nodes and others.
    """
    options.update(seed=seed, effort=effort, start=start, structure=structure)
    try:
        return _run(Fit, network, server, key, progress, wait, options)
    except Refused as refusal:
        if refusal.code == "unknown-field" and "named structure." in refusal.detail:
            raise too_old_for_communities(_url(server)) from None
        raise


@overload
def sample(network: object, *, wait: Literal[False], **options: Any) -> Job[Sample]: ...


@overload
def sample(
    network: object, *, precision: float | None = None, seed: int | None = None, effort: Effort | None = None,
    start: Partition | None = None, server: str | None = None, key: str | None = None, progress: bool | None = None,
    wait: Literal[True] = True, **options: Any,
) -> Sample: ...


def sample(
    network: object, *, precision: float | None = None, seed: int | None = None, effort: Effort | None = None,
    start: Partition | None = None, server: str | None = None, key: str | None = None, progress: bool | None = None,
    wait: bool = True, **options: Any,
) -> Sample | Job[Sample]:
    """Finds the groups, and how sure one can be of them.

    precision: the standard error that 99% of the linked pairs may have on their probability of sharing a group.
        In a two-mode network it holds for the nodes' probabilities of their groups.
        It is 0.05, unless chains, samples, burn_in, thin or beta fix the chains.
    All else is as for `fit`.
    """
    precision = _precision(precision, 0.05, options)
    options.update(precision=precision, seed=seed, effort=effort, start=start)
    return _run(Sample, network, server, key, progress, wait, options)


@overload
def compare(network: object, *, wait: Literal[False], **options: Any) -> Job[Comparison]: ...


@overload
def compare(
    network: object, *, models: Iterable[str] | None = None, evidence: bool = True, precision: float | None = None,
    seed: int | None = None, effort: Effort | None = None, server: str | None = None, key: str | None = None,
    progress: bool | None = None, wait: Literal[True] = True, **options: Any,
) -> Comparison: ...


def compare(
    network: object, *, models: Iterable[str] | None = None, evidence: bool = True, precision: float | None = None,
    seed: int | None = None, effort: Effort | None = None, server: str | None = None, key: str | None = None,
    progress: bool | None = None, wait: bool = True, **options: Any,
) -> Comparison | Job[Comparison]:
    """Finds which model of degrees the network favours.

    models: by default "ndc", "dc-uniform" and "dc-hyperprior".
    evidence: whether to sample each model too, by default to a precision of 0.1. False is much faster.
    All else is as for `sample`.
    """
    precision = _precision(precision, 0.1, options) if evidence else precision
    options.update(models=models, evidence=evidence, precision=precision, seed=seed, effort=effort)
    return _run(Comparison, network, server, key, progress, wait, options)


@overload
def predict(network: object, *, wait: Literal[False], **options: Any) -> Job[Prediction]: ...


@overload
def predict(
    network: object, *, top: int | None = None, pairs: Pairs | None = None, seed: int | None = None,
    effort: Effort | None = None, server: str | None = None, key: str | None = None, progress: bool | None = None,
    wait: Literal[True] = True, **options: Any,
) -> Prediction: ...


def predict(
    network: object, *, top: int | None = None, pairs: Pairs | None = None, seed: int | None = None,
    effort: Effort | None = None, server: str | None = None, key: str | None = None, progress: bool | None = None,
    wait: bool = True, **options: Any,
) -> Prediction | Job[Prediction]:
    """Finds the likeliest missing edges and the most doubtful present ones, and tests itself.

    top: the length of both lists; by default 1,000.
    pairs: further pairs of nodes to score, as tuples or as a table with source and target, such as `missing`.
    All else is as for `fit`.
    """
    options.update(top=top, pairs=pairs, seed=seed, effort=effort)
    return _run(Prediction, network, server, key, progress, wait, options)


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


@overload
def open(url: str, *, wait: Literal[False], key: str | None = None) -> Job[Any]: ...


@overload
def open(url: str, *, wait: Literal[True] = True, key: str | None = None, progress: bool | None = None) -> Any: ...


def open(url: str, *, wait: bool = True, key: str | None = None, progress: bool | None = None) -> Any:
    """The result of a job that a service holds, once it has ended; or with wait=False the `Job` at once.

    url: the `url` of a job or a result, or its address on the page. Its nodes are then known by their names, as text.
    """
    if not (address := _JOB_ADDRESS.fullmatch(url)):
        raise Refused("invalid-option", "url must be that of a job, such as http://127.0.0.1:8080/v1/jobs/ID.")
    kind, stored = Service(Connection(address["service"], key)).find(f"jobs/{address['id']}")
    job = Job(_RESULTS[kind], stored, Names(), None, [], {})
    return job.result(progress) if wait else job


def _run(
    kind: type[AnyResult], network: object, server: str | None, key: str | None, progress: bool | None, wait: bool,
    options: dict[str, Any],
) -> AnyResult | Job[AnyResult]:
    if not wait and not _url(server):
        raise Refused("invalid-option", "wait=False needs a service. Name one as server, or in SBM_URL.")
    backend = _backend(server, key)
    with _ordered(kind.kind, network, backend, progress if wait else False, options) as (order, reporter):
        if not wait and isinstance(backend, Service):
            stored = backend.start(order, reporter)
            return Job(kind, stored, order.upload.names, order.upload.attributes, reporter.warnings, order.fields)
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
