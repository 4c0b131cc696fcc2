"""What can go wrong, and what is worth a warning."""

from typing import Any


class _Coded(Exception):
    def __init__(self, code: str, detail: str) -> None:
        super().__init__(code, detail)
        self.code = code
        self.detail = detail

    def __str__(self) -> str:
        return f"{self.detail} ({self.code})"


class SbmError(_Coded):
    """`code` is stable, and `detail` names the cause and the cure."""


class Refused(SbmError, ValueError):
    """The network, an option or the key was not accepted."""


class JobFailed(SbmError):
    """The job was accepted, but ended with no result."""


class Unavailable(SbmError):
    """The service or the command cannot be reached, or is too old."""


def too_old_for_communities(url: str | None) -> Unavailable:
    which = "This service" if url else "The sbm command"
    return Unavailable("too-old", f"{which} is too old to find communities. Upgrade it, or use the groups.")


class SbmWarning(_Coded, UserWarning):
    """A guess about the network, or a doubt about the result. `code` is stable."""

    cure: dict[str, Any] | None = None
    """The keyword arguments that would mend it, if there are any. All others stay as they were."""


class Interrupted(KeyboardInterrupt):
    """Ctrl-C stopped the job. `result` is its best so far."""

    def __init__(self, result: Any) -> None:
        super().__init__("The job was stopped. Its best so far is this exception's result: sys.last_value.result")
        self.result = result


def in_different_places() -> Refused:
    return Refused("invalid-option", "The two results must come from one service, or both from the command.")
