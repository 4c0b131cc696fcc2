"""An object is read as its file is. Each seed makes another network, with awkward names, gaps and repeats."""

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import sbm

NAMINGS = [
    lambda node: node,
    lambda node: 10**17 + 7 * node,
    lambda node: f"gene {node}",
    lambda node: f'é, "{node}"',
    lambda node: f"{node:03}x",
]


def table_of_edges(random):
    name = NAMINGS[random.integers(len(NAMINGS))]
    ends = random.integers(12, size=(30, 2)).tolist()
    if random.random() < 0.3:
        ends += [pair[::-1] for pair in ends]
    header = [["source", "target"], ["From", "To"], ["protein1", "protein2"]][random.integers(3)]
    table = pd.DataFrame([[name(end) for end in pair] for pair in ends], columns=header)
    columns = {
        ["weight", "count", "combined_score"][random.integers(3)]: random.choice([0, 1, 2.5, 7, np.nan], len(table)),
        "layer": random.choice(["mail", "call", None], len(table)),
        "note": random.choice(["seen", "told"], len(table)),
    }
    return table.assign(**{name: values for name, values in columns.items() if random.random() < 0.6})


def matrix(random):
    shape = [(9, 9), (9, 9), (6, 11)][random.integers(3)]
    cells = random.choice([0, 0, 1, 3, 0.25], shape)
    return cells + cells.T if shape[0] == shape[1] and random.random() < 0.5 else cells


def graph(random):
    made = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph][random.integers(4)]()
    made.add_nodes_from((f"bird {node}", {"flock": str(random.choice(["a", "b"]))}) for node in random.permutation(12))
    for source, target in random.integers(11, size=(30, 2)):
        fields = {"weight": float(random.choice([1, 2.5, -3])), "layer": str(random.choice(["sings", "feeds"]))}
        given = {name: value for name, value in fields.items() if random.random() < 0.9}
        made.add_edge(f"bird {source}", f"bird {target}", **given)
    return made


def edges_and_csv(random, folder):
    table = table_of_edges(random)
    table.to_csv(folder / "edges.csv", index=False)
    return table, folder / "edges.csv", {}, {}


def edges_with_nodes_and_csv(random, folder):
    table, file, _, _ = edges_and_csv(random, folder)
    ids = random.permutation(pd.unique(table.iloc[:, :2].to_numpy().ravel()))[1:]
    ages, teams = random.integers(20, 60, len(ids)), random.choice(["a", "b"], len(ids))
    nodes = pd.DataFrame({"age": ages, "id": ids, "team": teams})
    nodes.to_csv(folder / "nodes.csv", index=False)
    return table, file, {"nodes": nodes}, {"nodes": folder / "nodes.csv"}


def labelled_matrix_and_csv(random, folder):
    cells = matrix(random)
    rows, columns = ([f"{'bee' if size < 9 else 'herb'} {node}" for node in range(size)] for size in cells.shape)
    table = pd.DataFrame(cells, rows, columns)
    table.to_csv(folder / "matrix.csv")
    return table, folder / "matrix.csv", {}, {}


def array_and_npy(random, folder):
    edges = random.integers(12, size=(30, 2))
    array = [matrix(random), edges, edges.T][random.integers(3)]
    np.save(folder / "array.npy", array)
    return array, folder / "array.npy", {}, {}


def sparse_and_npz(random, folder):
    sparse = scipy.sparse.coo_matrix(matrix(random)).asformat(random.choice(["csr", "csc", "coo"]))
    scipy.sparse.save_npz(folder / "matrix.npz", sparse)
    return sparse, folder / "matrix.npz", {}, {}


def networkx_and_graphml(random, folder):
    made = graph(random)
    nx.write_graphml(made, folder / "graph.graphml")
    return made, folder / "graph.graphml", {}, {}


def igraph_and_graphml(random, folder):
    made, file, _, _ = networkx_and_graphml(random, folder)
    return igraph.Graph.from_networkx(made), file, {}, {}


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("pair", [
    edges_and_csv, edges_with_nodes_and_csv, labelled_matrix_and_csv, array_and_npy, sparse_and_npz,
    networkx_and_graphml, igraph_and_graphml,
])
def test_an_object_gives_the_network_and_the_warnings_of_its_file(api, tmp_path, pair, seed):
    network, file, of_object, of_file = pair(np.random.default_rng(seed), tmp_path)

    def read(source, options):
        try:
            result = sbm.fit(source, structure="communities", effort="fast", seed=1, **options)
        except sbm.Refused as refusal:
            return refusal.code
        stored = api(f"networks/{result.network['id']}/edges")
        ends = stored["edges"] if stored["directed"] else map(sorted, stored.pop("edges"))
        blank = [None] * result.network["edge_count"]
        stored["edges"] = sorted(map(str, zip(ends, stored.pop("weights", blank), stored.pop("layers", blank))))
        names = [":".join(map(str, node)) if isinstance(node, tuple) else str(node) for node in result.nodes.index]
        # A table's key is plain to see in Python, so its file alone says which it was.
        return stored, names, {warning.code for warning in result.warnings} - {"nodes-joined"}

    assert read(network, of_object) == read(file, of_file)
