"""Prints the times that PythonSuite reports, in seconds."""

import statistics
import time

import dimod

import spindos
from spindos.dimod import BoltzmannSampler


def seconds_to_draw(seed: int) -> float:
    model = dimod.generators.gnp_random_bqm(16, 1.0, "SPIN", random_state=seed)
    start = time.perf_counter()
    BoltzmannSampler().sample(model, beta=1.0, num_reads=1000, seed=seed)
    return time.perf_counter() - start


def seconds_to_cross() -> float:
    """Java refuses a negative beta only once it has built the instance."""
    model = dimod.generators.gnp_random_bqm(1415, 1.0, "SPIN", random_state=1)
    start = time.perf_counter()
    try:
        spindos.draw(model, -1)
    except spindos.InputError as error:
        if "beta must be" in str(error):
            return time.perf_counter() - start
    raise RuntimeError("the call did not stop where it should")


draws = [seconds_to_draw(seed) for seed in range(250)]
print(draws[0], draws[1], statistics.median(draws[2:12]), statistics.median(draws[200:]), seconds_to_cross())
