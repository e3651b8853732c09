"""The keywords that several functions share. Each stands for the command line's option of that name."""

import os
from collections.abc import Mapping, Sequence
from datetime import timedelta
from typing import Literal, TypedDict

FilePath = str | os.PathLike[str]


class _Dialect(TypedDict, total=False):
    decimal: Literal["point", "comma"]


class ReadingOptions(_Dialect, total=False):
    sign: Literal["minus", "plus"]
    vartype: Literal["spin", "binary"]
    maximise: bool
    format: str
    duplicates: Literal["once", "sum"]
    skip_lines: int


class _Plugins(TypedDict, total=False):
    parameters: Mapping[str, object]
    plugin_path: FilePath | Sequence[FilePath]


class _Method(_Plugins, total=False):
    method: str
    threads: int
    progress: bool


class SamplerOptions(_Method, total=False):
    flips: float
    time: float | str | timedelta
    seed: int | None
    backend: str
    device: int | str


class GeneratingOptions(ReadingOptions, _Plugins, total=False):
    pass


class CountingOptions(ReadingOptions, _Method, total=False):
    pass


class SamplingOptions(ReadingOptions, SamplerOptions, total=False):
    pass


class _TableColumns(TypedDict, total=False):
    columns: Sequence[str]
    normalise: str
    zeros: Literal["empty", "occupied"]


class TableOptions(_Dialect, _TableColumns, total=False):
    spins: int


class BoltzmannOptions(ReadingOptions, _TableColumns, total=False):
    count_column: str
    reads: int
    bit_order: Literal["forward", "reverse"]


class LoadingOptions(ReadingOptions, _TableColumns, total=False):
    spins: int
