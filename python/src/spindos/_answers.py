"""What follows from a density of states."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from spindos._stored import Stored, averages_table, flags, floats, number

_THERMODYNAMICS = {"ln_z": "lnZ", "free_energy": "F", "energy": "U", "entropy": "S", "heat_capacity": "C"}


class Thermodynamics(Stored):
    """Thermodynamics from `thermo`, with k_B = 1.

    Attributes:
        betas: the inverse temperatures, ascending.
        means, errors: arrays by name: ln_z, free_energy, energy, entropy, heat_capacity.
        trusted: False where the figures rest on untrusted levels, or where levels that matter are missing.
        per_spin: whether the figures are divided by the number of spins.
    """

    def _read(self, document: dict[str, Any]) -> None:
        rows = document["rows"]
        self.betas = floats(rows, "beta")
        self.means = {name: floats(rows, key) for name, key in _THERMODYNAMICS.items()}
        self.errors = {name: floats(rows, key + "Error") for name, key in _THERMODYNAMICS.items()}
        self.trusted = flags(rows, "trusted")
        self.per_spin = bool(document["perSpin"])

    def _columns(self) -> Mapping[str, Any]:
        return averages_table(self.betas, self.trusted, self.means, self.errors)

    def _heading(self) -> str:
        return f"{len(self.betas)} temperatures, {self.trusted.sum()} trusted"


class Comparison(Stored):
    """A result against a reference, from `compare`.

    Attributes:
        energies: the levels that both have. The next six arrays have an entry for each.
        ln_counts, errors, reference_ln_counts, reference_errors: ln Omega in both, with its errors.
        z, trusted: the deviation in errors, and whether both trust the level.
        delta: the mean relative deviation of ln Omega. It is infinite if a level was missed.
        r10_deviation, r10_deviation_error: r10 / r10(reference) - 1, for r10 = Omega(E1) / Omega(E0).
        missed, unexpected: the energies that only the reference has, and those that only the result has.
    """

    def _read(self, document: dict[str, Any]) -> None:
        rows = document["rows"]
        self.energies = floats(rows, "energy")
        self.ln_counts = floats(rows, "lnCount")
        self.errors = floats(rows, "error")
        self.reference_ln_counts = floats(rows, "referenceLnCount")
        self.reference_errors = floats(rows, "referenceError")
        self.z = floats(rows, "z")
        self.trusted = flags(rows, "trusted")
        self.delta = number(document["delta"])
        self.r10_deviation = number(document["r10Deviation"])
        self.r10_deviation_error = number(document["r10DeviationError"])
        self.missed = np.array(document["missed"], dtype=np.float64)
        self.unexpected = np.array(document["unexpected"], dtype=np.float64)

    def _columns(self) -> Mapping[str, Any]:
        return {
            "energy": self.energies,
            "ln_count": self.ln_counts,
            "error": self.errors,
            "reference_ln_count": self.reference_ln_counts,
            "reference_error": self.reference_errors,
            "z": self.z,
            "trusted": self.trusted,
        }

    def _heading(self) -> str:
        within = (np.abs(self.z[self.trusted]) <= 2).sum()
        return (
            f"Delta = {self.delta:.3g}; {within} of {self.trusted.sum()} trusted levels within two errors,"
            f" {len(self.missed)} missed"
        )


class BoltzmannFit(Stored):
    """An annealer's samples against the density of states, from `boltzmann`.

    Attributes:
        beta, beta_error: the fitted inverse temperature.
        is_boltzmann, p: whether the energies pass as Boltzmann distributed, and the p of that test.
        is_fair, fairness_p: whether the ground states pass as equally likely, and the p of that test.
            A verdict is None, and its p is NaN, if the samples allow no test.
        energies, samples, expected: each level, its number of samples, and the number that the fit expects.
        warnings: doubts about the samples or the fit.
    """

    def _read(self, document: dict[str, Any]) -> None:
        rows = document["rows"]
        self.beta = number(document["beta"])
        self.beta_error = number(document["betaError"])
        self.is_boltzmann, self.p = _verdict(document.get("fit"))
        self.is_fair, self.fairness_p = _verdict(document.get("fairness"))
        self.energies = floats(rows, "energy")
        self.samples = floats(rows, "samples").astype(np.int64)
        self.expected = floats(rows, "expected")
        self.warnings: list[str] = document["warnings"]

    def _columns(self) -> Mapping[str, Any]:
        return {"energy": self.energies, "samples": self.samples, "expected": self.expected}

    def _heading(self) -> str:
        words = {True: "not rejected", False: "rejected", None: "not tested"}
        return (
            f"beta = {self.beta:.5g} +- {self.beta_error:.2g}; Boltzmann distribution {words[self.is_boltzmann]},"
            f" fair ground states {words[self.is_fair]}"
        )


def _verdict(test: dict[str, Any] | None) -> tuple[bool | None, float]:
    return (None, math.nan) if test is None else (not test["rejected"], number(test["p"]))
