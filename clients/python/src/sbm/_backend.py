"""What a service and the command have in common."""

from dataclasses import dataclass
from typing import Any, Protocol

from ._inputs import Upload
from ._reporter import Reporter


@dataclass(frozen=True)
class Order:
    """A job or a score, and its network. The fields are spelled as in the API."""

    kind: str
    upload: Upload
    fields: dict[str, Any]


class Answers(Protocol):
    """The API's answers about a job that has succeeded."""

    @property
    def url(self) -> str | None:
        """The job's address, if it is on a service."""

    def get(self, route: str) -> Any:
        """The JSON of a route under the job, or of `network`. It is fetched or computed once."""

    def get_each(self, routes: list[str]) -> list[Any]:
        """The same for several routes, which the command computes in one run."""

    def ask(self, route: str) -> Any:
        """The JSON of a route under the job, as it would be answered now."""

    def ask_beside(self, route: str, other: "Answers") -> Any:
        """The same for a route that takes another job as its parameter `with`."""

    def figure(self, name: str, options: dict[str, Any]) -> str:
        """The text of an SVG."""

    def rename(self, route: str, names: dict[int, str | None]) -> None:
        """Has the service keep the names of some groups."""

    def delete(self) -> None:
        """Deletes what is stored elsewhere."""


class Backend(Protocol):
    def preview(self, upload: Upload) -> Any:
        """How the upload would be read."""

    def score(self, order: Order, reporter: Reporter) -> Any:
        """The answer of the route `score`."""

    def run(self, order: Order, reporter: Reporter) -> tuple[Answers, bool]:
        """Uses whichever of weights, layers and types the order leaves open. Also tells whether Ctrl-C stopped it."""
