"""Times, and two results side by side."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import sbm
from both_ways import assert_same, on_both


@pytest.fixture
def letters():
    """Three offices of 20, of which the last two merge in 2004."""
    random, rows = np.random.default_rng(1), []
    for year in range(2000, 2008):
        office = np.minimum(np.arange(60) // 20, 2 if year < 2004 else 1)
        linked = random.random((60, 60)) < np.where(office[:, None] == office, 0.25, 0.01)
        rows += [(*pair, pd.Timestamp(year, 6, 15)) for pair in np.argwhere(np.triu(linked, 1)).tolist()]
    return pd.DataFrame(rows, columns=["source", "target", "date"])


def test_periods_have_the_users_nodes_and_dates(letters):
    results = on_both(sbm.fit, letters, use_times=True, window="P1Y")
    periods = results[1].periods

    assert_same(results, *(lambda fit, name=name: getattr(fit.periods, name) for name in ("spans", "communities")))
    assert periods.spans["count"].to_dict() == {pd.Timestamp("2000"): 3, pd.Timestamp("2004"): 2}
    assert periods.communities.loc[[20, 40]].nunique().tolist() == [2, 1]
    assert (len(periods.movers), set(periods.movers["at"])) == (20, {pd.Timestamp("2004")})
    assert results[0].figure("timeline").svg == results[1].figure("timeline").svg


def test_a_graph_keeps_its_times_and_uses_them_only_when_asked(letters):
    edges = letters.assign(seen=letters.date.dt.year)
    graph = nx.from_pandas_edgelist(edges, edge_attr=True, create_using=nx.MultiGraph)

    warning, = [warning for warning in sbm.fit(graph).warnings if warning.code == "times-unused"]

    assert sbm.fit(graph, time="seen", **warning.cure).periods.spans.index.tolist() == [2000, 2004]


def test_two_results_are_set_side_by_side(letters, server):
    early, late = (sbm.fit(part, weights="count", use_weights=False, server=server)
                   for _, part in letters.groupby(letters.date >= "2004"))

    agreement = early.agreement(late, by="communities")

    assert (agreement.changed, agreement.shared_nodes, len(agreement.movers)) == (True, 60, 20)
    assert agreement.membership[agreement.movers.index].tolist() == [2] * 20
    assert not late.agreement(late).changed


def test_results_from_a_service_and_from_the_command_cannot_be_compared(cliques):
    there, here = on_both(sbm.fit, cliques)

    with pytest.raises(sbm.Refused, match="one service"):
        there.agreement(here)
