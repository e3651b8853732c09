"""Densities of states, Boltzmann samples and ground states of Ising spin systems.

The functions are named after the commands of spindos, and their keywords after the options. The work is done in a Java
process, which starts with the first call and ends with Python.
"""

from spindos._answers import BoltzmannFit, Comparison, Thermodynamics
from spindos._commands import boltzmann, compare, draw, exact, generate, lowest, merge, observe, sample, thermo
from spindos._density import DensityOfStates
from spindos._errors import InputError, SpindosError, SpindosWarning
from spindos._instance import Instance
from spindos._load import load
from spindos._observables import Observables
from spindos._states import Draws, LowestStates

__all__ = [
    "BoltzmannFit",
    "Comparison",
    "DensityOfStates",
    "Draws",
    "InputError",
    "Instance",
    "LowestStates",
    "Observables",
    "SpindosError",
    "SpindosWarning",
    "Thermodynamics",
    "boltzmann",
    "compare",
    "draw",
    "exact",
    "generate",
    "load",
    "lowest",
    "merge",
    "observe",
    "sample",
    "thermo",
]
