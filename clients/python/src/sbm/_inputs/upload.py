"""A network that is ready to be sent."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from .._names import Names

Reading = dict[str, Any]


@dataclass
class Upload:
    file: Path
    reading: Reading
    """The options, as the API spells them."""
    names: Names
    nodes_file: Path | None = None
    attributes: pd.DataFrame | None = None
    """The user's own values, by the names of the nodes. None for a file."""
    of_table_of_nodes: Reading = field(default_factory=dict)
    """The options that a table of nodes takes, unless the user gives others."""
    shape: tuple[int, ...] | None = None
    """That of a matrix, whose rows a table of nodes may name in their order."""


Preview = Callable[[Upload], Any]
"""Asks Sbm how it would read an upload."""
