"""Puts one command together from Python's values."""

import difflib
import os
from collections.abc import Iterable, Mapping
from datetime import timedelta
from pathlib import Path

from spindos._bridge import BRIDGE, Reply
from spindos._errors import warn
from spindos._options import FilePath

_OUTPUT = "output.json"
_SWITCHES = ("maximise", "sites", "per_spin")


def absolute(path: FilePath) -> str:
    """Java has its own working directory, and takes any other path for a file in memory."""
    return str(Path(path).expanduser().absolute())


def check_keywords(function: str, options: Iterable[str], known: type) -> None:
    for name in options:
        if name not in known.__annotations__:
            near = difflib.get_close_matches(name, known.__annotations__, 1, cutoff=0.7)
            hint = f"; did you mean '{near[0]}'?" if near else ""
            raise TypeError(f"{function}() got an unexpected keyword argument '{name}'{hint}")


class Call:
    def __init__(self, command: str) -> None:
        self._arguments = [command]
        self._files: dict[str, str] = {}
        self._progress = True

    def file(self, name: str, text: str) -> str:
        """Hands a file over in memory, under a name by which messages speak of it."""
        self._files[name] = text
        return name

    def add(self, *arguments: str) -> "Call":
        self._arguments += arguments
        return self

    def options(self, **options: object) -> "Call":
        for name, value in options.items():
            flag = "--" + name.replace("_", "-")
            if name == "progress":
                self._progress = bool(value)
            elif value is None or (name in _SWITCHES and not value):
                continue
            elif name in _SWITCHES:
                self.add(flag)
            elif name == "parameters" and isinstance(value, Mapping):
                self.add(*(f"--parameter={key.replace('_', '-')}={_text(item)}" for key, item in value.items()))
            elif name == "plugin_path":
                paths = value if isinstance(value, list | tuple) else [value]
                self.add(*(f"{flag}={absolute(str(path))}" for path in paths))
            else:
                self.add(f"{flag}={_text(value)}")
        return self

    def run(self, *, quietly: bool = False) -> Reply:
        reply = BRIDGE.run(self._arguments, self._files, progress=self._progress)
        for warning in [] if quietly else reply.warnings:
            warn(warning)
        return reply

    def output(self) -> str:
        """Runs the command, and returns the text of the file that it writes."""
        return self.options(output=_OUTPUT).run().files[_OUTPUT]


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, timedelta):
        return _text(value.total_seconds())
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, os.PathLike):
        return absolute(value)
    if isinstance(value, Iterable) and not isinstance(value, str) and getattr(value, "ndim", None) != 0:
        return ",".join(map(_text, value))
    return str(value)
