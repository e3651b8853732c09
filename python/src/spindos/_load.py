"""Reads what `save` or a command wrote."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

from spindos import _options
from spindos._answers import BoltzmannFit, Comparison, Thermodynamics
from spindos._call import Call, absolute, check_keywords
from spindos._density import DensityOfStates
from spindos._errors import InputError
from spindos._instance import Instance
from spindos._models import GivenModel
from spindos._observables import Observables
from spindos._states import Draws, LowestStates
from spindos._stored import Stored

if TYPE_CHECKING:
    from typing_extensions import Unpack

_VERSION = 1
_READ_HERE: dict[str, type[Stored]] = {
    "spindos-draws": Draws,
    "spindos-lowest": LowestStates,
    "spindos-observables": Observables,
    "spindos-thermo": Thermodynamics,
    "spindos-comparison": Comparison,
    "spindos-boltzmann": BoltzmannFit,
}
_TABLE_ONLY = set(_options.TableOptions.__annotations__) - set(_options.ReadingOptions.__annotations__)


def load(path: _options.FilePath, **options: Unpack[_options.LoadingOptions]) -> Any:
    """Returns the result or the instance that a file holds.

    Another program's table of counts needs one of the options for tables, such as `spins`, to tell it from an instance.
    """
    check_keywords("load", options, _options.LoadingOptions)
    file = absolute(path)
    try:
        text = Path(file).read_text(encoding="utf-8-sig", errors="replace")
    except OSError as error:
        raise InputError(f"{file}: cannot read the file: {error.strerror}") from error
    stated = re.search(r'"format"\s*:\s*"(spindos-[a-z]+)"', text)
    kind = stated[1] if stated else ""
    if kind in _READ_HERE:
        if options:
            raise InputError(f"{file} is a {kind} file, which takes no options")
        return _read(file, text, kind)
    if kind == "spindos-result" or re.match(r'"?energy"?[,;\t]"?lnCount', text) or _TABLE_ONLY & set(options):
        return DensityOfStates(Call("copy-result").add(file).options(**options).output())
    if not kind and text.partition("\n")[0].rstrip().endswith("energy,num_occurrences"):
        raise InputError(f"{file} is a table of states, which pandas.read_csv reads; load opens states saved as .json")
    if kind not in ("", "spindos-instance"):
        raise InputError(f"{file} is a {kind} file, which has no Python type; json.load reads it")
    return Instance(GivenModel(path, options).call("copy-instance").output())


def _read(file: str, text: str, kind: str) -> Stored:
    try:
        document = json.loads(text)
        version = document.get("info", document)["version"]
        if version == _VERSION:
            return _READ_HERE[kind](text)
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        cause = f"it has no member {error}" if isinstance(error, KeyError) else error
        raise InputError(f"{file}: this {kind} file is damaged: {cause}") from error
    raise InputError(f"{file}: this spindos reads version {_VERSION} of {kind}, not {version!r}; upgrade it")
