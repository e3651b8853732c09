"""The terms of a model that is held in Python, from each form that it can take."""

import json
import sys
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from spindos._errors import InputError, warn
from spindos._labels import Labels

_FORMS = "a dimod model, (h, J), a QUBO dictionary, a networkx graph, a matrix, an Instance or a path"
_Pairs = tuple[NDArray[np.intp], NDArray[np.intp], NDArray[np.float64]]


@dataclass
class Terms:
    """offset + sum linear[i] v[i] + sum quadratic[k] v[heads[k]] v[tails[k]], with each pair at most once."""

    variables: list[Hashable]
    linear: NDArray[np.float64]
    heads: NDArray[np.intp]
    tails: NDArray[np.intp]
    quadratic: NDArray[np.float64]
    offset: float
    bits: bool

    @cached_property
    def labels(self) -> Labels:
        return Labels(self.variables)

    def to_json(self, factor: int = 1) -> str:
        """Returns dimod's serialisation, with the couplings and fields multiplied by the factor."""
        if not self.variables:
            raise InputError("the model has no variables")
        self._require_finite()
        return json.dumps(
            {
                "type": "BinaryQuadraticModel",
                "variable_labels": self.labels.sent,
                "variable_type": "BINARY" if self.bits else "SPIN",
                "offset": self.offset,
                "linear_biases": (factor * self.linear).tolist(),
                "quadratic_head": self.heads.tolist(),
                "quadratic_tail": self.tails.tolist(),
                "quadratic_biases": (factor * self.quadratic).tolist(),
            },
            separators=(",", ":"),
        )

    def _require_finite(self) -> None:
        for k in np.flatnonzero(~np.isfinite(self.linear)):
            raise InputError(f"the bias of {self.variables[k]!r} is {self.linear[k]}")
        for k in np.flatnonzero(~np.isfinite(self.quadratic)):
            pair = self.variables[self.heads[k]], self.variables[self.tails[k]]
            raise InputError(f"the coupling of {pair!r} is {self.quadratic[k]}")
        if not np.isfinite(self.offset):
            raise InputError(f"the offset is {self.offset}")


def is_instance_of(value: object, module: str, name: str) -> bool:
    """Imports nothing: whoever holds such a value has imported its module."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def is_dimod_model(value: object) -> bool:
    return is_instance_of(value, "dimod", "BinaryQuadraticModel")


def terms_of(model: Any, bits: bool | None) -> Terms:
    """`bits` is what the caller says of the variables, if anything."""
    if is_dimod_model(model):
        terms = _of_dimod(model)
        if bits not in (None, terms.bits):
            raise InputError(f"the model has the vartype {model.vartype.name}; drop vartype")
        return terms
    if is_instance_of(model, "networkx", "Graph"):
        return _of_graph(model, bits)
    if isinstance(model, tuple):
        return _of_parts(model, bits)
    if isinstance(model, Mapping) or _is_matrix(model):
        return _of_qubo(model, 0, bits)
    raise InputError(f"a model must be {_FORMS}, not {type(model).__name__}")


def _of_dimod(model: Any) -> Terms:
    variables = list(model.variables)
    linear, (heads, tails, quadratic), offset = model.to_numpy_vectors(variables)
    bits = model.vartype.name == "BINARY"
    return Terms(variables, _numbers(linear), heads, tails, _numbers(quadratic), _number(offset), bits)


def _of_graph(graph: Any, bits: bool | None) -> Terms:
    """Takes the attributes that dimod's to_networkx_graph writes, or networkx's own weights."""
    stated = getattr(getattr(graph, "vartype", None), "name", None)
    edges = list(graph.edges(data=True))
    name = "bias" if any("bias" in data for _, _, data in edges) else "weight"
    weighted = sum(name in data for _, _, data in edges)
    if 0 < weighted < len(edges):
        warn(f"{len(edges) - weighted} of the graph's {len(edges)} edges have no '{name}', and are given 1")
    unused = {key for *_, data in edges for key, value in data.items() if key != name and np.isreal(value) is True}
    unused |= {key for _, data in graph.nodes(data=True) for key in data if key in ("weight", "h", "field")}
    if unused:
        names = ", ".join(sorted(map(repr, unused)))
        warn(f"the graph's attributes {names} are ignored; an edge's '{name}' and a node's 'bias' are used")
    fields = dict(graph.nodes(data="bias", default=0))
    couplings = [((u, v), data.get(name, 1)) for u, v, data in edges]
    return _collect(fields, couplings, getattr(graph, "offset", 0), stated == "BINARY" if bits is None else bits)


def _of_parts(parts: tuple[Any, ...], bits: bool | None) -> Terms:
    if len(parts) == 2 and np.isscalar(parts[1]):
        return _of_qubo(parts[0], parts[1], bits)
    if len(parts) not in (2, 3):
        raise InputError(f"a tuple must be (h, J), (h, J, offset) or (Q, offset), but this one has {len(parts)} parts")
    h, couplings, offset = (*parts, 0)[:3]
    if not isinstance(h, Mapping):
        vector = _numbers(h)
        if vector.ndim != 1:
            raise InputError(f"h must be a dictionary or a vector, but has the shape {vector.shape}")
        h = dict(enumerate(vector))
    return _collect(h, couplings.items() if isinstance(couplings, Mapping) else _Matrix(couplings), offset, bool(bits))


def _of_qubo(qubo: Any, offset: Any, bits: bool | None) -> Terms:
    entries = qubo.items() if isinstance(qubo, Mapping) else _Matrix(qubo)
    if bits is None and isinstance(entries, _Matrix):
        warn("a bare matrix is taken as the QUBO x'Qx; pass vartype='binary' to confirm, or (h, J) for spins")
    return _collect({}, entries, offset, bits is not False)


def _is_matrix(value: object) -> bool:
    return isinstance(value, list) or hasattr(value, "__array__") or hasattr(value, "tocoo")


class _Matrix:
    """The entries other than 0 of a dense or a sparse square matrix. A data frame's columns name the variables."""

    def __init__(self, matrix: Any) -> None:
        sparse = hasattr(matrix, "tocoo")
        values: Any = matrix.tocoo() if sparse else _numbers(matrix)
        if len(values.shape) != 2 or values.shape[0] != values.shape[1]:
            raise InputError(f"a matrix of couplings must be square, but has the shape {values.shape}")
        self.variables = list(getattr(matrix, "columns", range(values.shape[0])))
        if hasattr(matrix, "columns") and list(matrix.index) not in (self.variables, list(range(len(matrix)))):
            raise InputError("the rows of the data frame must be named as its columns, and in the same order")
        places: Any = (values.row, values.col) if sparse else np.nonzero(values)
        self.rows, self.columns = places
        self.values = _numbers(values.data) if sparse else values[self.rows, self.columns]


