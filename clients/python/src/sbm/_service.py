"""Runs a job on a service."""

from dataclasses import dataclass
from typing import Any

from ._backend import Answers, Order
from ._connection import Connection
from ._errors import JobFailed, Refused, SbmError, in_different_places
from ._inputs import Upload
from ._reporter import Reporter
from ._spelling import spell

_POLL_SECONDS = 0.5
_LONGEST_LABEL = 200


@dataclass(frozen=True)
class Service:
    connection: Connection

    def preview(self, upload: Upload) -> Any:
        return self._send(upload, preview=True)

    def score(self, order: Order, reporter: Reporter) -> Any:
        network = self._send(order.upload)
        try:
            return self._post(network, order, reporter)
        finally:
            self.connection.try_to_delete(f"networks/{network['id']}")

    def run(self, order: Order, reporter: Reporter) -> tuple[Answers, bool]:
        stored = self.start(order, reporter)
        is_kept = False
        try:
            try:
                job, interrupted = _await(stored, reporter)
            except SbmError as error:
                # The job may be hours along, and the service may be back in a minute.
                is_kept = True
                raise type(error)(error.code, f"{error.detail} The job was left as it is, at {stored.url}.") from None
            stored.conclude(job, reporter)
            is_kept = True
            return stored, interrupted
        finally:
            if not is_kept:
                # The caller gets nothing by which to delete it later. This also ends the job.
                self.connection.try_to_delete(f"networks/{stored.fetched['network']['id']}")

    def start(self, order: Order, reporter: Reporter) -> "_Stored":
        tags = order.fields.get("tags") or {}
        network = self._send(order.upload, tag=[f"{key}:{value}" for key, value in tags.items()])
        try:
            job = self._post(network, order, reporter)
        except BaseException:
            self.connection.try_to_delete(f"networks/{network['id']}")
            raise
        return _Stored(self.connection, f"jobs/{job['id']}", {"network": network})

    def find(self, path: str) -> tuple[str, "_Stored"]:
        """A stored job, and its kind."""
        job = self.connection.json("GET", path, retry_lost=False)
        network = self.connection.json("GET", f"networks/{job['networkId']}")
        return job["kind"], _Stored(self.connection, path, {"network": network})

    def _send(self, upload: Upload, **query: Any) -> Any:
        self.connection.check()
        files = {"file": upload.file} | ({"nodes": upload.nodes_file} if upload.nodes_file else {})
        query = {"name": upload.file.name[-_LONGEST_LABEL:], **upload.reading, **query}
        return self.connection.json("POST", "networks", query=query, files=files)

    def _post(self, network: Any, order: Order, reporter: Reporter) -> Any:
        fields = {
            "useWeights": network["hasWeights"],
            "useLayers": network["layerCount"] > 1,
            "useTypes": network["typeCount"] > 1 and order.fields.get("structure") != "communities",
            **order.fields,
        }
        uses_weights = network["hasWeights"] and fields["useWeights"]
        for warning in network["warnings"]:
            if not (uses_weights and warning["code"] in ("weights-ignored", "negative-weights")):
                reporter.pass_on(warning)
        return self.connection.json("POST", f"networks/{network['id']}/{order.kind}", body=fields)


def _await(stored: "_Stored", reporter: Reporter) -> tuple[Any, bool]:
    """Also tells whether Ctrl-C stopped it."""
    try:
        return stored.follow(reporter), False
    except KeyboardInterrupt:
        if stored.connection.json("POST", f"{stored.path}/stop", retry_lost=False)["status"] == "queued":
            raise
        return stored.follow(reporter), True


@dataclass(frozen=True)
class _Stored:
    """A job on a service. It fetches each answer when it is first needed. Pickles know it by this name."""

    connection: Connection
    path: str
    fetched: dict[str, Any]

    @property
    def url(self) -> str:
        return f"{self.connection.url}/v1/{self.path}"

    def follow(self, reporter: Reporter) -> Any:
        """Waits for the job to end, and fetches its result if it has one."""
        while True:
            job = self.connection.json("GET", self.path, wait=_POLL_SECONDS, retry_faults=True)
            if job["status"] == "succeeded":
                self.get("result")
            if job["status"] not in ("queued", "running"):
                return job
            reporter.progress(job["progress"]["phase"], job["progress"]["fraction"], job["progress"]["bestBits"])

    def conclude(self, job: Any, reporter: Reporter) -> None:
        """Issues the warnings of a job that has ended, or raises its failure."""
        if job["status"] != "succeeded":
            failure = job["error"] or {"code": "job-cancelled", "detail": "The job was cancelled on the service."}
            raise JobFailed(failure["code"], spell(failure["detail"]))
        for warning in self.get("result")["warnings"]:
            reporter.pass_on(warning)

    def get(self, route: str) -> Any:
        if route not in self.fetched:
            self.fetched[route] = self.ask(route)
        return self.fetched[route]

    def get_each(self, routes: list[str]) -> list[Any]:
        return [self.get(route) for route in routes]

    def ask(self, route: str) -> Any:
        return self.connection.json("GET", f"{self.path}/{route}")

    def ask_beside(self, route: str, other: Answers) -> Any:
        if not isinstance(other, _Stored) or other.connection.url != self.connection.url:
            raise in_different_places()
        return self.ask(f"{route}&with={other.path.removeprefix('jobs/')}")

    def figure(self, name: str, options: dict[str, Any]) -> str:
        return self.connection.send("GET", f"{self.path}/figures/{name}.svg", query=options).content.decode()

    def rename(self, route: str, names: dict[int, str | None]) -> None:
        self.connection.send("PATCH", f"{self.path}/{route}", body=names)
        for stale in set(self.fetched) - {"network", "result"}:
            del self.fetched[stale]

    def delete(self) -> None:
        try:
            self.connection.send("DELETE", f"networks/{self.fetched['network']['id']}")
        except Refused as refusal:
            # An earlier try may have got through.
            if refusal.code != "network-not-found":
                raise
