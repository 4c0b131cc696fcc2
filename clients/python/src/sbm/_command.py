"""Runs a job with no service, through the `sbm` command."""

import io
import json
import os
import shutil
import subprocess
import sys
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile
from typing import IO, Any, cast
from urllib.parse import quote

from ._backend import Answers, Order
from ._errors import JobFailed, Refused, Unavailable, in_different_places
from ._inputs import Upload
from ._reporter import Reporter
from ._spelling import as_text, flag, spell

_EXIT_CODES_OF_REFUSAL = (2, 3)
_ENGINE = Path(__file__).with_name("_engine")


class Command:
    def __init__(self) -> None:
        # A missing command should be known before a large network is written out.
        _find_program()

    def preview(self, upload: Upload) -> Any:
        return _answer("read", upload.file, _flags_of(upload), lambda _: None)

    def score(self, order: Order, reporter: Reporter) -> Any:
        with TemporaryDirectory(prefix="sbm-") as folder:
            return _answer("score", order.upload.file, _flags_of_order(order, folder), partial(_report, reporter))

    def run(self, order: Order, reporter: Reporter) -> tuple[Answers, bool]:
        with TemporaryDirectory(prefix="sbm-") as folder:
            file, output = order.upload.file, Path(folder, "result.zip")
            options = {**_flags_of_order(order, folder), "output": output, "lean": True, "stopWithInput": True}
            interrupted = _execute(order.kind, file, options, partial(_report, reporter))
            return _Archive(order.kind, output.read_bytes(), is_lean=True), interrupted


def _flags_of(upload: Upload) -> dict[str, Any]:
    flags = {**upload.reading, "nodes": upload.nodes_file}
    # The command stores no network, so it has no name to give it.
    return {name: value for name, value in flags.items() if value is not None and name != "name"}


def _flags_of_order(order: Order, folder: str) -> dict[str, Any]:
    request = Path(folder, "request.json")
    request.write_text(json.dumps(order.fields), encoding="utf-8")
    return {**_flags_of(order.upload), "request": request, "useAll": True}


def _report(reporter: Reporter, message: Any) -> None:
    if progress := message.get("progress"):
        reporter.progress(progress["phase"], progress["fraction"], progress["bestBits"])
    elif warning := message.get("warning"):
        reporter.pass_on(warning)


@dataclass(frozen=True)
class _Archive:
    """The command's .zip output. It is held in memory, so a result leaves no file behind and can be pickled."""

    kind: str
    content: bytes
    is_lean: bool = False
    """Whether it lacks the answers that the command can compute from it."""

    @property
    def url(self) -> None:
        return None

    def get(self, route: str) -> Any:
        return self.get_each([route])[0]

    def get_each(self, routes: list[str]) -> list[Any]:
        entries = {route: route.replace("?", ".") + ".json" for route in routes}
        with zipfile.ZipFile(io.BytesIO(self.content)) as archive:
            held = {route: archive.read(entry) for route, entry in entries.items() if entry in archive.namelist()}
        if lacking := [route for route in routes if route not in held and route not in self._computed]:
            self._computed.update(zip(lacking, self._outputs([".json"] * len(lacking), {"answer": lacking})))
        return [json.loads(held.get(route) or self._computed[route]) for route in routes]

    def ask(self, route: str) -> Any:
        return json.loads(self._outputs([".json"], {"answer": route})[0])

    def ask_beside(self, route: str, other: Answers) -> Any:
        if not isinstance(other, _Archive):
            raise in_different_places()
        with TemporaryDirectory(prefix="sbm-") as folder:
            saved = Path(folder, "other.zip")
            saved.write_bytes(other.content)
            return self.ask(f"{route}&with={quote(str(saved), safe='')}")

    def figure(self, name: str, options: dict[str, Any]) -> str:
        return self._outputs([".svg"], {**options, "figure": name})[0].decode()

    def rename(self, route: str, names: dict[int, str | None]) -> None:
        raise Refused("invalid-option", "Only a service keeps the names of groups. Give group_names to figure instead.")

    def delete(self) -> None:
        pass

    def __getstate__(self) -> dict[str, Any]:
        """A pickle may be opened where there is no command, so it gets the usual tables, and any that were used."""
        content = self._outputs([".zip"], {})[0] if self.is_lean else self.content
        return {"kind": self.kind, "content": content, "_computed": self._computed}

    @cached_property
    def _computed(self) -> dict[str, bytes]:
        return {}

    def _outputs(self, endings: list[str], options: dict[str, Any]) -> list[bytes]:
        with TemporaryDirectory(prefix="sbm-") as folder:
            saved = Path(folder, "result.zip")
            saved.write_bytes(self.content)
            outputs = [Path(folder, f"output{place}{ending}") for place, ending in enumerate(endings)]
            flags = {**options, "saved": True, "output": outputs, "stopWithInput": True}
            if _execute(self.kind, saved, flags, lambda _: None):
                raise KeyboardInterrupt
            return [output.read_bytes() for output in outputs]


