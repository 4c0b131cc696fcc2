"""What Sbm stored is read back from it, and set beside what was given."""

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import requests
import scipy.sparse

import sbm
from sbm._inputs import READING_OPTIONS


@pytest.fixture
def send(api):
    def fit_and_read_back(network, **options):
        result = sbm.fit(network, effort="fast", **options)
        stored = api(f"networks/{result.network['id']}/edges")
        nodes = dict(zip(stored["nodes"], result.nodes.index))
        stored["edges"] = [(nodes[source], nodes[target]) for source, target in stored["edges"]]
        return result, stored

    return fit_and_read_back


def codes(result):
    return [warning.code for warning in result.warnings]


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_a_networkx_graph_survives_the_trip(send, kind):
    graph = kind()
    graph.add_node("alone", age=np.int64(31), kind=np.True_, position=(0, 1))
    graph.add_node(1, age=float("nan"), kind=False)
    graph.add_edge(1, "1", weight=np.float32(0.5), layer=2)
    graph.add_edge(1, "1", weight=0, layer="1")
    graph.add_edge("1", (1, 2), weight=-2, layer=2)
    graph.add_edge((1, 2), (1, 2), weight=True, layer="1")

    result, stored = send(graph)

    assert result.nodes.index.tolist() == list(graph)
    assert (stored["directed"], stored["edges"]) == (graph.is_directed(), list(graph.edges()))
    assert stored["weights"] == [weight for _, _, weight in graph.edges(data="weight")]
    assert pd.factorize(pd.Series(stored["layers"]))[0].tolist() == [0, 1, 0, 1][:graph.size()]
    assert {name: list(map(str, values)) for name, values in stored["attributes"].items()} == {
        "age": ["31", "None", "None", "None"], "kind": ["True", "False", "None", "None"]}
    assert result.nodes.at["alone", "position"] == (0, 1)
    assert result.raw["useWeights"] and result.raw["useLayers"] and not result.raw["useTypes"]
    assert not {"weights-ignored", "negative-weights"} & set(codes(result))


def test_tuples_of_one_length_can_be_looked_up():
    nodes = sbm.fit(nx.grid_2d_graph(2, 3)).nodes

    assert nodes.index.tolist() == list(nx.grid_2d_graph(2, 3))
    assert nodes.loc[(1, 2)].level1 == 0


def test_an_igraph_graph_gives_its_names_types_and_weights(send):
    graph = igraph.Graph.Bipartite([0, 0, 1, 1], [(0, 2), (1, 2), (1, 3)])
    graph.es[0]["weight"] = 3
    unnamed, _ = send(graph)
    graph.vs["name"] = ["ann", "bob", "chess", "choir"]

    result, stored = send(graph)

    assert unnamed.nodes.index.tolist() == [0, 1, 2, 3]
    assert stored["edges"] == [("ann", "chess"), ("bob", "chess"), ("bob", "choir")]
    assert (stored["types"], stored["weights"]) == (["False", "False", "True", "True"], [3, 1, 1])
    assert result.raw["useTypes"] and codes(result) == ["weights-missing"]


def test_the_sides_of_networkx_are_types_but_a_mere_label_is_not():
    labelled = nx.path_graph(3)
    nx.set_node_attributes(labelled, {0: "a", 1: "a", 2: "b"}, "type")

    assert sbm.fit(nx.davis_southern_women_graph()).groups().groupby("type")["size"].sum().tolist() == [18, 14]
    assert not sbm.fit(labelled).raw["useTypes"]
    assert sbm.fit(labelled, type="type").raw["useTypes"]


def test_other_fields_can_be_chosen_and_each_can_be_turned_off(send):
    graph = nx.MultiGraph([(0, 1, {"cost": 2, "year": 1990, "weight": 7}), (0, 1, {"cost": 3, "year": 1991})])

    _, stored = send(graph, weight="cost", layer="year", simplify=True)

    assert (stored["weights"], stored["layers"]) == ([2, 3], ["1990", "1991"])
    assert not sbm.fit(graph, weight=None).network["has_weights"]
    assert not {"weights-unused", "weights-ignored"} & set(codes(sbm.fit(graph, use_weights=False)))
    assert send(graph, weight=None, weights="count")[1]["weights"] == [2]


def test_nodes_that_were_left_out_do_not_shift_the_others():
    graph = nx.Graph()
    graph.add_nodes_from([("alone", {"age": 1}), (5, {"age": 2}), (6, {"age": 3})])
    graph.add_edge(5, 6)

    assert sbm.fit(graph, largest_component=True).nodes.age.to_dict() == {5: 2, 6: 3}


