"""Each function against enumeration. A limit of 5 errors fails a right answer less than once in a million."""

import math
from collections import Counter
from datetime import timedelta

import dimod
import numpy as np
import pandas as pd
import pytest
from models import boltzmann_weights, counts_of, every_state, random_model

import spindos

MODEL = random_model(3, "abcdefghij")


@pytest.fixture(scope="module")
def counted():
    return spindos.exact(MODEL)


@pytest.mark.parametrize(("method", "flips"), [("epa", 1e8), ("pt", 1e8), ("wl", 3e7)])
def test_an_estimate_covers_the_counts(method, flips, counted):
    dos = spindos.sample(MODEL, method=method, flips=flips, seed=1)
    expected = np.log([count for _, count in sorted(counts_of(MODEL).items())])
    assert dos.trusted.all()
    assert np.abs(dos.ln_counts - expected).max() < 0.1
    comparison = spindos.compare(dos, counted)
    assert comparison.z == pytest.approx((dos.ln_counts - expected) / dos.errors)
    assert (dos.method, dos.seed, len(comparison.missed)) == (method, 1, 0)


def test_a_seed_repeats_a_run_and_runs_merge():
    runs = [spindos.sample(MODEL, flips=3e7, seed=seed, parameters={"beta_max": 4}) for seed in (1, 1, 2, 3, 4)]
    assert np.array_equal(runs[0].ln_counts, runs[1].ln_counts)
    assert runs[0].parameters["beta-max"] == 4
    merged = spindos.merge(runs[1:])
    assert np.array_equal(merged.ln_counts, spindos.merge(*runs[1:]).ln_counts)
    assert merged.errors.mean() < 0.75 * runs[0].errors.mean()
    assert MODEL.energy(merged.lowest_state) == min(counts_of(MODEL))
    with pytest.raises(spindos.InputError, match="seed"):
        spindos.merge(runs[:2])
    with pytest.raises(spindos.InputError, match="estimates"):
        merged.counts  # noqa: B018


def test_a_precision_is_reached_within_a_time():
    assert spindos.sample(MODEL, precision=0.01, time=timedelta(minutes=1), seed=1).errors[0] <= 0.01


def test_thermodynamics_and_observables_are_those_of_enumeration(counted):
    betas = np.array([0.25, 1.0])
    thermo, observed = spindos.thermo(counted, betas), spindos.observe(MODEL, betas)
    for k, beta in enumerate(betas):
        states, energies, p, ln_z = boltzmann_weights(MODEL, beta)
        for means in thermo.means, observed.means:
            assert means["ln_z"][k] == pytest.approx(ln_z)
            assert means["energy"][k] == pytest.approx(p @ energies)
            assert means["heat_capacity"][k] == pytest.approx(beta**2 * (p @ energies**2 - (p @ energies) ** 2))
        assert observed.means["abs_m"][k] == pytest.approx(p @ np.abs(states.mean(axis=1)))
        assert observed.pq[k] @ observed.q**2 == pytest.approx(p @ (states @ states.T / 10) ** 2 @ p)
    assert spindos.thermo(counted, 0, per_spin=True).means["entropy"] == pytest.approx([math.log(2)])


@pytest.mark.parametrize("options", [{}, {"method": "epa", "flips": 2e8}], ids=["exact", "epa"])
def test_draws_have_the_means_of_enumeration(options):
    states, _, p, ln_z = boltzmann_weights(MODEL, 0.5)
    draws = spindos.draw(MODEL, 0.5, 1e4, seed=2, **options)
    assert draws.states.shape == (10_000, 10)
    assert np.abs(draws.states.mean(axis=0) - p @ states).max() < 5 / math.sqrt(draws.independent)
    assert draws.ln_z == pytest.approx(ln_z, abs=5 * draws.ln_z_error + 1e-9)
    assert draws.trusted


def test_lowest_lists_every_state_of_its_levels():
    states, energies = every_state(MODEL)
    levels = np.unique(energies)[:3]
    found = spindos.lowest(MODEL, levels=3)
    assert set(map(tuple, found.states)) == set(map(tuple, states[energies <= levels[-1]]))
    assert found.counts == {energy: counts_of(MODEL)[energy] for energy in levels}
    assert not found.missing.any()
    assert set(spindos.draw(MODEL, math.inf, 10).energies) == {levels[0]}


