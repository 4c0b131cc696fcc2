import pickle

import networkx as nx
import pytest
from pandas.testing import assert_frame_equal, assert_series_equal

import sbm
from both_ways import assert_same, on_both
from sbm import _connection

TABLES = (sbm.Fit.groups, sbm.Fit.blocks, sbm.Fit.attributes, sbm.Fit.positions)


def views(tables, **division):
    return [lambda result, table=table: table(result, **division) for table in tables]


def test_the_communities_are_indexed_by_the_users_nodes(cliques):
    cliques.add_node("alone")
    results = on_both(sbm.fit, cliques)
    result = results[1]

    assert_same(results, lambda fit: fit.communities.to_frame(), *views(TABLES, by="communities"), sbm.Fit.positions)
    assert result.communities.index.tolist() == list(cliques) and result.communities["alone"] == -1
    assert result.communities.groupby(result.nodes.club).nunique().tolist() == [1, 1, 1]
    assert result.has_communities and result.find_communities().certainty is None
    assert [column for column in result.nodes if not column.startswith("level")] == ["club"]
    table = result.groups(by="communities")
    assert table.index.name == "community" and table["size"].tolist() == [8, 8, 8] and table.distinct.all()
    assert (1, "a") in table.members[result.communities["1"]]
    positions = result.positions(by="communities")
    assert_series_equal(positions.community, result.communities)
    assert positions.degree.tolist() == [degree for _, degree in cliques.degree]
    figures = [fit.figure(by="communities", group_names={2: "Reds"}) for fit in results]
    assert figures[0] == figures[1] and "Reds" in figures[1].svg and "3 communities" in figures[1].svg


def test_a_count_gives_exactly_so_many(cliques):
    results = on_both(sbm.fit, cliques)
    two = results[1].find_communities(2)

    assert_same(results, lambda fit: fit.find_communities(2).membership.to_frame(), *views(TABLES, count=2))
    assert two.membership.value_counts().to_dict() == {0: 16, 1: 8} and "2 communities" in repr(two)
    assert two.modularity == pytest.approx(nx.community.modularity(cliques, results[1].groups(count=2).index.map(
        lambda community: set(two.membership.index[two.membership == community]))))
    assert results[0].figure("matrix", count=2) == results[1].figure("matrix", count=2)
    assert not results[1].find_communities(24).supported


def test_a_sample_tells_how_sure_each_community_is(cliques):
    cliques.add_edges_from(("torn", node) for node in (9, 10, 11, 12, 17, 18, 19, 20))
    cliques.add_node("alone")
    results = on_both(sbm.sample, cliques)
    result, tables = results[1], (sbm.Sample.marginals, sbm.Sample.groups, sbm.Sample.positions)
    certainty = result.community_certainty

    assert_same(
        results, lambda sample: sample.community_certainty.to_frame(),
        *views(tables, by="communities"), *views(tables, count=2))
    assert certainty["torn"] < 0.9 < certainty[""] and certainty.isna()["alone"]
    torn = result.marginals(by="communities").loc["torn"].set_index("community").probability
    assert torn[result.communities["torn"]] == certainty["torn"] and torn.sum() == pytest.approx(1, abs=1e-3)


def test_communities_alone_are_fitted_without_the_types_of_a_two_mode_graph():
    graph = nx.disjoint_union_all([nx.complete_bipartite_graph(6, 6)] * 3)
    graph.add_edges_from([(0, 18), (12, 30), (24, 6)])
    results = on_both(sbm.fit, graph, structure="communities")

    assert_same(results, lambda fit: fit.communities.to_frame(), lambda fit: fit.nodes)
    assert not results[0].raw["useTypes"] and results[0].warnings == []
    assert results[0].communities.groupby(lambda node: node // 12).nunique().tolist() == [1, 1, 1]
    assert results[0].find_communities().count == 3


@pytest.mark.parametrize("graph, count", [(nx.complete_graph(6), 1), (nx.empty_graph(3), 0)])
def test_a_network_may_have_no_communities(server, graph, count):
    result = sbm.fit(graph, server=server)

    assert not result.has_communities and result.communities.tolist() == [count - 1] * len(graph)
    assert len(result.groups(by="communities")) == count


def test_a_prediction_has_communities_too(server, cliques):
    result = sbm.predict(cliques, top=1, effort="fast", server=server)

    assert result.has_communities and result.communities.nunique() == 3


def test_a_pickle_holds_the_communities_and_whatever_was_used(cliques, monkeypatch):
    result = sbm.sample(cliques, chains=2, samples=20, server="")
    two, copy = result.groups(count=2), pickle.loads(pickle.dumps(result))
    monkeypatch.setenv("SBM_COMMAND", "no-such-program")

    assert_series_equal(copy.communities, result.communities)
    assert_frame_equal(copy.groups(count=2), two)
    assert len(copy.groups(by="communities")) == 3 and len(copy.marginals(by="communities")) >= 24


def test_what_cannot_be_shown_is_refused(server, cliques):
    result = sbm.fit(cliques, server=server)

    for ask, cause in [
        (lambda: result.groups(1, by="communities"), "Leave one out"),
        (lambda: result.blocks(by="club"), 'must be "communities"'),
        (lambda: result.find_communities(2.5), "whole number"),
        (lambda: result.groups(count=25), "count is 25"),
        (lambda: result.figure(count=25), "count is 25"),
        (lambda: result.figure(count=2, group_names={2: "x"}), "from 0 to 1"),
        (lambda: sbm.compare(cliques, evidence=False, server=server).figure(by="communities"), "no communities"),
        (lambda: sbm.sample(cliques, structure="communities", server=server), "only for a fit"),
    ]:
        with pytest.raises(sbm.Refused, match=cause):
            ask()


def test_an_older_service_gives_groups_and_says_that_it_is_too_old_for_communities(cliques, monkeypatch):
    send = _connection.Connection.json

    def as_before(connection, method, path, **arguments):
        if "structure" in arguments.get("body", {}):
            raise sbm.Refused("unknown-field", "There is no field named structure. The fields are seed, effort.")
        answer = send(connection, method, path.replace("/communities", "/no-such-route"), **arguments)
        return {name: value for name, value in answer.items() if name not in ("structure", "communities")}

    monkeypatch.setattr(_connection.Connection, "json", as_before)
    result = sbm.fit(cliques)

    assert len(result.groups()) == 3
    for ask in [
        lambda: result.communities, lambda: result.has_communities, result.positions, lambda: result.blocks(count=2),
        lambda: result.figure(by="communities"), lambda: sbm.fit(cliques, structure="communities"),
    ]:
        with pytest.raises(sbm.Unavailable, match="service is too old to find communities"):
            ask()