@pytest.mark.parametrize("form", [np.array, scipy.sparse.csr_matrix, scipy.sparse.coo_array])
@pytest.mark.parametrize("cells, directed, edges, weights", [
    ([[4, 0.3, 0], [0.1 + 0.2, 0, 0], [0, 0, 0]], False, [(0, 0), (0, 1)], [4, 0.3]),
    ([[0, 2], [-3, 0]], True, [(0, 1), (1, 0)], [2, -3]),
    ([[False, False], [True, False]], False, [(1, 0)], None),
    ([[0.5, 0, 0], [0, 0, 5]], False, [(("row", 0), ("column", 0)), (("row", 1), ("column", 2))], [0.5, 5]),
])
def test_a_matrix_is_read_by_its_shape_and_symmetry(send, form, cells, directed, edges, weights):
    result, stored = send(form(np.array(cells)))

    assert (stored["directed"], stored["edges"], stored.get("weights")) == (directed, edges, weights)
    assert result.raw["useTypes"] == (len(cells) != len(cells[0]))
    assert len(result.nodes) == len(cells) + (len(cells[0]) if result.raw["useTypes"] else 0)


def test_a_sparse_matrix_is_summed_and_left_unchanged(send):
    matrix = scipy.sparse.coo_matrix(([1, 2, 0, 4], ([0, 0, 1, 1], [1, 1, 1, 0])))

    _, stored = send(matrix)

    assert (stored["edges"], stored["weights"], matrix.nnz) == ([(0, 1), (1, 0)], [3, 4], 4)
    assert sbm.fit(np.eye(2), bipartite=True).nodes.type.tolist() == ["row", "row", "column", "column"]


def test_a_labelled_matrix_keeps_its_labels(send):
    square = pd.DataFrame([[2, 0], [0, 2]], index=["a", "b"], columns=["b", "a"])
    visits = pd.DataFrame([[1, 0], [1, 1]], index=["bee", "fly"], columns=["rose", "iris"])

    assert send(square)[1]["edges"] == [("a", "b")]
    assert send(visits, layout="matrix")[1]["edges"] == [("bee", "rose"), ("fly", "rose"), ("fly", "iris")]


def test_a_table_gives_its_edges_and_a_table_of_nodes_adds_to_them(send):
    edges = pd.DataFrame({"Weight": [2, 2, 0.5], "From": [7, 7, 8], "To": [8, 8, 8], "layer": list("xyx"), "note": "x"})
    people = pd.DataFrame({"age": [40, 30]}, index=[9, 7])

    result, stored = send(edges.set_axis([5, 5, 3]), nodes=people, directed=True)

    assert (stored["directed"], stored["edges"]) == (True, [(7, 8), (7, 8), (8, 8)])
    assert (stored["weights"], stored["layers"]) == ([2, 2, 0.5], ["x", "y", "x"])
    assert result.nodes.age.fillna(0).to_dict() == {7: 30, 8: 0, 9: 40}
    assert {"columns-ignored", "undeclared-nodes"} <= set(codes(result))


def test_a_table_may_have_two_sides_or_mirrored_rows_or_gaps(send):
    ratings = pd.DataFrame({"user": [1, 2], "film": [1, 1]})
    visits = pd.DataFrame([(bee, flower) for bee in "abc" for flower in range(4)], columns=["bee", "flower"])
    mirrored = pd.DataFrame([("a", "b"), ("b", "a"), ("a", None)])

    assert send(ratings, bipartite=True)[1]["edges"] == [(("user", 1), ("film", 1)), (("user", 2), ("film", 1))]
    assert send(visits)[1]["types"] == ["bee", *["flower"] * 4, "bee", "bee"]
    result, stored = send(mirrored, skip_bad_rows=True)
    assert stored["edges"] == [("a", "b")]
    assert codes(result) == ["bad-rows-skipped", "direction-assumed", "mirrored-edges-merged"]


def test_the_ends_may_be_two_rows_of_an_array_or_the_index_of_a_table(send):
    edges = [(5, 6), (6, 7), (7, 8), (8, 5)]
    summed = pd.DataFrame(edges * 2, columns=["from", "to"]).assign(weight=1.5).groupby(["from", "to"]).sum()

    assert send(np.array(edges).T)[1]["edges"] == edges
    assert (send(summed)[1]["edges"], send(summed.weight)[1]["weights"]) == (edges, [3] * 4)


def test_an_undirected_graph_with_each_edge_twice_has_each_once(send):
    ring = [(node, (node + 1) % 12) for node in range(12)]

    result, stored = send(igraph.Graph(ring + ring))

    assert (len(stored["edges"]), codes(result)[0]) == (12, "mirrored-edges-merged")
    assert len(send(igraph.Graph(ring + ring), merge_mirrored=False)[1]["edges"]) == 24


def test_a_matrix_takes_its_names_from_a_table_with_a_row_for_each(server):
    cells = pd.DataFrame({"batch": pd.Categorical([1, 2] * 12)}, index=[f"cell-{23 - cell}" for cell in range(24)])
    matrix = scipy.sparse.csr_matrix(nx.to_numpy_array(nx.ring_of_cliques(3, 8)))

    result = sbm.fit(matrix, nodes=cells, server=server)

    assert result.communities.index.tolist() == cells.index.tolist()
    assert result.communities.groupby(np.arange(24) // 8).nunique().tolist() == [1, 1, 1]
    assert result.nodes.batch.tolist() == cells.batch.tolist()
    assert result.attribute("batch", by="communities")["count"].tolist() == [4] * 6


def test_a_sparse_table_is_a_matrix_with_its_labels(send):
    table = pd.DataFrame([[np.nan, 2.5], [1.5, np.nan]], ["a", "b"], ["a", "b"]).astype(pd.SparseDtype(float))

    stored = send(table)[1]

    assert (stored["edges"], stored["weights"]) == ([("a", "b"), ("b", "a")], [2.5, 1.5])


def test_the_columns_of_a_result_can_be_fed_back_again_and_again(cliques):
    result = sbm.fit(cliques)
    for _ in range(2):
        result = sbm.fit(cliques, nodes=result.nodes)

    assert result.nodes.filter(like="level1").shape == (24, 3)
    assert result.nodes.index.tolist() == list(cliques)


def test_long_whole_numbers_survive_a_gap():
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: 2**60 + 1, 1: 2**60 + 2}, "ring")

    assert sbm.fit(graph).nodes.ring.tolist()[:2] == [2**60 + 1, 2**60 + 2]


