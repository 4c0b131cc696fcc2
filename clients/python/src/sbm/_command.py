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
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO, Any, cast

from ._backend import Answers, Order
from ._errors import JobFailed, Refused, Unavailable
from ._reporter import Reporter
from ._spelling import as_text, flag, spell

_EXIT_CODES_OF_REFUSAL = (2, 3)


class Command:
    def __init__(self) -> None:
        # A missing command should be known before a large network is written out.
        _find_program()

    def run(self, order: Order, reporter: Reporter) -> tuple[Answers, bool]:
        def report(message: Any) -> None:
            if progress := message.get("progress"):
                reporter.progress(progress["phase"], progress["fraction"], progress["bestBits"])
            elif warning := message.get("warning"):
                reporter.pass_on(warning)

        with TemporaryDirectory(prefix="sbm-") as folder:
            request, output = Path(folder, "request.json"), Path(folder, "result.zip")
            request.write_text(json.dumps(order.fields), encoding="utf-8")
            options = {**order.reading, "request": request, "output": output, "useAll": True, "lean": True}
            if order.nodes_file:
                options["nodes"] = order.nodes_file
            interrupted = _execute(order.kind, order.file, options, report)
            return _Archive(order.kind, output.read_bytes(), is_lean=True), interrupted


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

    def figure(self, name: str, options: dict[str, Any]) -> str:
        return self._outputs([".svg"], {**options, "figure": name})[0].decode()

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
            if _execute(self.kind, saved, {**options, "saved": True, "output": outputs}, lambda _: None):
                raise KeyboardInterrupt
            return [output.read_bytes() for output in outputs]


def _find_program() -> str:
    chosen = os.environ.get("SBM_COMMAND")
    # A notebook often lacks the PATH to which `dotnet tool install` adds its folder.
    tools = os.path.expanduser("~/.dotnet/tools")
    if program := shutil.which(chosen) if chosen else shutil.which("sbm") or shutil.which("sbm", path=tools):
        return program
    cause = f"SBM_COMMAND is '{chosen}', which is no program." if chosen else "The sbm command is not on the PATH."
    raise Unavailable(
        "no-command", f"{cause} Install it and put its path in SBM_COMMAND, or name a service as server or in SBM_URL.")


def _execute(kind: str, file: Path, options: dict[str, Any], report: Callable[[Any], None]) -> bool:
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
    with _start([_find_program(), kind, str(file), "--json-messages", "--stop-with-input", *flags]) as process:
        pipe, messages = cast(IO[bytes], process.stdin), cast(IO[bytes], process.stderr)
        try:
            try:
                listen(messages)
            except KeyboardInterrupt:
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


def _start(arguments: list[str]) -> "subprocess.Popen[bytes]":
    # Apart from our terminal, or a Ctrl-C would reach it twice.
    apart: dict[str, Any] = {"start_new_session": True}
    if sys.platform == "win32":
        apart = {"creationflags": subprocess.CREATE_NO_WINDOW}
    return subprocess.Popen(
        arguments, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, **apart)


def _parse(line: bytes) -> dict[str, Any]:
    """A crash, or a command line that cannot be parsed, is told in plain text."""
    text = line.decode(errors="replace").strip()
    try:
        return dict(json.loads(text))
    except (TypeError, ValueError):
        return {"error": {"code": "failed", "detail": text}}
