import math
import unittest

import dimod
import dimod.testing
import numpy as np
import pytest
from models import boltzmann_weights

from spindos.dimod import BoltzmannSampler


@dimod.testing.load_sampler_bqm_tests(BoltzmannSampler)
class TestDimodContract(unittest.TestCase):
    def test_interface(self):
        dimod.testing.assert_sampler_api(BoltzmannSampler())


@pytest.mark.parametrize("vartype", ["SPIN", "BINARY"])
@pytest.mark.parametrize("kind", [dimod.Float64BQM, dimod.Float32BQM])
def test_energies_are_those_of_dimod_to_the_bit(kind, vartype):
    model = kind(dimod.generators.gnp_random_bqm(12, 0.5, vartype, random_state=1))
    model.offset = 0.1
    sampleset = BoltzmannSampler().sample(model, beta=0.7, num_reads=200, seed=1)
    assert np.array_equal(sampleset.record.energy, model.energies(sampleset))
    assert sampleset.info == {
        "beta": 0.7,
        "ln_z": pytest.approx(boltzmann_weights(model, 0.7)[-1], rel=1e-6),
        "ln_z_error": 0,
        "independent": 200,
        "trusted": True,
        "method": "exact",
        "seed": 1,
    }


def test_a_model_far_beyond_any_treewidth_is_sampled():
    """A complete ferromagnet has a closed form. Five errors are exceeded less than once in a million."""
    n, beta = 100, 0.015
    model = dimod.BQM({}, {(i, j): -1 for i in range(n) for j in range(i)}, 0, "SPIN")
    ln_z = math.log(sum(math.comb(n, k) * math.exp(beta * ((n - 2 * k) ** 2 - n) / 2) for k in range(n + 1)))
    info = BoltzmannSampler().sample(model, beta=beta, num_reads=100, flips=3e7, seed=1).info
    assert (info["method"], info["trusted"]) == ("epa", True)
    assert 0 < info["ln_z_error"] < 0.1
    assert info["ln_z"] == pytest.approx(ln_z, abs=5 * info["ln_z_error"])


def test_an_empty_model_has_one_state():
    sampleset = BoltzmannSampler().sample(dimod.BQM({}, {}, 1.5, "SPIN"), beta=2, num_reads=3)
    assert sampleset.record.energy.tolist() == [1.5] * 3
    assert sampleset.info["ln_z"] == pytest.approx(-3)


def test_it_works_inside_a_composite_and_refuses_unknown_parameters():
    sampler = dimod.TruncateComposite(BoltzmannSampler(), 1)
    assert sampler.sample_qubo({("a", "a"): -1, ("a", "b"): 2}, beta=math.inf).first.sample == {"a": 1, "b": 0}
    with pytest.raises(TypeError, match="num_sweeps"):
        sampler.sample_ising({0: 1}, {}, num_sweeps=10)