@pytest.mark.parametrize("network, options, code", [
    (nx.Graph([(0, 1, {"weight": 2}), (1, 2, {"weight": float("nan")})]), {}, "weights-missing"),
    (nx.Graph([(0, 1, {"weight": 1}), (1, 2, {"weight": "heavy"})]), {}, "weights-unreadable"),
    (nx.Graph([(0, 1, {"layer": "x"}), (1, 2)]), {}, "layers-missing"),
    (nx.Graph([(0, 1, {"relation": ["kin", "work"]})]), {}, "columns-ignored"),
    (nx.path_graph(2), {"directed": True}, "direction-overridden"),
    (np.array([[0, np.nan], [1, 0]]), {}, "weights-missing"),
    (np.array([[0, 1], [1, 2], [2, 3]]), {}, "layout-assumed"),
    (pd.crosstab(pd.Series(["a", "b"]), pd.Series(["x", "y"])), {}, "two-mode"),
])
def test_a_gap_or_a_guess_is_named(network, options, code):
    assert code in codes(sbm.fit(network, **options))


def test_every_reading_option_of_the_api_is_a_keyword(service):
    upload = requests.get(f"{service}/swagger/v1/swagger.json").json()["paths"]["/v1/networks"]["post"]
    options = {parameter["name"] for parameter in upload["parameters"] if parameter["in"] == "query"}

    assert options - {"preview", "tag"} == set(READING_OPTIONS) - {"nodes", "nodeKey"} | {"key"}


def test_a_file_takes_reading_options_and_a_table_of_nodes(server, tmp_path):
    file = tmp_path / "my edges.csv"
    file.write_text("cost;a;b\n2;ann;bob\n3;bob;cy\n")
    people = pd.DataFrame({"age": [30, 40, 50], "code": ["007", "8", "9"]}, index=["ann", "bob", "cy"])

    result = sbm.fit(file, source="a", target="b", weight="cost", directed=True, nodes=people, server=server)

    assert result.nodes[["age", "code"]].to_dict() == people.to_dict()
    assert result.network["directed"] and result.raw["useWeights"]


@pytest.mark.parametrize("as_file", [True, False])
def test_a_table_of_nodes_takes_its_key_and_measurements(server, tmp_path, as_file):
    edges = pd.DataFrame({"source": [0, 1], "target": [1, 2]})
    edges.to_csv(tmp_path / "edges.csv", index=False)
    birds = pd.DataFrame({"ring": [2, 0, 1], "eggs": [5, 3, 4]})

    network = tmp_path / "edges.csv" if as_file else edges
    result = sbm.fit(network, nodes=birds, node_key="ring", measurements=["eggs"], directed=False, server=server)

    assert {int(node): eggs for node, eggs in result.nodes["eggs"].items()} == {0: 3, 1: 4, 2: 5}
    assert result.attributes()["bits"].isna().all()


@pytest.mark.parametrize("network, options, cause", [
    (nx.path_graph(2), {"weight": "cost"}, "no edge has a value of that name"),
    (nx.path_graph(2), {"sheet": "a"}, "no use for sheet"),
    (nx.path_graph(9), {"nodes": pd.DataFrame({"age": [1, 1, 2] * 2}, index=list("abcdef"))}, "No column"),
    (np.eye(2), {"directed": "false"}, "must be True or False"),
    (nx.Graph(), {}, "empty-file"),
    (igraph.Graph(), {}, "empty-file"),
    (np.ones(3), {}, "two dimensions"),
    (np.eye(2) * 1j, {}, "real numbers"),
    (np.array([[0, 1], [1, 2], [2, 3]]), {"bipartite": True}, "Set layout"),
    (pd.DataFrame([(0, 1), (1, 2)]), {}, "Set layout"),
    (pd.DataFrame({"source": ["a", "b", "c"], "target": ["b", "c", None]}), {}, "skip_bad_rows"),
])
def test_what_cannot_be_read_is_refused_with_its_cause(network, options, cause):
    with pytest.raises(sbm.Refused, match=cause):
        sbm.fit(network, **options)


def test_what_is_no_network_raises_what_python_would():
    with pytest.raises(TypeError, match="pandas.DataFrame"):
        sbm.fit([(0, 1)])
    with pytest.raises(FileNotFoundError):
        sbm.fit("no such file.csv")