def _find_program() -> str:
    chosen = os.environ.get("SBM_COMMAND")
    # A wheel for a platform holds the command. A notebook often lacks the PATH to which `dotnet tool install` adds it.
    folders = [str(_ENGINE), os.environ.get("PATH", ""), os.path.expanduser("~/.dotnet/tools")]
    if program := shutil.which(chosen) if chosen else _first_in(folders):
        return program
    cause = f"SBM_COMMAND is '{chosen}', which is no program." if chosen else "This package lacks the sbm command."
    raise Unavailable("no-command", f"{cause} Install the wheel for your system, which holds it; or put its path in "
                      "SBM_COMMAND; or name a service as server or in SBM_URL.")


def _first_in(folders: list[str]) -> str | None:
    return next(filter(None, (shutil.which("sbm", path=folder) for folder in folders)), None)


def _answer(command: str, file: Path, options: dict[str, Any], report: Callable[[Any], None]) -> Any:
    """For a command that prints JSON, and has no best so far to stop with."""
    with TemporaryFile() as printed:
        _execute(command, file, options, report, printed)
        printed.seek(0)
        return json.load(printed)


def _execute(
    command: str, file: Path, options: dict[str, Any], report: Callable[[Any], None], printed: IO[bytes] | None = None,
) -> bool:
    """Tells whether Ctrl-C stopped it. A second Ctrl-C gives up its outputs."""
    repeated = {name: value if isinstance(value, list) else [value] for name, value in options.items()}
    flags = [f"{flag(name)}={as_text(value)}" for name, values in repeated.items() for value in values]
    errors: list[Any] = []

    def listen(lines: IO[bytes]) -> None:
        for line in lines:
            message = _parse(line)
            if "error" in message:
                errors.append(message["error"])
            report(message)

    interrupted = False
    with _start([_find_program(), command, str(file), "--json-messages", *flags], printed) as process:
        pipe, messages = cast(IO[bytes], process.stdin), cast(IO[bytes], process.stderr)
        try:
            try:
                listen(messages)
            except KeyboardInterrupt:
                if "stopWithInput" not in options:
                    raise
                interrupted = True
                pipe.close()
                listen(messages)
            status = process.wait()
        finally:
            process.kill()

    # 130 is the command's own word for a stop, and its outputs then hold the best so far.
    if status == 0 or (status == 130 and interrupted):
        return interrupted
    if interrupted:
        raise KeyboardInterrupt
    code = errors[-1]["code"] if errors else "failed"
    detail = " ".join(error["detail"] for error in errors) or f"The sbm command ended with the status {status}."
    raise (Refused if status in _EXIT_CODES_OF_REFUSAL else JobFailed)(code, spell(detail))


def _start(arguments: list[str], printed: IO[bytes] | None) -> "subprocess.Popen[bytes]":
    # Apart from our terminal, or a Ctrl-C would reach it twice.
    apart: dict[str, Any] = {"start_new_session": True}
    if sys.platform == "win32":
        apart = {"creationflags": subprocess.CREATE_NO_WINDOW}
    return subprocess.Popen(
        arguments, stdin=subprocess.PIPE, stdout=printed or subprocess.DEVNULL, stderr=subprocess.PIPE, **apart)


def _parse(line: bytes) -> dict[str, Any]:
    """A crash, or a command line that cannot be parsed, is told in plain text."""
    text = line.decode(errors="replace").strip()
    try:
        return dict(json.loads(text))
    except (TypeError, ValueError):
        return {"error": {"code": "failed", "detail": text}}
