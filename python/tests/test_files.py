"""Random models keep every energy through the files that numpy, dimod, networkx and pandas write."""

import shutil

import dimod
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from models import counts_of, every_state, random_model

import spindos


def dense(model):
    matrix = np.diag([model.linear[v] for v in range(model.num_variables)])
    for pair, bias in model.quadratic.items():
        matrix[min(pair), max(pair)] = bias
    return matrix


def rows(model):
    terms = [(v, v, bias) for v, bias in model.linear.items()] + [(*ij, bias) for ij, bias in model.quadratic.items()]
    return pd.DataFrame(terms, columns=["i", "j", "J"])


def write_binary(model, path):
    with model.to_file() as source, path.open("wb") as target:
        shutil.copyfileobj(source, target)


WRITERS = {
    "m.npy": lambda model, path: np.save(path, dense(model)),
    "columns.npy": lambda model, path: np.save(path, np.asfortranarray(dense(model).astype(">f4"))),
    "m.npz": lambda model, path: np.savez_compressed(path, h=dense(model).diagonal(), J=np.triu(dense(model), 1)),
    "m.bqm": write_binary,
    "m.xlsx": lambda model, path: rows(model).to_excel(path, index=False),
    **{f"m.csv.{end}": lambda model, path: rows(model).to_csv(path, index=False) for end in ("xz", "bz2", "zip")},
}


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("name", WRITERS)
def test_a_model_keeps_its_energies(name, seed, tmp_path):
    vartype = ["spin", "binary"][seed % 2]
    model = random_model(seed, range(4 + seed // 2), vartype.upper())
    model.offset *= name == "m.bqm"
    WRITERS[name](model, tmp_path / name)
    read = spindos.load(tmp_path / name, sign="plus", vartype=vartype).to_dimod()
    states, energies = every_state(model)
    assert np.array_equal(read.energies((states, list(model.variables))), energies)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("form", ["attributes", "weighted", "bare", "dimacs"])
def test_a_graph_keeps_its_cuts(form, seed, tmp_path):
    graph = nx.convert_node_labels_to_integers(nx.connected_watts_strogatz_graph(6 + seed, 4, 0.5, seed=seed), 1)
    weights = np.random.default_rng(seed).integers(-9, 10, len(graph.edges)).tolist()
    weights = dict(zip(graph.edges, [1] * len(weights) if form == "bare" else weights, strict=True))
    nx.set_edge_attributes(graph, weights, "weight")
    path = tmp_path / "graph"
    if form == "dimacs":
        path.write_text(
            f"p edge {len(graph)} {len(weights)}\n" + "".join(f"e {u} {v} {w}\n" for (u, v), w in weights.items())
        )
    else:
        nx.write_edgelist(graph, path, data={"attributes": True, "weighted": ["weight"], "bare": False}[form])
    assert spindos.exact(path, sign="plus").counts == counts_of(dimod.BQM.from_ising({}, weights))
