"""An instance that spindos generated or read."""

from __future__ import annotations

import json
from collections.abc import Hashable
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from spindos._call import Call, absolute
from spindos._labels import Labels, from_json
from spindos._options import FilePath
from spindos._stored import require, warn_of_replaced_labels
from spindos._terms import Terms, terms_of

if TYPE_CHECKING:
    import pandas


class Instance:
    """A model that every function takes. It comes from `generate` or `load`.

    Attributes:
        variables: the labels.
        vartype: "spin" or "binary".
        h, J, offset: with dimod's sign, H = sum h s + sum J s s + offset.
        planted_state, planted_energy: a known ground state and its energy, or None.
        seed: what generates the instance again, or None if it was read.
    """

    def __init__(self, text: str, seed: int | None = None, graph: Labels | None = None) -> None:
        document = json.loads(text)
        self._text = text
        self._terms = _native_terms(document) if "spins" in document else _dimod_terms(document)
        self._labels = self._terms.labels if graph is None else graph.subset(document["spins"])
        self.seed = seed
        self.variables = list(self._labels.variables)
        self.vartype: Literal["spin", "binary"] = "binary" if self._terms.bits else "spin"
        self.offset = self._terms.offset
        planted = document.get("planted")
        self.planted_state: dict[Hashable, int] | None = None
        self.planted_energy: float | None = None
        if planted:
            self.planted_state = dict(zip(self.variables, planted["state"], strict=True))
            self.planted_energy = float(Fraction(planted["energy"]))

    @property
    def h(self) -> dict[Hashable, float]:
        return dict(zip(self.variables, self._terms.linear.tolist(), strict=True))

    @property
    def J(self) -> dict[tuple[Hashable, Hashable], float]:
        terms, labels = self._terms, self.variables
        pairs = zip(terms.heads.tolist(), terms.tails.tolist(), terms.quadratic.tolist(), strict=True)
        return {(labels[i], labels[j]): value for i, j, value in pairs}

    def to_dimod(self) -> Any:
        """Returns a dimod.BinaryQuadraticModel."""
        terms = self._terms
        return require("dimod").BinaryQuadraticModel.from_numpy_vectors(
            terms.linear,
            (terms.heads, terms.tails, terms.quadratic),
            terms.offset,
            self.vartype.upper(),
            variable_order=self.variables,
        )

    def to_pandas(self) -> pandas.DataFrame:
        """Returns the columns i, j and J, with a row i = j for each field."""
        rows = [(i, i, value) for i, value in self.h.items() if value] + [(*ij, value) for ij, value in self.J.items()]
        frame: pandas.DataFrame = require("pandas").DataFrame(rows, columns=["i", "j", "J"])
        return frame

    def save(self, path: FilePath) -> None:
        """Writes the format that the name ends in. Only .json keeps a planted state."""
        warn_of_replaced_labels(self._labels, Path(path))
        call = Call("convert")
        call.add(call.file("model", self._text)).options(output=absolute(path)).run()

    def __repr__(self) -> str:
        planted = "" if self.planted_energy is None else f", planted energy {self.planted_energy:g}"
        couplings = np.count_nonzero(self._terms.quadratic)
        return f"<Instance of {len(self.variables)} variables and {couplings} couplings{planted}>"


def _native_terms(document: dict[str, Any]) -> Terms:
    h = dict.fromkeys(map(from_json, document["spins"]), 0.0)
    h.update((from_json(label), 0.0 - value) for label, value in document["fields"])
    couplings = {(from_json(i), from_json(j)): 0.0 - value for i, j, value in document["couplings"]}
    return terms_of((h, couplings, float(Fraction(document["offset"]))), False)


def _dimod_terms(document: dict[str, Any]) -> Terms:
    return Terms(
        [from_json(label) for label in document["variable_labels"]],
        np.array(document["linear_biases"], dtype=float),
        np.array(document["quadratic_head"], dtype=np.intp),
        np.array(document["quadratic_tail"], dtype=np.intp),
        np.array(document["quadratic_biases"], dtype=float),
        float(document["offset"]),
        document["variable_type"] == "BINARY",
    )
