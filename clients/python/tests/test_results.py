import pickle
from xml.etree import ElementTree

import networkx as nx
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

import sbm
from both_ways import assert_same, on_both


def test_a_fit_finds_and_explains_the_groups(cliques, tmp_path):
    nx.set_edge_attributes(cliques, {edge: 1 + index % 3 for index, edge in enumerate(cliques.edges)}, "weight")
    results = on_both(sbm.fit, cliques, weight_cuts=[])
    result = pickle.loads(pickle.dumps(results[1]))

    assert_same(
        results, lambda fit: fit.nodes, sbm.Fit.groups, sbm.Fit.blocks, sbm.Fit.attributes, lambda fit: fit.groups(2))
    assert result.nodes.index.tolist() == list(cliques)
    assert result.nodes.groupby("club").level1.nunique().tolist() == [1, 1, 1]
    assert (result.has_structure, result.group_counts[0]) == (True, 3)
    assert result.attributes().adjusted_mutual_information["club"] == pytest.approx(1)
    group = result.groups().loc[result.nodes.at["1", "level1"]]
    assert set(group.members) == {node for node, club in cliques.nodes(data="club") if club == "club 0"}
    assert group.sentence.startswith("A community of 8 nodes")
    assert result.blocks()["count"].sum() == cliques.size()
    assert f"takes {result.bits:,.1f} bits" in repr(result) and "<table" in result._repr_html_()

    figures = [fit.figure("hierarchy", color_by="club", group_names={0: "Reds"}, title=False) for fit in results]
    figures[1].save(tmp_path / "figure.svg")
    assert figures[0] == figures[1] and "club 2" in figures[1]._repr_svg_()
    assert ElementTree.parse(tmp_path / "figure.svg").getroot().tag.endswith("svg")