def _collect(
    fields: Mapping[Hashable, Any], couplings: Iterable[tuple[Any, Any]] | _Matrix, offset: Any, bits: bool
) -> Terms:
    """As in dimod, the terms (i, j) and (j, i) add up."""
    positions = {label: k for k, label in enumerate(fields)}
    rows, columns, values = _numbered(couplings, positions)
    variables = list(positions)
    given = _numbers(list(fields.values()))
    linear = np.zeros(len(variables))
    linear[: len(given)] = given
    diagonal = rows == columns
    for k in [] if bits else rows[diagonal & (values != 0)]:
        raise InputError(f"the spin {variables[k]!r} is coupled to itself; give fields as h, or pass vartype='binary'")
    np.add.at(linear, rows[diagonal], values[diagonal])
    low, high = np.minimum(rows, columns)[~diagonal], np.maximum(rows, columns)[~diagonal]
    pairs, places = np.unique(low * len(variables) + high, return_inverse=True)
    if not bits and len(pairs) < len(places):
        warn(f"{len(places) - len(pairs)} couplings are given twice, as (i, j) and (j, i); as in dimod, they add up")
    quadratic = np.zeros(len(pairs))
    np.add.at(quadratic, places, values[~diagonal])
    heads, tails = np.divmod(pairs, max(1, len(variables)))
    return Terms(variables, linear, heads, tails, quadratic, _number(offset), bits)


def _numbered(couplings: Iterable[tuple[Any, Any]] | _Matrix, positions: dict[Hashable, int]) -> _Pairs:
    """Gives each new variable the next position."""

    def number(labels: Iterable[Hashable]) -> NDArray[np.intp]:
        return np.array([positions.setdefault(label, len(positions)) for label in labels], dtype=np.intp)

    if isinstance(couplings, _Matrix):
        if len(positions) not in (0, len(couplings.variables)) or not set(positions) <= set(couplings.variables):
            raise InputError(f"h does not have the {len(couplings.variables)} variables of the matrix J")
        places = number(couplings.variables)
        return places[couplings.rows], places[couplings.columns], couplings.values
    entries = list(couplings)
    for key, _ in entries:
        if not isinstance(key, tuple) or len(key) < 2:
            raise InputError(f"the key of a coupling must be a pair of variables, not {key!r}")
        if len(key) > 2:
            raise InputError(f"{key!r} is a term of {len(key)} variables; dimod.make_quadratic reduces those to pairs")
    ends = number(label for key, _ in entries for label in key)
    return ends[0::2], ends[1::2], _numbers([value for _, value in entries])


def _numbers(values: Any) -> NDArray[np.float64]:
    """Goes from single precision through the shortest decimal, since 0.1 is meant as 0.1 there too."""
    try:
        array = np.asarray(values)
        if array.dtype.kind not in "biufO":
            raise TypeError(f"they are of the type {array.dtype}")
        numbers = (array.astype(str) if array.dtype in (np.float16, np.float32) else array).astype(np.float64)
    except (TypeError, ValueError, OverflowError) as error:
        raise InputError(f"couplings and fields must be real numbers: {error}") from error
    if array.dtype.kind in "iuO":
        for value in array[np.abs(numbers) >= 2**53].tolist():
            if isinstance(value, int) and int(float(value)) != value:
                raise InputError(f"{value} has more digits than a double; give such a model as a file")
    return numbers


def _number(value: Any) -> float:
    array = _numbers(value)
    if array.ndim:
        raise InputError("the offset must be one number")
    return float(array)
