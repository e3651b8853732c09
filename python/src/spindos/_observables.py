"""Thermal averages."""

from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np

from spindos._labels import from_json
from spindos._stored import Floats, Stored, averages_table, flags, floats, number, snake_case


class Observables(Stored):
    """Thermal averages, from `observe`. Every array's first index is that of beta.

    Attributes:
        betas, trusted: the inverse temperatures, ascending, and whether the method's diagnostics support each.
        means, errors: arrays by name: ln_z, energy, heat_capacity, m, abs_m, m2, m4, q2, q4, link_overlap, chi_k.
            A quantity that the method or the model does not have is left out.
        q, pq, pq_errors: the bins of the overlap, and P(q) there.
        variables, spins, spin_errors: with `sites`, the labels and each spin's mean. Spins are +-1, also for bits.
        pairs, bonds, bond_errors: with `sites`, the coupled pairs and the mean of each one's product.
        method, seed, flips, seconds, warnings: how they were measured.
    """

    def _read(self, document: dict[str, Any]) -> None:
        rows = document["rows"]
        self.betas = floats(rows, "beta")
        self.trusted = flags(rows, "trusted")
        names = dict.fromkeys(name for row in rows for name in row if name + "Error" in row)
        self.means = {snake_case(name): floats(rows, name) for name in names}
        self.errors = {snake_case(name): floats(rows, name + "Error") for name in names}
        bins, self.pq, self.pq_errors = _listed(rows, "pq")
        self.q = np.array([q for (q,) in bins], dtype=np.float64)
        label = from_json if self._labels is None else self._labels.original
        sites, spins, errors = _listed(rows, "spins")
        order = np.argsort([self._labels.position(i) for (i,) in sites]) if self._labels else np.arange(len(sites))
        self.variables: list[Hashable] = [label(sites[k][0]) for k in order]
        self.spins: Floats = spins[:, order]
        self.spin_errors: Floats = errors[:, order]
        pairs, self.bonds, self.bond_errors = _listed(rows, "bonds")
        self.pairs: list[tuple[Hashable, Hashable]] = [(label(i), label(j)) for i, j in pairs]
        self.method: str = document["method"]
        self.seed: int = document["seed"]
        self.flips: int = document["flips"]
        self.seconds = float(document["seconds"])
        self.warnings: list[str] = document["warnings"]

    def _columns(self) -> Mapping[str, Any]:
        return averages_table(self.betas, self.trusted, self.means, self.errors)

    def _heading(self) -> str:
        return f"{len(self.betas)} temperatures by {self.method}, {self.trusted.sum()} trusted"


def _listed(rows: list[dict[str, Any]], name: str) -> tuple[list[Any], Floats, Floats]:
    """Splits lists of [subject..., value, error] into the subjects, the values and the errors."""
    subjects = [entry[:-2] for entry in max((row.get(name, []) for row in rows), key=len)]
    figures = np.full((len(rows), len(subjects), 2), np.nan)
    for k, row in enumerate(rows):
        if row.get(name):
            figures[k] = [(number(entry[-2]), number(entry[-1])) for entry in row[name]]
    return subjects, figures[..., 0], figures[..., 1]
