"""A result in plain words."""

from collections.abc import Iterator
from typing import Any

from .._spelling import reword


def summarize(result: dict[str, Any], network: dict[str, Any]) -> str:
    return "\n".join([_data(result, network), *_findings(result)])


def _data(result: dict[str, Any], network: dict[str, Any]) -> str:
    direction = "directed" if network["directed"] else "undirected"
    used = [name for name in ("weights", "layers", "types") if result[f"use{name.capitalize()}"]]
    using = f", using its {' and '.join(used)}" if used else ""
    size = f"{network['node_count']:,} nodes and {network['edge_count']:,} {direction} edges"
    return f"A network of {size}{using}. Seed {result['seed']}."


def _findings(result: dict[str, Any]) -> Iterator[str]:
    is_cut_short = any(warning["code"] == "stopped-early" for warning in result["warnings"])
    if is_cut_short:
        yield "The run was cut short, so this is only the best so far."
    if "verdict" in result:
        yield reword(result["verdict"])
    elif result["hasStructure"]:
        yield _groups(result)
    elif not is_cut_short:
        yield "No group structure was found."

    for subject in ("weights", "layers"):
        if (bears := result.get(f"{subject}BearOnGroups")) is not None:
            yield f"The {subject} {'bear' if bears else 'do not bear'} on the groups."

    if (posterior := result.get("posterior")) and posterior["draws"]:
        lowest = posterior["groupCounts"][0]
        spread = f"{lowest['mean']:.1f}, give or take {lowest['sd']:.1f}"
        yield f"Over {posterior['draws']:,} draws the number of groups is {spread}."
        yield reword(posterior["diagnostics"]["advice"])


def _groups(result: dict[str, Any]) -> str:
    counts, bits = result["groupCounts"], result["descriptionLength"]["bits"]
    levels = f" ({' > '.join(map(str, counts))} by level)" if len(counts) > 1 else ""
    gain = result["oneGroupBits"] - bits
    saving = f"{abs(gain):,.1f} {'more' if gain < 0 else 'fewer'}"
    return f"{counts[0]:,} groups{levels} take {bits:,.1f} bits, {saving} than no structure."
