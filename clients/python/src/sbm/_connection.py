"""HTTP that sits out a service's restarts and busy spells."""

import os
import time
import uuid
from collections.abc import Callable
from contextlib import ExitStack
from datetime import datetime, timezone
from email.utils import parsedate_to_datetime
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

import requests

from ._errors import JobFailed, Refused, SbmError, Unavailable
from ._spelling import as_text, spell

PATIENCE_SECONDS = 300.0
FIRST_PAUSE_SECONDS = 0.25
LONGEST_PAUSE_SECONDS = 8.0

# The service may take minutes to read a large upload.
CONNECT_SECONDS, ANSWER_SECONDS = 15.0, 900.0
_PASSING_STATUSES = (429, 502, 503, 504)
_CURES_FOR_PROXY = {
    413: "A proxy in front of the service allows no upload this large. Compress the file, or have its limit raised.",
    504: "A proxy in front of the service gave up waiting. Have its time limit raised.",
}
_LOST = (requests.ConnectionError, requests.Timeout, requests.exceptions.ChunkedEncodingError)


class Connection:
    _login: tuple[str, str] | None = None

    def __init__(self, url: str, key: str | None) -> None:
        parts = urlsplit(url)
        if parts.scheme not in ("http", "https"):
            raise Refused("invalid-option", "server must be an address such as http://127.0.0.1:8080.")
        # Results and errors show the address, so a proxy's password is kept apart from it.
        self.url = parts._replace(netloc=parts.netloc.rpartition("@")[2]).geturl().rstrip("/")
        self._login = (unquote(parts.username), unquote(parts.password or "")) if parts.username else None
        self._key = key

    def __getstate__(self) -> dict[str, Any]:
        """A pickled result must give neither the key nor a password away."""
        return {"url": self.url, "_key": None}

    def check(self) -> None:
        """Finds a wrong address or key at once, and not after a long upload or minutes of retries."""
        self.json("GET", "networks?limit=1", retry_lost=False)

    def json(self, method: str, path: str, **arguments: Any) -> Any:
        try:
            return self.send(method, path, **arguments).json()
        except requests.JSONDecodeError:
            raise Unavailable("not-sbm", f"{self.url} does not answer as an Sbm service does. Check server.") from None

    def send(
        self, method: str, path: str, *, query: dict[str, Any] | None = None, body: Any = None,
        files: dict[str, Path] | None = None, wait: float = 0, retry_lost: bool = True, retry_faults: bool = False,
    ) -> requests.Response:
        """Every request is safe to repeat: a POST carries a key by which the service knows it again."""
        headers = {"Idempotency-Key": str(uuid.uuid4())} if method == "POST" else {}
        if wait:
            headers["Prefer"] = f"wait={wait}"
        parameters = [
            (name, as_text(item))
            for name, value in (query or {}).items() for item in (value if name == "tag" else [value])]
        # To requests, sending a file is part of connecting.
        timeouts = (ANSWER_SECONDS if files else CONNECT_SECONDS, ANSWER_SECONDS)

        def attempt() -> requests.Response:
            with ExitStack() as opened:
                parts = {part: opened.enter_context(file.open("rb")) for part, file in (files or {}).items()}
                # A file alone is streamed, where a form would be built in memory.
                content: Any = {"data": parts["file"]} if len(parts) == 1 else {"files": parts, "json": body}
                response = self._request(method, path, headers, params=parameters, timeout=timeouts, **content)
            return response

        return self._repeat(attempt, retry_lost, retry_faults)

    def try_to_delete(self, path: str) -> None:
        """For cleaning up, which must neither keep the user waiting nor hide the first error."""
        try:
            self._request("DELETE", path, {}, timeout=5)
        except requests.RequestException:
            pass

    def _repeat(
        self, attempt: Callable[[], requests.Response], retry_lost: bool, retry_faults: bool,
    ) -> requests.Response:
        pause, deadline = FIRST_PAUSE_SECONDS, None
        while True:
            try:
                response = attempt()
            except requests.RequestException as error:
                failure: SbmError = Unavailable(
                    "unreachable", f"Cannot reach {self.url}. Check server, and that the service runs. {error}")
                is_passing = retry_lost and isinstance(error, _LOST)
                delay = pause
            else:
                if response.status_code < 300:
                    return response
                failure = self._failure(response)
                # Storage is not freed by waiting.
                is_passing = response.status_code in _PASSING_STATUSES and failure.code != "storage-limit"
                is_passing |= retry_faults and response.status_code >= 500
                delay = max(pause, _retry_after(response))

            deadline = deadline or time.monotonic() + PATIENCE_SECONDS
            if not is_passing or time.monotonic() + delay > deadline:
                raise failure
            time.sleep(delay)
            pause = min(2 * pause, LONGEST_PAUSE_SECONDS)

    def _request(self, method: str, path: str, headers: dict[str, str], **arguments: Any) -> requests.Response:
        key = (self._key or os.environ.get("SBM_KEY") or "").strip()
        if not (key.isascii() and key.isprintable()):
            raise Refused("invalid-option", "The key has characters that no key has. Copy it again.")

        def authorize(request: requests.PreparedRequest) -> requests.PreparedRequest:
            """Given as a mere header, the key would lose to an entry in ~/.netrc."""
            request.headers["Authorization"] = f"Bearer {key}"
            return request

        # A proxy cannot reach this machine's own addresses.
        is_local = urlsplit(self.url).hostname in ("localhost", "127.0.0.1", "::1")
        proxies = dict.fromkeys(["http", "https", "all"], "") if is_local else None
        return requests.request(
            method, f"{self.url}/v1/{path}", headers=headers, auth=authorize if key else self._login,
            proxies=proxies, allow_redirects=False, **arguments)

    def _failure(self, response: requests.Response) -> SbmError:
        status = response.status_code
        if not response.headers.get("Content-Type", "").startswith("application/problem+json"):
            cure = _CURES_FOR_PROXY.get(status, "Check server.")
            return Unavailable("not-sbm", f"{self.url} answered {status} {response.reason}. {cure}")

        problem = response.json()
        if status == 401:
            return Refused(problem["code"], "The service needs a valid key. Give yours as key, or in SBM_KEY.")
        kind = Refused if status < 500 else JobFailed if status == 500 else Unavailable
        return kind(problem["code"], spell(problem["detail"]))


def _retry_after(response: requests.Response) -> float:
    value = response.headers.get("Retry-After", "0").strip()
    try:
        if value.isdigit():
            return int(value)
        return (parsedate_to_datetime(value) - datetime.now(timezone.utc)).total_seconds()
    except (TypeError, ValueError):
        return 0
