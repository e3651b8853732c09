"""Hands a model in any of its forms to a command."""

import json
import os
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import Any

from spindos._call import Call, absolute
from spindos._errors import InputError
from spindos._instance import Instance
from spindos._labels import Labels, from_json
from spindos._options import ReadingOptions
from spindos._terms import terms_of

_READING = set(ReadingOptions.__annotations__)


@dataclass
class Variables:
    """A model's variables in label order."""

    labels: list[Hashable]
    bits: bool


class GivenModel:
    """Takes the options that say how the model is meant, and leaves the others in `options`."""

    def __init__(self, model: Any, options: Mapping[str, Any]) -> None:
        self.labels: Labels | None = None
        self.options = {name: value for name, value in options.items() if name not in _READING}
        self._reading = {name: value for name, value in options.items() if name in _READING and value is not None}
        if "vartype" in self._reading:
            self._reading["vartype"] = _choice("vartype", self._reading["vartype"], "spin", "binary")
        self._path = absolute(model) if isinstance(model, str | os.PathLike) else None
        self._text = ""
        self._bits = False
        if isinstance(model, Instance):
            self._text, self.labels, self._bits = model._text, model._labels, model._terms.bits
        elif self._path is None:
            self._serialise(model)

    def _serialise(self, model: Any) -> None:
        for name in "format", "duplicates", "skip_lines":
            if name in self._reading:
                raise InputError(f"{name} says how to read a file, but this model is in memory")
        vartype = self._reading.pop("vartype", None)
        sign = _choice("sign", self._reading.pop("sign", "plus"), "minus", "plus")
        terms = terms_of(model, None if vartype is None else vartype == "binary")
        self._text, self.labels, self._bits = terms.to_json(1 if sign == "plus" else -1), terms.labels, terms.bits

    def attach(self, call: Call) -> str:
        """Adds the model to a call, and returns the argument that names it."""
        call.options(**self._reading)
        return self._path or call.file("model", self._text)

    def call(self, command: str) -> Call:
        """Starts a command whose first argument is the model."""
        call = Call(command)
        return call.add(self.attach(call)).options(**self.options)

    def variables(self) -> Variables:
        if self.labels is not None:
            return Variables(self.labels.in_label_order(), self._bits)
        call = Call("variables")
        found = json.loads(call.add(self.attach(call)).run(quietly=True).text)
        return Variables([from_json(label) for label in found["labels"]], found["bits"])


def _choice(name: str, value: Any, *choices: str) -> str:
    text = str(getattr(value, "name", value)).lower()
    if text not in choices:
        raise InputError(f"{name} must be {' or '.join(map(repr, choices))}, not {value!r}")
    return text
