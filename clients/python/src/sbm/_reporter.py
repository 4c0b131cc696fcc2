"""What the user sees while a job runs."""

import inspect
import sys
import warnings
from itertools import takewhile
from pathlib import Path
from traceback import walk_stack
from typing import Any

from tqdm import tqdm

from ._errors import SbmWarning
from ._spelling import as_argument, keywords, spell

_PACKAGE = Path(__file__).parent

# Whoever turns one of these off needs no advice to use it.
_ADVICE_TO_USE = {
    "weights-ignored": "useWeights", "weights-unused": "useWeights", "negative-weights": "useWeights",
    "layers-unused": "useLayers", "types-unused": "useTypes", "times-unused": "useTimes",
}


class Reporter:
    """Draws the progress bar, and issues and keeps the warnings."""

    def __init__(self, kind: str, progress: bool | None, fields: dict[str, Any]) -> None:
        self.warnings: list[SbmWarning] = []
        self._kind = kind
        self._declined = {code for code, field in _ADVICE_TO_USE.items() if fields.get(field) is False}
        is_shown = _is_watched() if progress is None else progress
        self._bar = tqdm(
            desc=kind, total=1.0, leave=False, miniters=0, disable=not is_shown,
            bar_format="{percentage:3.0f}%|{bar:24}| {elapsed} {desc}")

    def progress(self, phase: str, fraction: float, best_bits: float | None) -> None:
        if not self._bar.disable:
            best = "" if best_bits is None else f", best {best_bits:,.1f} bits"
            self._bar.set_description_str(f"{self._kind}: {phase}{best}", refresh=False)
            self._bar.update(fraction - self._bar.n)

    def pass_on(self, warning: Any) -> None:
        """Issues one of the API's warnings. Its cure is added to a message that does not already give it."""
        if warning["code"] in self._declined:
            return
        message = spell(warning["message"])
        cure = keywords(warning["cure"]) if "cure" in warning else {}
        arguments = [as_argument(name, value) for name, value in cure.items()]
        if not all(argument in message for argument in arguments):
            message += f" {warning['cure']['label']}: {', '.join(arguments)}."
        issued = SbmWarning(warning["code"], message)
        issued.cure = cure or None
        self.warnings.append(issued)
        self._bar.clear()
        warnings.warn(issued, stacklevel=_depth_of_caller())

    def close(self) -> None:
        self._bar.close()


def _is_watched() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())


def _depth_of_caller() -> int:
    """A warning should point at the user's line, however deep in the package it arose."""
    files = (Path(frame.f_code.co_filename) for frame, _ in walk_stack(inspect.currentframe()))
    return len(list(takewhile(lambda file: _PACKAGE in file.parents, files)))
