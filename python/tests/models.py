"""Random models, and their answers by dimod's enumeration."""

from collections import Counter

import dimod
import numpy as np


def random_model(seed, labels=range(7), vartype="SPIN"):
    """Has quarters for weights, so that dimod's sums are exact."""
    rng = np.random.default_rng(seed)
    labels = list(labels)
    model = dimod.BinaryQuadraticModel(vartype)
    for k in rng.permutation(len(labels)):
        model.add_variable(labels[k], rng.integers(-8, 9) / 4)
    for k, first in enumerate(labels):
        for second in labels[:k]:
            if rng.random() < 0.6:
                model.add_quadratic(first, second, rng.integers(-8, 9) / 4)
    model.offset = rng.integers(-20, 21) / 4
    return model


def every_state(model):
    """Returns the states, with the columns in the model's order, and their energies."""
    bits = (np.arange(2**model.num_variables)[:, None] >> np.arange(model.num_variables)) & 1
    states = (bits if model.vartype is dimod.BINARY else 2 * bits - 1).astype(np.int8)
    return states, model.energies((states, list(model.variables)))


def counts_of(model):
    return dict(Counter(dimod.ExactSolver().sample(model).record.energy.tolist()))


def boltzmann_weights(model, beta):
    states, energies = every_state(model)
    weights = np.exp(-beta * energies)
    return states, energies, weights / weights.sum(), np.log(weights.sum())
