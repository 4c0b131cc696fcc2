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
        network = self._send(order.upload)
        is_kept = False
        try:
            job = self._post(network, order, reporter)
            answers = _Stored(self.connection, f"jobs/{job['id']}", {"network": network})
            try:
                job, interrupted = self._await(job, reporter)
                result = answers.get("result") if job["status"] == "succeeded" else None
            except SbmError as error:
                # The job may be hours along, and the service may be back in a minute.
                is_kept = True
                raise type(error)(error.code, f"{error.detail} The job was left as it is, at {answers.url}.") from None

            if result is None:
                failure = job["error"] or {"code": "job-cancelled", "detail": "The job was cancelled on the service."}
                raise JobFailed(failure["code"], spell(failure["detail"]))
            for warning in result["warnings"]:
                reporter.pass_on(warning)
            is_kept = True
            return answers, interrupted
        finally:
            if not is_kept:
                # The caller gets nothing by which to delete it later. This also ends the job.
                self.connection.try_to_delete(f"networks/{network['id']}")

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

    def _await(self, job: Any, reporter: Reporter) -> tuple[Any, bool]:
        """Also tells whether Ctrl-C stopped it."""
        try:
            return self._follow(job, reporter), False
        except KeyboardInterrupt:
            job = self.connection.json("POST", f"jobs/{job['id']}/stop", retry_lost=False)
            if job["status"] == "queued":
                raise
            return self._follow(job, reporter), True

    def _follow(self, job: Any, reporter: Reporter) -> Any:
        while job["status"] in ("queued", "running"):
            progress = job["progress"]
            reporter.progress(progress["phase"], progress["fraction"], progress["bestBits"])
            job = self.connection.json("GET", f"jobs/{job['id']}", wait=_POLL_SECONDS, retry_faults=True)
        return job


@dataclass(frozen=True)
class _Stored:
    """Fetches each answer when it is first needed."""

    connection: Connection
    path: str
    fetched: dict[str, Any]

    @property
    def url(self) -> str:
        return f"{self.connection.url}/v1/{self.path}"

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

    def delete(self) -> None:
        try:
            self.connection.send("DELETE", f"networks/{self.fetched['network']['id']}")
        except Refused as refusal:
            # An earlier try may have got through.
            if refusal.code != "network-not-found":
                raise
