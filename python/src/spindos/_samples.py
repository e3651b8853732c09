"""Hands an annealer's samples, in any of their forms, to a command."""

import json
import os
from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import numpy as np

from spindos._call import Call, absolute
from spindos._errors import InputError, warn
from spindos._labels import Labels, spelling
from spindos._states import States
from spindos._terms import is_instance_of

_FORMS = (
    "a dimod sample set, draws, an array of states, a list of dictionaries, a data frame, a dictionary of counts,"
    " an array of energies or a path"
)


def attach_samples(call: Call, samples: Any, labels: Labels | None) -> str:
    """Returns the argument that names them. The labels are those of the model, unless it is a file."""
    if isinstance(samples, str | os.PathLike):
        return absolute(samples)
    return call.file("samples", _text(samples, labels))


def _text(samples: Any, labels: Labels | None) -> str:
    if isinstance(samples, States):
        return _sample_set(samples.states, samples.variables, labels, {"energy": samples.energies})
    if is_instance_of(samples, "dimod", "SampleSet"):
        vectors = {name: samples.record[name] for name in ("energy", "num_occurrences")}
        return _sample_set(samples.record.sample, list(samples.variables), labels, vectors)
    if is_instance_of(samples, "pandas", "DataFrame"):
        return _table(samples, labels)
    if is_instance_of(samples, "pandas", "Series") and _holds_counts(samples):
        samples = dict(zip(samples.index, samples, strict=True))
    if isinstance(samples, Mapping):
        if all(isinstance(key, str) for key in samples):
            _warn_of_order(labels)
            return json.dumps(dict(zip(samples, np.array(list(samples.values())).tolist(), strict=True)))
        return "energy,count\n" + "".join(f"{energy},{count}\n" for energy, count in samples.items())
    if isinstance(samples, Sequence) and samples and isinstance(samples[0], Mapping):
        variables = list(samples[0])
        if any(state.keys() != samples[0].keys() for state in samples):
            raise InputError("the samples do not all have the same variables")
        return _sample_set(np.array([[state[v] for v in variables] for state in samples]), variables, labels, {})
    return _array(samples, labels)


def _holds_counts(series: Any) -> bool:
    """A column of energies is indexed by row numbers; counts are indexed by bit strings or energies."""
    return bool(series.name == "count" or series.index.dtype.kind not in "iu" or (series.index < 0).any())


def _warn_of_order(labels: Labels | None) -> None:
    if labels is not None and labels.in_label_order() != list(labels.variables):
        first = ", ".join(repr(label) for label in labels.in_label_order()[:3])
        warn(f"bit strings are read in label order ({first}, ...), not in the model's; an array follows the model's")


def _array(samples: Any, labels: Labels | None) -> str:
    try:
        array = np.asarray(samples, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise InputError(f"samples must be {_FORMS}") from error
    if array.ndim == 1:
        return "energy\n" + "".join(f"{energy!r}\n" for energy in array.tolist())
    if array.ndim != 2:
        raise InputError(f"samples must be {_FORMS}, but have the shape {array.shape}")
    if labels is None:
        return "".join(" ".join(f"{value:g}" for value in row) + "\n" for row in array)
    if array.shape[1] != len(labels.variables):
        raise InputError(f"the samples have {array.shape[1]} columns, but the model {len(labels.variables)} variables")
    return _sample_set(array, labels.variables, labels, {})


def _table(frame: Any, labels: Labels | None) -> str:
    """The columns that are no variables are left to the reader of tables."""
    known = set(frame.columns if labels is None else labels.variables)
    variables = [column for column in frame.columns if column in known]
    names = dict(zip(variables, _names(variables, labels), strict=True))
    return str(frame.to_csv(index=False, header=[spelling(names.get(column, column)) for column in frame.columns]))


def _names(variables: list[Hashable], labels: Labels | None) -> list[Any]:
    known = labels or Labels(variables)
    if labels is None and known.are_replaced:
        raise InputError("the samples have labels that no file can hold, so they cannot be those of this model")
    sent = dict(zip(known.variables, known.sent, strict=True))
    for label in variables:
        if label not in sent:
            raise InputError(f"the samples have the variable {label!r}, which the model lacks")
    return [sent[label] for label in variables]


def _sample_set(states: Any, variables: list[Hashable], labels: Labels | None, vectors: Mapping[str, Any]) -> str:
    values = set(np.unique(states).tolist())
    if not (values <= {-1, 1} or values <= {0, 1}):
        raise InputError(f"the values of the samples must be -1 and 1, or 0 and 1, not {sorted(values)[:5]}")
    return json.dumps(
        {
            "type": "SampleSet",
            "variable_labels": _names(variables, labels),
            "variable_type": "BINARY" if 0 in values else "SPIN",
            "sample_packed": False,
            "sample_data": {"data": states.astype(np.int8).tolist()},
            "vectors": {name: {"data": vector.tolist()} for name, vector in vectors.items()},
        },
        separators=(",", ":"),
    )