def test_a_fit_checks_itself(cliques):
    results = on_both(sbm.fit, cliques)
    triangles = results[1].check().loc["triangles"]

    assert_same(results, sbm.Fit.check)
    assert (triangles.observed, triangles.explained) == (sum(nx.triangles(cliques).values()) // 3, True)
    assert results[1].groups().pieces.tolist() == [1, 1, 1]


def test_a_sample_runs_to_a_precision_and_has_error_bars(api, cliques):
    cliques.add_edges_from(("torn", node) for node in (9, 10, 11, 12, 17, 18, 19, 20))
    results = on_both(sbm.sample, cliques)
    result = results[1]

    assert_same(
        results, lambda sample: sample.nodes, sbm.Sample.marginals, sbm.Sample.groups, lambda sample: sample.edges,
        lambda sample: sample.trace, lambda sample: sample.number_of_groups)
    assert api(results[0].url.split("/v1/")[1])["options"]["precision"] == 0.05
    assert result.diagnostics["precision_reached"]
    torn, marginals = result.nodes.loc["torn"], result.marginals().loc["torn"].set_index("group")
    assert torn.certainty < 0.9 < result.nodes.at["", "certainty"] and 0 < torn.standard_error < 0.2
    assert marginals.loc[torn.level1].tolist() == [torn.certainty, torn.standard_error]
    assert marginals.probability.sum() == pytest.approx(1, abs=1e-3)
    assert set(map(frozenset, result.edges.index)) == set(map(frozenset, cliques.edges))
    assert result.edges.together[9, "torn"] < result.edges.together[9, 10]
    assert result.number_of_groups.standard_error[1] > 0
    assert results[0].figure("trace") == result.figure("trace")


def test_chains_of_a_fixed_length_take_the_place_of_the_precision(cliques):
    result = sbm.sample(cliques, chains=1, samples=20)

    assert len(result.trace) == 20
    assert result.nodes.certainty.notna().all() and result.nodes.standard_error.isna().all()
    assert result.marginals().standard_error.isna().all() and result.edges.standard_error.isna().all()


def test_a_comparison_has_a_row_for_each_model(cliques):
    results = on_both(sbm.compare, cliques, models=("ndc", "dc-uniform"), chains=2, samples=20)
    models = results[1].models

    assert_same(results, lambda comparison: comparison.models)
    assert models.index.tolist() == ["ndc", "dc-uniform"] and models.notna().all(axis=None)
    assert models.log10_odds_mdl[models.bits.idxmin()] == 0
    assert results[1].winner == models.bits.idxmin()
    assert results[0].figure() == results[1].figure()
    assert sbm.compare(cliques, evidence=False).models.ln_evidence.isna().all()


def test_a_prediction_finds_an_edge_that_was_taken_out(cliques):
    cliques.remove_edge("1", (1, "a"))
    asked = [(1, 20), ((1, "a"), "1"), (1, "1")]
    table = pd.DataFrame(asked, columns=["source", "target"])
    results = on_both(sbm.predict, cliques, top=3, pairs=table, effort="fast")
    result = results[1]

    assert_same(results, lambda links: links.missing, lambda links: links.doubtful, lambda links: links.pairs)
    assert set(result.missing.index[0]) == {"1", (1, "a")}
    assert result.pairs.index.tolist() == asked and result.pairs.present.tolist() == [False, False, True]
    assert len(result.doubtful) == 3 and result.validation["auc"] > 0.8


def test_new_nodes_join_the_groups_of_an_earlier_result(cliques, server):
    earlier = sbm.fit(cliques, seed=1)
    later = nx.Graph([("new", node) for node in range(17, 23)])
    later.add_edges_from(cliques.edges)
    later.remove_node(1)

    nodes = sbm.fit(later, start=earlier, keep_groups=True, server=server).nodes

    assert nodes.level1["new"] == nodes.level1[20] != nodes.level1["1"] == nodes.level1[2.5]


def test_any_form_of_a_partition_has_the_same_score(server, cliques):
    result = sbm.fit(cliques, nested=False, server=server)
    groups = result.nodes.level1
    sets = [set(groups.index[groups == group]) for group in range(3)]

    for partition in (result, groups.iloc[::-1], groups.map("club {}".format).to_dict(), sets, groups.tolist()):
        assert sbm.score(cliques, partition, nested=False, server=server) == pytest.approx(result.bits)
    assert sbm.score(cliques, [0] * 24, nested=False, server=server) > result.bits
    with pytest.raises(sbm.Refused, match="each node one group"):
        sbm.score(cliques, groups.iloc[1:], server=server)


def test_a_series_is_a_start_and_a_table_of_missing_edges_is_pairs(cliques):
    halves = pd.Series({node: place < 12 for place, node in enumerate(cliques)}).iloc[::-1]
    kept = sbm.fit(cliques, start=halves, keep_groups=True).nodes.level1
    missing = sbm.predict(cliques, top=3, effort="fast").missing

    assert (kept == kept.iloc[0]).tolist() == halves.iloc[::-1].tolist()
    assert set(sbm.predict(cliques, pairs=missing, effort="fast").pairs.index) == set(missing.index)


def test_a_draw_keeps_the_users_nodes_and_their_degrees(cliques):
    results = on_both(sbm.fit, cliques, name="three clubs")
    drawn = results[1].generate(seed=2, simple=True)

    assert_same(results, lambda fit: fit.generate(seed=2), lambda fit: fit.attribute("club"))
    assert dict(nx.Graph(zip(drawn.source, drawn.target)).degree) == dict(cliques.degree)
    assert results[0].network["name"] == "three clubs"


def test_a_warning_is_a_python_warning_at_the_users_line(server):
    with pytest.warns(sbm.SbmWarning, match="Set directed=True") as caught:
        result = sbm.fit(pd.DataFrame({"source": [0, 1], "target": [1, 2]}), server=server)

    assert [(warning.message.code, warning.filename) for warning in caught] == [("direction-assumed", __file__)]
    assert result.warnings == [warning.message for warning in caught]


def test_a_cure_is_the_keywords_that_mend_a_warning(server, cliques):
    options = {"chains": 1, "samples": 10, "seed": 3, "server": server}
    warning, = [warning for warning in sbm.sample(cliques, **options).warnings if warning.code == "not-converged"]

    cured = sbm.sample(cliques, **{**options, **warning.cure})

    assert "Run longer: precision=0.05, chains=None" in warning.detail
    assert cured.diagnostics["precision_reached"] and cured.seed == 3


def test_the_command_computes_a_table_when_it_is_asked_for_and_a_pickle_holds_them_all(cliques, monkeypatch):
    result = sbm.fit(cliques, server="")
    blocks, copy = result.blocks(), pickle.loads(pickle.dumps(result))
    monkeypatch.setenv("SBM_COMMAND", "no-such-program")

    assert_frame_equal(result.blocks(), blocks)
    assert len(copy.groups()) == 3
    with pytest.raises(sbm.Unavailable):
        result.attributes()


@pytest.mark.parametrize("options, code, cause", [
    ({"max_group": 2}, "unknown-field", "Did you mean max_groups?"),
    ({"use_layers": True}, "invalid-option", "use_layers"),
])
def test_a_refusal_has_its_code_and_cause_and_leaves_nothing_stored(api, server, options, code, cause):
    stored = api("networks?limit=1")

    with pytest.raises(sbm.Refused) as refusal:
        sbm.fit(nx.path_graph(3), server=server, **options)

    assert refusal.value.code == code and cause in refusal.value.detail
    assert api("networks?limit=1") == stored


def test_what_a_result_lacks_is_refused():
    result = sbm.fit(nx.path_graph(3))

    for ask, cause in [
        (lambda: result.groups(9), "from 1 to 1"),
        (lambda: result.figure("trace"), "network, hierarchy, matrix"),
        (lambda: result.figure(group_names={5: "x"}), "from 0 to 0"),
        (lambda: sbm.predict(nx.path_graph(3), pairs=[(0, "1")]), "no node '1'"),
        (lambda: sbm.fit(nx.path_graph("abc"), start=result), "shares no node"),
        (lambda: sbm.sample(nx.path_graph(3), precision=float("nan")), "precision is nan"),
    ]:
        with pytest.raises(sbm.Refused, match=cause):
            ask()


def test_a_result_can_be_deleted_from_the_service(api):
    result = sbm.fit(nx.path_graph(3))

    result.delete()
    result.delete()

    assert result.network["id"] not in [network["id"] for network in api("networks")["items"]]
