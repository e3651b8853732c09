"""Results as tables, in files and in notebooks."""

import json
import pickle
import random
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import dimod
import numpy as np
import pytest
from models import counts_of, random_model

import spindos

MODEL = random_model(5, [(0, 1), "<b>", 2, 3, 4, 5])
PROJECT = Path(__file__).parents[2]
KINDS = ["sample", "exact", "draw", "lowest", "observe", "thermo", "compare", "boltzmann"]


@pytest.fixture(scope="module")
def results():
    dos, counted = spindos.sample(MODEL, flips=2e7, seed=1), spindos.exact(MODEL)
    draws = spindos.draw(MODEL, 0.3, seed=1)
    others = spindos.lowest(MODEL, 2), spindos.observe(MODEL, [0, 1], sites=True), spindos.thermo(dos)
    answers = spindos.compare(dos, counted), spindos.boltzmann(draws, MODEL, counted)
    return dict(zip(KINDS, [dos, counted, draws, *others, *answers], strict=True))


@pytest.mark.parametrize("kind", KINDS)
def test_a_result_survives_saving_and_pickling(kind, results, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = results[kind]
    result.save("result.json")
    table = result.to_pandas()
    assert len(table) > 1
    for copy in spindos.load("result.json"), pickle.loads(pickle.dumps(result)):
        assert type(copy) is type(result)
        assert copy.to_pandas()[table.columns].equals(table)
        assert repr(copy) == repr(result)
    assert [file.name for file in tmp_path.iterdir()] == ["result.json"]
    for bad in "result.txt", "missing/result.json":
        with pytest.raises(spindos.InputError, match=bad):
            result.save(bad)


@pytest.mark.parametrize("kind", KINDS)
def test_a_notebook_gets_a_table(kind, results):
    page = ElementTree.fromstring(f"<div>{results[kind]._repr_html_()}</div>")
    assert len(page.findall("table/tr")) == 1 + min(10, len(results[kind].to_pandas()))
    assert any(part.tag.endswith("svg") for part in page) == (kind in ("sample", "exact"))


@pytest.mark.parametrize("kind", KINDS)
def test_a_damaged_or_newer_file_is_refused(kind, results, tmp_path):
    path = tmp_path / "result.json"
    results[kind].save(path)
    text = path.read_text()
    cuts = [text[: random.Random(seed).randrange(len(text) // 2, len(text) - 3)] for seed in range(5)]
    for damaged in [*cuts, text.replace('"version": 1', '"version": 2')]:
        path.write_text(damaged)
        with pytest.raises(spindos.InputError, match=r"result\.json"):
            spindos.load(path)
    path.write_bytes(text.replace("\n", "\r\n").encode("utf-8-sig"))
    assert repr(spindos.load(path)) == repr(results[kind])


def test_saved_files_fit_dimod_and_the_models_own_file(results, tmp_path):
    (tmp_path / "model.json").write_text(json.dumps(MODEL.to_serializable()))
    results["draw"].save(tmp_path / "draws.json")
    results["exact"].save(tmp_path / "dos.json")
    fit = spindos.boltzmann(tmp_path / "draws.json", tmp_path / "model.json", tmp_path / "dos.json")
    assert fit.beta == results["boltzmann"].beta
    sampleset = dimod.SampleSet.from_serializable(json.loads((tmp_path / "draws.json").read_text()))
    assert np.array_equal(MODEL.energies(sampleset), results["draw"].to_dimod().record.energy)


def test_tables_of_counts_load(results, tmp_path):
    results["exact"].save(tmp_path / "dos.csv")
    assert spindos.load(tmp_path / "dos.csv", spins=6).counts == counts_of(MODEL)
    (tmp_path / "table.txt").write_text("E count\n-1 6\n3 2\n")
    assert spindos.load(tmp_path / "table.txt", spins=3).counts == {-1: 6, 3: 2}


def test_a_table_of_states_is_not_taken_for_an_instance(tmp_path):
    (tmp_path / "draws.csv").write_text("a,b,energy,num_occurrences\n1,-1,0.5,1\n")
    with pytest.raises(spindos.InputError, match="table of states"):
        spindos.load(tmp_path / "draws.csv")


def test_the_released_results_load():
    files = sorted((PROJECT / "cli/src/test/resources/released").glob("v*/results/*.json"))
    assert files
    for file in files:
        assert spindos.load(file).energies.tolist() == [row["energy"] for row in json.loads(file.read_text())["levels"]]


@pytest.mark.parametrize(("name", "states"), [("draws", 40), ("lowest", 8)])
def test_the_released_states_load(name, states):
    assert spindos.load(PROJECT / f"cli/src/test/resources/released/v2/states/{name}.json").states.shape == (states, 36)


def test_an_unknown_count_is_not_a_number():
    with pytest.warns(spindos.SpindosWarning) as caught:
        starved = spindos.sample(spindos.generate("pmj", "torus:24", seed=1), method="wl", flips=1e5, seed=1)
    assert starved.warnings == [str(warning.message) for warning in caught]
    assert np.isnan(starved.ln_counts[0])
    assert not starved.trusted[0]


@pytest.mark.parametrize("name", ["loops.json", "loops.txt", "loops.qubo"])
def test_an_instance_is_saved_in_the_format_of_its_name(name, tmp_path):
    made = spindos.generate("range", "torus:3", seed=1, parameters={"field": 2})
    made.save(tmp_path / name)
    loaded = spindos.load(tmp_path / name)
    assert counts_of(loaded.to_dimod()) == counts_of(made.to_dimod())
    assert loaded.vartype == ("binary" if name.endswith("qubo") else "spin")
    assert len(made.to_pandas()) == 18 + 9


def test_labels_that_no_file_holds_are_warned_of(tmp_path):
    draws = spindos.draw({(1.5, 2.5): 1}, 1, 3)
    with pytest.warns(spindos.SpindosWarning, match="numbers the variables from 0"):
        draws.save(tmp_path / "draws.json")
    assert spindos.load(tmp_path / "draws.json").variables == [0, 1]


def test_only_numpy_is_needed():
    script = """
import sys
sys.modules.update(dimod=None, pandas=None, networkx=None, typing_extensions=None)
import spindos
dos = spindos.exact({(0, 1): 1})
print(dos.counts, "<table>" in dos._repr_html_())
dos.to_pandas()
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.stdout == "{0.0: 3, 1.0: 1} True\n"
    assert "this needs pandas; 'pip install pandas' brings it" in done.stderr


def test_the_version_is_that_of_the_jars():
    version = ElementTree.parse(PROJECT / "pom.xml").findtext("{*}version")
    assert f'\nversion = "{version}"' in (PROJECT / "python/pyproject.toml").read_text()
