"""Lists of states."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import NDArray

from spindos._labels import from_json
from spindos._stored import Stored, exact_counts, flags, floats, number, require

if TYPE_CHECKING:
    import pandas

_SHOWN_VARIABLES = 20


class States(Stored):
    def _read(self, document: dict[str, Any]) -> None:
        returned = document["variable_labels"]
        self.states: NDArray[np.int8] = np.array(document["sample_data"]["data"], dtype=np.int8)
        self.variables: list[Hashable] = [from_json(label) for label in returned]
        if self._labels is not None:
            self.states = self.states[:, np.argsort([self._labels.position(label) for label in returned])]
            self.variables = list(self._labels.variables)
        self.vartype: Literal["spin", "binary"] = "binary" if document["variable_type"] == "BINARY" else "spin"
        self.energies = np.array(document["vectors"]["energy"]["data"], dtype=np.float64)
        info = document["info"]
        self.method: str = info["method"]
        self.trusted = bool(info["trusted"])
        self.seed: int = info["seed"]
        self.flips: int = info["flips"]
        self.seconds = float(info["seconds"])
        self.warnings: list[str] = info["warnings"]

    def _info(self) -> dict[str, Any]:
        return {"method": self.method, "trusted": self.trusted, "seed": self.seed}

    def to_dimod(self) -> Any:
        """Returns a dimod.SampleSet, with a row for each state."""
        return require("dimod").SampleSet.from_samples(
            (self.states, self.variables), self.vartype.upper(), self.energies, info=self._info(), sort_labels=False
        )

    def to_pandas(self) -> pandas.DataFrame:
        """Returns a column for each variable, and then the energy."""
        library = require("pandas")
        columns = library.Index(self.variables, dtype=object, tupleize_cols=False)
        frame: pandas.DataFrame = library.DataFrame(self.states, columns=columns)
        frame.insert(len(columns), "energy", self.energies.ravel(), allow_duplicates=True)
        return frame

    def _columns(self) -> Mapping[Hashable, Any]:
        first = zip(self.variables[:_SHOWN_VARIABLES], self.states.T, strict=False)
        return {"energy": self.energies, **{repr(label): values for label, values in first}}

    def __len__(self) -> int:
        return len(self.states)


class Draws(States):
    """States from the Boltzmann distribution, from `draw`.

    Attributes:
        variables, vartype: the labels of the columns of `states`, and "spin" or "binary".
        states, energies: a row for each draw, in the order drawn.
        beta: the inverse temperature, infinite for ground states.
        ln_z, ln_z_error: ln Z and its standard error, NaN for ground states.
        independent: how many independent draws these are worth.
        trusted: whether the method's diagnostics support this temperature.
        method, seed, flips, seconds, warnings: how they were made.
    """

    def _read(self, document: dict[str, Any]) -> None:
        super()._read(document)
        info = document["info"]
        self.beta = number(info["beta"])
        self.ln_z = number(info["lnZ"])
        self.ln_z_error = number(info["lnZError"])
        self.independent = number(info["independent"])

    def _info(self) -> dict[str, Any]:
        figures = {"beta": self.beta, "ln_z": self.ln_z, "ln_z_error": self.ln_z_error}
        return {**figures, "independent": self.independent, **super()._info()}

    def _heading(self) -> str:
        return (
            f"{len(self)} states at beta = {self.beta:g} by {self.method}, worth {self.independent:.0f} independent"
            f" ones; {'' if self.trusted else 'not '}trusted"
        )


class LowestStates(States):
    """The distinct states of the lowest levels, from `lowest`.

    Attributes:
        variables, vartype: the labels of the columns of `states`, and "spin" or "binary".
        states, energies: a row for each state, by rising energy.
        levels: the distinct energies. The next five arrays have an entry for each.
        ln_counts, errors, trusted_levels: ln Omega, its standard error, and the verdict on it.
        listed, missing: the number of its states in `states`, and the share of them that is not.
        trusted: whether every level is.
        method, seed, flips, seconds, warnings: how they were found.
    """

    def _read(self, document: dict[str, Any]) -> None:
        super()._read(document)
        levels = document["info"]["levels"]
        self._counts = [level.get("count") for level in levels]
        self.levels = floats(levels, "energy")
        self.ln_counts = floats(levels, "lnCount")
        self.errors = floats(levels, "error")
        self.trusted_levels = flags(levels, "trusted")
        self.listed = floats(levels, "listed").astype(np.int64)
        self.missing = floats(levels, "missing")

    @property
    def counts(self) -> dict[float, int]:
        """The exact number of states by energy, listed or not."""
        return exact_counts(self.levels, self._counts)

    def _heading(self) -> str:
        return (
            f"{len(self)} states by {self.method}, from the energy {self.levels[0]:.10g} up;"
            f" {'' if self.trusted else 'not '}trusted"
        )
