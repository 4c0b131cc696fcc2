"""Turns keywords into the fields of a request, with nodes under their names."""

import json
from collections.abc import Collection, Hashable, Iterable, Mapping
from typing import Any, TypeAlias

import pandas as pd

from ._errors import Refused
from ._names import Names
from ._results import Fit
from ._spelling import snake

Partition: TypeAlias = Fit | Mapping[Any, Hashable] | Iterable[Any]


def fields_of(options: dict[str, Any], names: Names) -> dict[str, Any]:
    given = {name: value for name, value in options.items() if value is not None}
    start, pairs = given.pop("start", None), given.pop("pairs", None)
    fields = {name: _plain(name, value) for name, value in given.items()}
    if "jobName" in fields:
        fields["name"] = fields.pop("jobName")
    if "tags" in fields:
        fields["tags"] = _tags(fields["tags"])
    if start is not None:
        fields.update(_levels(start, names))
    if pairs is not None:
        fields["pairs"] = [[names.name_of(source), names.name_of(target)] for source, target in _pairs(pairs)]
    return fields


def _tags(tags: Any) -> dict[str, str]:
    if not isinstance(tags, dict):
        raise Refused("invalid-option", 'tags must be a dict, such as {"site": "north"}.')
    return {key: str(value) for key, value in tags.items() if value is not None}


def _levels(partition: Any, names: Names) -> dict[str, Any]:
    if isinstance(partition, Fit):
        return {"levels": partition.levels, "levelNodes": names.names_of_earlier(partition.nodes.index.tolist())}

    nodes, groups = _nodes_and_groups(partition)
    codes = pd.factorize(pd.Series(groups, dtype=object).to_numpy())[0].tolist()
    if nodes is None:
        return {"levels": [codes]}
    if len(set(nodes)) < len(nodes):
        raise Refused("invalid-partition", "The partition has some nodes more than once. Give each node one group.")

    # A node whose group is missing is as one that was left out.
    known = [place for place, code in enumerate(codes) if code >= 0]
    return {
        "levels": [[codes[place] for place in known]],
        "levelNodes": names.names_of_earlier([nodes[place] for place in known]),
    }


def _nodes_and_groups(partition: Any) -> tuple[list[Hashable] | None, list[Hashable]]:
    """There are no nodes if the groups stand in the order of the network's."""
    if isinstance(partition, (pd.Series, Mapping)):
        return list(partition.keys()), [group for _, group in partition.items()]
    if isinstance(partition, (str, pd.DataFrame)) or not isinstance(partition, Iterable):
        raise Refused(
            "invalid-option",
            "A partition is an earlier fit, sample or prediction, a Series or a dict of groups, or a list.")

    # igraph's clusterings list numbers of vertices, which are not the nodes if those have names.
    items = list(getattr(partition, "membership", partition))
    if any(isinstance(item, str) or not isinstance(item, Collection) for item in items):
        return None, items
    return [node for group in items for node in group], [number for number, group in enumerate(items) for _ in group]


def _pairs(pairs: Any) -> Any:
    if not isinstance(pairs, pd.DataFrame):
        return pairs
    if {"source", "target"} <= set(pairs.columns):
        return zip(pairs["source"], pairs["target"])
    if list(pairs.index.names) == ["source", "target"]:
        return pairs.index
    raise Refused("invalid-option", "A table of pairs needs source and target, as its columns or its index.")


def _plain(name: str, value: Any) -> Any:
    """Turns NumPy's numbers and any collection into what JSON holds."""
    try:
        text = json.dumps(value, allow_nan=False, default=_as_builtin)
    except (TypeError, ValueError):
        cure = "must be text, a finite number, True, False or a list"
        raise Refused("invalid-option", f"{snake(name)} is {value!r}, but {cure}.") from None
    return json.loads(text)


def _as_builtin(value: Any) -> Any:
    return value.tolist() if hasattr(value, "tolist") else list(value)
