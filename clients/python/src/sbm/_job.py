"""A job on a service that nobody has waited for yet."""

from contextlib import closing
from typing import Any, Generic, TypeVar

import pandas as pd

from ._errors import SbmWarning
from ._names import Names
from ._reporter import Reporter
from ._results import Result
from ._service import _Stored

AnyResult = TypeVar("AnyResult", bound=Result, covariant=True)


class Job(Generic[AnyResult]):
    """It runs on the service whatever becomes of this object, which can be pickled. `sbm.open(job.url)` finds it."""

    def __init__(
        self, kind: type[AnyResult], stored: _Stored, names: Names, attributes: pd.DataFrame | None,
        warnings: list[SbmWarning], fields: dict[str, Any],
    ) -> None:
        self._kind, self._stored, self._names, self._attributes = kind, stored, names, attributes
        self._warnings, self._fields = warnings, fields
        self.url = stored.url

    @property
    def raw(self) -> dict[str, Any]:
        """The job as the API shows it now, with its progress, name and tags."""
        return dict(self._stored.connection.json("GET", self._stored.path))

    @property
    def status(self) -> str:
        """Now: "queued", "running", "succeeded", "failed" or "cancelled"."""
        return str(self.raw["status"])

    def result(self, progress: bool | None = None) -> AnyResult:
        """Waits for the job to end. Ctrl-C ends only the waiting."""
        with closing(Reporter(self._kind.kind, progress, self._fields)) as reporter:
            self._stored.conclude(self._stored.follow(reporter), reporter)
        return self._kind(self._stored, self._names, self._attributes, self._warnings + reporter.warnings)

    def stop(self) -> None:
        """Ends it soon, with the best so far."""
        self._stored.connection.send("POST", f"{self._stored.path}/stop")

    def cancel(self) -> None:
        """Ends it with no result."""
        self._stored.connection.send("POST", f"{self._stored.path}/cancel")

    def delete(self) -> None:
        """Deletes its network from the service, with all jobs on that."""
        self._stored.delete()

    def __repr__(self) -> str:
        return f"<{self._kind.kind} at {self.url}>"
