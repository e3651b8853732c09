"""A density of states."""

from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np

from spindos._call import Call, absolute
from spindos._models import Variables
from spindos._options import FilePath
from spindos._stored import Stored, exact_counts, flags, floats


class DensityOfStates(Stored):
    """The number of states Omega at each energy, from `sample`, `exact` or `merge`.

    Attributes:
        energies: the levels, ascending.
        ln_counts, errors: ln Omega and its standard error. Both are NaN where the count is unknown.
        trusted: whether the method's diagnostics support each level.
        bin_width: the width of the bins, or None if each level is one energy.
        lowest_energy: that of the best state found, exact also with bins.
        lowest_state: that state by variable, or None for exact counts and for results that were loaded.
        method, parameters, backend, seed, flips, seconds, warnings: how it was made; None where one does not apply.
    """

    def __init__(self, text: str, variables: Variables | None = None) -> None:
        self._variables = variables
        super().__init__(text)

    def _read(self, document: dict[str, Any]) -> None:
        levels = document["levels"]
        known = [level.get("known", True) for level in levels]
        self._counts = [level.get("count") for level in levels]
        self.energies = floats(levels, "energy")
        self.ln_counts = np.where(known, floats(levels, "lnCount"), np.nan)
        self.errors = np.where(known, floats(levels, "error"), np.nan)
        self.trusted = flags(levels, "trusted")
        self.bin_width: float | None = document.get("binWidth")
        self.lowest_energy = float(document.get("lowestEnergy", self.energies[0]))
        self.lowest_state: dict[Hashable, int] | None = None
        if self._variables is not None and "lowestState" in document:
            down = 0 if self._variables.bits else -1
            values = [1 if spin > 0 else down for spin in document["lowestState"]]
            self.lowest_state = dict(zip(self._variables.labels, values, strict=True))
        self.method: str = document["method"]
        self.parameters: dict[str, Any] = document["parameters"]
        self.backend: str | None = document.get("backend")
        self.seed: int | None = document.get("seed")
        self.flips: int | None = document.get("flips")
        self.seconds = float(document["seconds"])
        self.warnings: list[str] = document["warnings"]

    @property
    def counts(self) -> dict[float, int]:
        """The exact number of states by energy."""
        return exact_counts(self.energies, self._counts)

    def save(self, path: FilePath) -> None:
        """Writes the whole result as .json, or its levels as .csv, in one step. `spindos.load` reads both."""
        call = Call("copy-result")
        call.add(call.file("result", self._text)).options(output=absolute(path)).run(quietly=True)

    def _columns(self) -> Mapping[str, Any]:
        columns = {"energy": self.energies, "ln_count": self.ln_counts, "error": self.errors, "trusted": self.trusted}
        if None in self._counts:
            return columns
        return {**columns, "count": np.array(list(self.counts.values()), dtype=object)}

    def _heading(self) -> str:
        kind = "levels" if self.bin_width is None else f"bins of width {self.bin_width:g}"
        return (
            f"{len(self.energies)} {kind} by {self.method}, {self.trusted.sum()} trusted;"
            f" lowest energy {self.lowest_energy:.10g}"
        )

    def _plot(self) -> str:
        return self._figure("dos", self.method)
