"""The API's `maxGroups` is Python's `max_groups`, and the command's `--max-groups`."""

import re

# What stands in quotes is the user's own, and is left alone.
_MENTION = re.compile(
    r"(?<!\w)'[^']*'"
    r"|(?P<field>\b[a-z]+[A-Z]\w*)"
    r"|(?:(?<=\w=)|(?<= to ))(?P<constant>true|false|none)\b"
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


def reword(message: str) -> str:
    """Puts a message that was written for the API in Python's terms."""
    return _MENTION.sub(_in_python, message).replace("This route takes", "A job takes")


def _in_python(mention: re.Match[str]) -> str:
    if mention["field"]:
        return snake(mention[0])
    if mention["constant"]:
        return mention[0].capitalize()
    return f'"{mention[0]}"' if mention["word"] else mention[0]