def test_bit_strings_warn_if_the_model_has_another_order():
    model = dimod.BQM({2: 1.0, 0: -0.5, 1: 0.25}, {(2, 0): 1, (0, 1): -1}, 0, "BINARY")
    with pytest.warns(spindos.SpindosWarning) as caught:
        spindos.boltzmann({"110": 50, "100": 20, "001": 5}, model, spindos.exact(model), bit_order="forward")
    assert any("label order (0, 1, 2" in str(warning.message) for warning in caught)


def test_all_forms_of_samples_give_one_fit(counted, tmp_path):
    states, _, p, _ = boltzmann_weights(MODEL, 0.4)
    reads = states[np.random.default_rng(1).choice(len(p), 3000, p=p)]
    sampleset = dimod.SampleSet.from_samples_bqm((reads, list(MODEL.variables)), MODEL).aggregate()
    energies = MODEL.energies((reads, list(MODEL.variables)))
    sampleset.to_pandas_dataframe().to_csv(tmp_path / "reads.csv")
    fit = spindos.boltzmann(sampleset, MODEL, counted)
    assert fit.beta == pytest.approx(0.4, abs=5 * fit.beta_error)
    assert fit.is_boltzmann
    dictionaries = [dict(zip(MODEL.variables, state, strict=True)) for state in reads]
    frame, path = sampleset.to_pandas_dataframe(), tmp_path / "reads.csv"
    series = pd.Series(energies), pd.Series(energies).value_counts(), pd.Series(Counter(energies))
    for form in reads, (reads + 1) // 2, dictionaries, energies, Counter(energies), frame, path, *series:
        assert spindos.boltzmann(form, MODEL, counted).beta == fit.beta
    assert spindos.boltzmann(spindos.draw(MODEL, 0.4, seed=1), MODEL, counted).samples.sum() == 1000
    with pytest.raises(spindos.InputError, match="'z', which the model lacks"):
        spindos.boltzmann([{"z": 1}], MODEL, counted)
    with pytest.raises(spindos.InputError, match="another instance"):
        spindos.boltzmann(sampleset, random_model(4, "abcdefghij"), counted)


def test_a_generated_instance_keeps_its_planted_state():
    loops = spindos.generate("frustrated-loops", "chimera:8", seed=1, dead_qubits=[3], parameters={"density": 0.5})
    assert len(loops.variables) == 511
    assert loops.to_dimod().energy(loops.planted_state) == loops.planted_energy
    assert dimod.ising_energy(loops.planted_state, loops.h, loops.J, loops.offset) == loops.planted_energy
    assert spindos.exact(loops, levels=1).energies.tolist() == [loops.planted_energy]
    drawn = spindos.generate("gaussian", "torus:3")
    assert spindos.generate("gaussian", "torus:3", seed=drawn.seed).J == drawn.J
    assert spindos.generate("gaussian", "torus:3").J != drawn.J


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: spindos.sample(MODEL, flip=1e8), TypeError, "'flip'; did you mean 'flips'"),
        (lambda: spindos.sample(MODEL, method="eap"), spindos.InputError, "eap"),
        (lambda: spindos.sample(MODEL, parameters={"sweps": 1}), spindos.InputError, "sweps"),
        (lambda: spindos.sample(MODEL, flips=1e8, time=1), spindos.InputError, "give one"),
        (lambda: spindos.sample(MODEL, vartype="binary"), spindos.InputError, "has the vartype SPIN"),
        (lambda: spindos.sample(MODEL, format="list"), spindos.InputError, "in memory"),
        (lambda: spindos.draw(MODEL, -1), spindos.InputError, "beta must be at least 0"),
        (lambda: spindos.draw(MODEL, 1, 2.5), spindos.InputError, "whole number from 1 to 2147483647, not '2.5'$"),
        (lambda: spindos.exact(spindos.generate("pmj", "complete:70")), spindos.InputError, "no exact solver"),
        (lambda: spindos.thermo(MODEL), spindos.InputError, "must be a DensityOfStates"),
        (lambda: spindos.generate("pmj", "taurus:4"), spindos.InputError, "taurus"),
        (lambda: spindos.merge([]), spindos.InputError, "no results"),
    ],
)
def test_a_bad_argument_is_named(call, error, words):
    with pytest.raises(error, match=words):
        call()
