"""Every form of a model means what it does in dimod, and labels come back as they went in."""

import json
import warnings

import dimod
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from models import counts_of, random_model

import spindos


class Opaque:
    """Can be neither ordered nor written to a file."""


LABELS = {
    "numbers": [10, 9, -3, 0, 2**40, np.int64(5)],
    "text": ["b", "a b", "007", "7", "-1", "é", "\U0001d6fd", "\uff21", 'q"', "energy", "#", "(1, 2)"],
    "tuples": [(0, 1), (10, 1), (2,), ("a", (1, "b")), 3, "c"],
    "spelled alike": [1, "1", (1, 2), "(1, 2)"],
    "others": [frozenset({1}), Opaque(), 1.5, b"x", "", "a\n", (), 2**62],
}


@pytest.mark.parametrize("vartype", ["SPIN", "BINARY"])
@pytest.mark.parametrize("seed", range(10))
def test_exact_counts_are_those_of_dimod(seed, vartype):
    model = random_model(seed, range(1 + seed), vartype)
    counts = spindos.exact(model).counts
    assert counts == counts_of(model)
    assert {type(count) for count in counts.values()} == {int}


def test_counts_of_thousands_of_digits_stay_whole():
    free = dict.fromkeys(range(15_000), 0)
    assert spindos.exact((free, {(0, 1): 1})).counts == {-1: 2**14_999, 1: 2**14_999}


@pytest.mark.parametrize("seed", range(3))
def test_all_forms_of_a_model_agree(seed, tmp_path):
    spins = random_model(seed)
    h, couplings, offset = spins.to_ising()
    qubo, constant = spins.to_qubo()
    matrix, square = np.zeros((7, 7)), np.zeros((7, 7))
    for key, value in couplings.items():
        matrix[key] = value
    for key, value in qubo.items():
        square[key] = value
    graph = nx.Graph()
    graph.add_nodes_from((v, {"bias": bias}) for v, bias in h.items())
    graph.add_weighted_edges_from((*key, value) for key, value in couplings.items())
    path = tmp_path / "módel.json"
    path.write_text(json.dumps(spins.to_serializable()))
    expected = counts_of(spins)
    vector = [h[v] for v in range(7)]
    for form in (h, couplings, offset), (vector, matrix, offset), (qubo, constant), path, str(path), spindos.load(path):
        assert spindos.exact(form).counts == expected
    assert spindos.exact(dimod.to_networkx_graph(spins.change_vartype("BINARY", inplace=False))).counts == expected
    for form in square, square.tolist(), (square + square.T) / 2, pd.DataFrame(square, columns=list("abcdefg")):
        assert spindos.exact((form, constant), vartype="binary").counts == expected
    assert spindos.exact(qubo).counts == {energy - constant: count for energy, count in expected.items()}
    for form in graph, (h, couplings):
        assert spindos.exact(form).counts == {energy - offset: count for energy, count in expected.items()}


def test_the_sign_and_maximising_turn_the_spectrum_over():
    triangle = nx.complete_graph(3)
    assert spindos.exact(triangle).counts == {-1: 6, 3: 2}
    assert spindos.exact(triangle, sign="minus").counts == {-3: 2, 1: 6}
    model = random_model(1, vartype="BINARY")
    assert spindos.exact(model, maximise=True).counts == {-energy: n for energy, n in counts_of(model).items()}
    assert spindos.lowest(model, maximise=True).energies[0] == -max(counts_of(model))


def test_single_precision_is_read_as_it_was_meant():
    h = np.array([0.1, 0.2, 0.3], dtype=np.float32)
    for model in dimod.Float32BQM(h, {}, 0, "SPIN"), (h, {}), (h, np.zeros((3, 3))):
        assert spindos.exact(model).counts[0] == 2


@pytest.mark.parametrize("vartype", ["SPIN", "BINARY"])
@pytest.mark.parametrize("labels", LABELS.values(), ids=LABELS)
def test_labels_come_back(labels, vartype):
    model = random_model(len(labels), labels, vartype)
    ground = min(counts_of(model))
    found = spindos.lowest((dict(model.linear), dict(model.quadratic), model.offset), vartype=vartype)
    assert found.variables == list(model.variables)
    assert set(model.energies((found.states, found.variables))) == set(found.energies) == {ground}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", spindos.SpindosWarning)
        assert model.energy(spindos.sample(model, flips=3e6, seed=1).lowest_state) == ground
    cold = spindos.observe(model, 200, sites=True)
    assert cold.variables == found.variables
    spins = found.states if vartype == "SPIN" else 2 * found.states - 1
    assert cold.spins[0] == pytest.approx(spins.mean(axis=0))
    columns = dict(zip(found.variables, spins.T, strict=True))
    assert cold.bonds[0] == pytest.approx([np.mean(columns[i] * columns[j]) for i, j in cold.pairs])
    assert set(spindos.generate("pmj", model, seed=1).to_dimod().variables) == set(labels)


def test_a_file_gives_its_own_labels_and_bits(tmp_path):
    path = tmp_path / "bits.txt"
    path.write_text("b a 3\na a -1\n10 10 -2\n9 9 1\nb b 1\n")
    dos = spindos.sample(path, vartype="binary", flips=1e7, seed=1)
    assert dos.lowest_state == {"a": 1, "b": 0, 10: 1, 9: 0}


@pytest.mark.parametrize(
    ("model", "words"),
    [
        (42, "a model must be a dimod model"),
        ({}, "no variables"),
        ({(0, 1, 2): 1}, "a term of 3 variables"),
        ({0: 1}, "must be a pair"),
        ({(0, 1): "x"}, "real numbers"),
        ({(0, 1): 1j}, "real numbers"),
        ({(0, 1): float("nan")}, r"coupling of \(0, 1\) is nan"),
        ({(0, 1): 2**60 + 1}, "more digits than a double"),
        (({"a": float("inf")}, {}), "bias of 'a' is inf"),
        (({}, {(0, 0): 1}), "coupled to itself"),
        (([1, 2], np.zeros((3, 3))), "h does not have the 3 variables"),
        (np.zeros((2, 3)), "must be square"),
        ((1, 2, 3, 4), "has 4 parts"),
        ("no such file.txt", "no such file"),
    ],
)
def test_a_bad_model_is_named(model, words):
    with pytest.raises(spindos.InputError, match=words):
        spindos.exact(model)


@pytest.mark.parametrize(
    ("model", "words", "counts"),
    [
        (np.array([[0, 1], [1, 0]]), "taken as the QUBO", {0: 3, 2: 1}),
        (([0, 0], np.array([[0, 1], [1, 0]])), "they add up", {-2: 2, 2: 2}),
        (nx.Graph([(0, 1, {"J": 5})]), "'J' are ignored", {-1: 2, 1: 2}),
        (nx.Graph([(0, 1, {"weight": 2}), (1, 2)]), "1 of the graph's 2 edges", {-3: 2, -1: 2, 1: 2, 3: 2}),
        (({0: 1e-17}, {(0, 1): 1}), "^in the model, one value .* rounding noise$", {-1: 2, 1: 2}),
    ],
)
def test_a_doubt_is_a_warning_at_the_callers_line(model, words, counts):
    with pytest.warns(spindos.SpindosWarning, match=words) as caught:
        assert spindos.exact(model).counts == counts
    assert [warning.filename for warning in caught] == [__file__]
