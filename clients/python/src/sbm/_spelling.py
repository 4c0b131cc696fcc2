"""The API's `maxGroups` is Python's `max_groups`, and the command's `--max-groups`."""

import re
from typing import Any

# A message names an option in camel case, or as name=value. What stands in quotes is the user's own.
_MENTION = re.compile(
    r"(?<!\w)'[^']*'"
    r"|(?P<field>\b[a-z]+[A-Z]\w*)"
    r"|(?<=\w=)(?P<constant>true|false)\b"
    r"|(?<=\w=)(?P<word>[a-z]+)\b"
)


def camel(name: str) -> str:
    return re.sub(r"_([a-z])", lambda letter: letter[1].upper(), name)


def snake(name: str) -> str:
    return re.sub(r"[A-Z]", lambda letter: "_" + letter[0].lower(), name)


def flag(name: str) -> str:
    return "--" + snake(name).replace("_", "-")


def as_text(value: object) -> str:
    """A value as a query string or a flag takes it."""
    text = str(value)
    return text.lower() if isinstance(value, bool) else text


def spell(message: str) -> str:
    """Spells the names of options in a message as Python's keywords."""
    return _MENTION.sub(_in_python, re.sub(r"(^|Set )key(?= to | is |=)", r"\1nodeKey", message))


def keywords(cure: Any) -> dict[str, Any]:
    """The API's cure for a warning, as keyword arguments."""
    return {snake(name): value for name, value in {**cure["reading"], **cure["job"]}.items()}


def as_argument(name: str, value: Any) -> str:
    return f'{name}="{value}"' if isinstance(value, str) else f"{name}={value}"


def _in_python(mention: re.Match[str]) -> str:
    if mention["field"]:
        return snake(mention[0])
    if mention["constant"]:
        return mention[0].capitalize()
    return f'"{mention[0]}"' if mention["word"] else mention[0]
