"""What all results share: the JSON that the command wrote, a table, and saving."""

from __future__ import annotations

import html
import importlib
import json
import math
import os
import re
import secrets
import shutil
from collections.abc import Mapping, Sequence
from decimal import Decimal
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from spindos._call import Call
from spindos._errors import InputError, SpindosError, warn
from spindos._labels import Labels
from spindos._options import FilePath

if TYPE_CHECKING:
    import pandas

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
_SHOWN_ROWS = 10


def require(module: str) -> ModuleType:
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        if error.name != module:
            raise
        raise ModuleNotFoundError(f"this needs {module}; 'pip install {module}' brings it", name=module) from error


def number(value: Any) -> float:
    """In our JSON, a figure that does not exist is null, and an infinite one is text."""
    return math.nan if value is None else float(value)


def floats(rows: Sequence[Mapping[str, Any]], name: str) -> Floats:
    return np.array([number(row.get(name)) for row in rows], dtype=np.float64)


def flags(rows: Sequence[Mapping[str, Any]], name: str) -> Flags:
    return np.array([bool(row[name]) for row in rows], dtype=np.bool_)


def averages_table(
    betas: Floats, trusted: Flags, means: Mapping[str, Floats], errors: Mapping[str, Floats]
) -> dict[str, Any]:
    columns: dict[str, Any] = {"beta": betas, "trusted": trusted}
    for name, values in means.items():
        columns |= {name: values, f"{name}_error": errors[name]}
    return columns


def exact_counts(energies: Floats, digits: Sequence[str | None]) -> dict[float, int]:
    if None in digits:
        raise InputError("these counts are estimates; ln_counts and errors have them")
    # int() refuses text of over 4,300 digits.
    return {energy: int(Decimal(str(count))) for energy, count in zip(energies.tolist(), digits, strict=True)}


def snake_case(name: str) -> str:
    return re.sub("[A-Z]", lambda capital: "_" + capital[0].lower(), name)


def warn_of_replaced_labels(labels: Labels | None, path: Path) -> None:
    if labels is not None and labels.are_replaced:
        warn(f"{path} numbers the variables from 0, since a file holds only distinct numbers, strings and tuples")


class Stored:
    """A result. Its methods and attributes are a view of the JSON, which is saved unchanged."""

    def __init__(self, text: str, labels: Labels | None = None) -> None:
        self._text = text
        self._labels = labels
        self._read(json.loads(text))

    def _read(self, document: dict[str, Any]) -> None:
        raise NotImplementedError

    def _columns(self) -> Mapping[Any, Any]:
        raise NotImplementedError

    def _heading(self) -> str:
        raise NotImplementedError

    def _plot(self) -> str:
        return ""

    def to_pandas(self) -> pandas.DataFrame:
        """Returns the arrays as the columns of a table."""
        frame: pandas.DataFrame = require("pandas").DataFrame(self._columns())
        return frame

    def save(self, path: FilePath) -> None:
        """Writes the .json file that the command would, in one step. `spindos.load` reads it."""
        target = Path(path).expanduser()
        if target.suffix.lower() != ".json":
            raise InputError(f"{target}: the name must end in .json; to_pandas() gives other kinds of table")
        warn_of_replaced_labels(self._labels, target)
        try:
            _replace(target.resolve(), self._text)
        except OSError as error:
            raise InputError(f"{target}: cannot write the file: {error.strerror}") from error

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self._heading()}>"

    def _repr_html_(self) -> str:
        columns = self._columns()
        count = len(next(iter(columns.values())))
        rows = [_row("th", list(columns))]
        rows += [_row("td", [column[k] for column in columns.values()]) for k in range(min(count, _SHOWN_ROWS))]
        more = f"<p>{count - _SHOWN_ROWS} more rows</p>" if count > _SHOWN_ROWS else ""
        return f"<p>{html.escape(self._heading())}</p><table>{''.join(rows)}</table>{more}{self._plot()}"

    def _figure(self, name: str, label: str) -> str:
        call = Call("report")
        call.add(call.file("result", self._text)).options(figure=name, label=label, output="plot.svg")
        try:
            svg = call.run(quietly=True).files["plot.svg"]
        except SpindosError as error:
            return f"<p>No plot: {html.escape(str(error))}</p>"
        return svg[svg.index("<svg") :]


def _row(tag: str, cells: list[Any]) -> str:
    texts = (f"{cell:.7g}" if isinstance(cell, float) else str(cell) for cell in cells)
    return "<tr>" + "".join(f"<{tag}>{html.escape(text)}</{tag}>" for text in texts) + "</tr>"


def _replace(target: Path, text: str) -> None:
    temporary = target.with_name(f".spindos-{secrets.token_hex(8)}.tmp")
    try:
        with temporary.open("xb") as file:
            file.write(text.encode())
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, temporary)
        temporary.replace(target)
    finally:
        temporary.unlink(missing_ok=True)
