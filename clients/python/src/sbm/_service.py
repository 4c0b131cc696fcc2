"""Runs a job on a service."""

from dataclasses import dataclass
from typing import Any

from ._backend import Answers, Order
from ._connection import Connection
from ._errors import JobFailed, Refused
from ._reporter import Reporter
from ._spelling import spell

_POLL_SECONDS = 0.5
_LONGEST_LABEL = 200


@dataclass(frozen=True)
class Service:
    connection: Connection

    def run(self, order: Order, reporter: Reporter) -> tuple[Answers, bool]:
        self.connection.check()
        files = {"file": order.file} | ({"nodes": order.nodes_file} if order.nodes_file else {})
        query = {**order.reading, "name": order.file.name[-_LONGEST_LABEL:]}
        network = self.connection.json("POST", "networks", query=query, files=files)
        try:
            return self._run_on(network, order, reporter)
        except BaseException:
            # The caller gets nothing by which to delete it later. This also ends the job.
            self.connection.try_to_delete(f"networks/{network['id']}")
            raise

    def _run_on(self, network: Any, order: Order, reporter: Reporter) -> tuple[Answers, bool]:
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

        job = self.connection.json("POST", f"networks/{network['id']}/{order.kind}", body=fields)
        path, interrupted = f"jobs/{job['id']}", False
        try:
            job = self._follow(job, reporter)
        except KeyboardInterrupt:
            interrupted = True
            job = self.connection.json("POST", f"{path}/stop", retry_lost=False)
            if job["status"] == "queued":
                raise
            job = self._follow(job, reporter)

        if job["status"] != "succeeded":
            error = job["error"] or {"code": "job-cancelled", "detail": "The job was cancelled on the service."}
            raise JobFailed(error["code"], spell(error["detail"]))

        answers = _Stored(self.connection, path, {"network": network})
        for warning in answers.get("result")["warnings"]:
            reporter.pass_on(warning)
        return answers, interrupted

    def _follow(self, job: Any, reporter: Reporter) -> Any:
        while job["status"] in ("queued", "running"):
            progress = job["progress"]
            reporter.progress(progress["phase"], progress["fraction"], progress["bestBits"])
            job = self.connection.json("GET", f"jobs/{job['id']}", wait=_POLL_SECONDS)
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

    def figure(self, name: str, options: dict[str, Any]) -> str:
        return self.connection.send("GET", f"{self.path}/figures/{name}.svg", query=options).content.decode()

    def delete(self) -> None:
        try:
            self.connection.send("DELETE", f"networks/{self.fetched['network']['id']}")
        except Refused as refusal:
            # An earlier try may have got through.
            if refusal.code != "network-not-found":
                raise
