"""One function for each command.

A model is a dimod.BinaryQuadraticModel, (h, J), a QUBO dictionary, a networkx graph, a matrix, an Instance or a path.
"""

from __future__ import annotations

import os
import secrets
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from spindos import _options
from spindos._answers import BoltzmannFit, Comparison, Thermodynamics
from spindos._call import Call, absolute, check_keywords
from spindos._density import DensityOfStates
from spindos._errors import InputError
from spindos._instance import Instance
from spindos._models import GivenModel
from spindos._observables import Observables
from spindos._options import FilePath
from spindos._samples import attach_samples
from spindos._states import Draws, LowestStates, States
from spindos._terms import is_dimod_model

if TYPE_CHECKING:
    from typing_extensions import Unpack

_Betas = float | Iterable[float] | str
_Result = DensityOfStates | FilePath
_States = TypeVar("_States", bound=States)


def sample(
    model: Any,
    *,
    precision: float | None = None,
    parts: int | None = None,
    checkpoint: FilePath | None = None,
    **options: Unpack[_options.SamplingOptions],
) -> DensityOfStates:
    """Estimates the density of states.

    The budget is `flips`, or `time` in seconds; the default takes some seconds. With `precision`, the run goes on until
    the lowest level is trusted and has at most that error of ln Omega. `method` is "epa" (default), "wl" or "pt", and
    `parameters` a dictionary of its settings. The same call continues from the folder `checkpoint`.
    """
    check_keywords("sample", options, _options.SamplingOptions)
    given = GivenModel(model, options)
    variables = given.variables()
    folder = None if checkpoint is None else absolute(checkpoint)
    text = given.call("sample").options(precision=precision, parts=parts, checkpoint=folder).output()
    return DensityOfStates(text, variables)


def exact(model: Any, *, levels: int | None = None, **options: Unpack[_options.CountingOptions]) -> DensityOfStates:
    """Counts the states of all levels, or of the lowest `levels`. A model that is out of reach raises InputError."""
    check_keywords("exact", options, _options.CountingOptions)
    return DensityOfStates(GivenModel(model, options).call("exact").options(levels=levels).output())


def draw(model: Any, beta: float, count: int = 1000, **options: Unpack[_options.SamplingOptions]) -> Draws:
    """Draws states from the Boltzmann distribution, or ground states uniformly if `beta` is infinite.

    `method` is "exact", "epa", "pt" or "auto" (default), which is exact where that is quick.
    """
    check_keywords("draw", options, _options.SamplingOptions)
    given = GivenModel(model, options)
    draws = Draws(given.call("draw").options(beta=beta, count=count).output(), given.labels)
    return _with_own_energies(draws, model, options)


def lowest(
    model: Any, levels: int = 1, *, limit: int = 10_000, **options: Unpack[_options.SamplingOptions]
) -> LowestStates:
    """Lists up to `limit` distinct states of the lowest levels. `method` is as for `draw`."""
    check_keywords("lowest", options, _options.SamplingOptions)
    given = GivenModel(model, options)
    found = LowestStates(given.call("lowest").options(levels=levels, limit=limit).output(), given.labels)
    return _with_own_energies(found, model, options)


def observe(
    model: Any, beta: _Betas, *, sites: bool = False, **options: Unpack[_options.SamplingOptions]
) -> Observables:
    """Measures magnetisation and overlaps at one beta or several. `sites` adds the mean of every spin and bond."""
    check_keywords("observe", options, _options.SamplingOptions)
    given = GivenModel(model, options)
    return Observables(given.call("observe").options(beta=beta, sites=sites).output(), given.labels)


def thermo(
    dos: _Result, beta: _Betas | None = None, *, per_spin: bool = False, **options: Unpack[_options.TableOptions]
) -> Thermodynamics:
    """Gives ln Z, F, U, S and C with their errors. By default, beta runs from 0 until the system freezes."""
    check_keywords("thermo", options, _options.TableOptions)
    call = Call("thermo")
    call.add(_attach_result(call, "dos", dos)).options(beta=beta, per_spin=per_spin, **options)
    return Thermodynamics(call.output())


def boltzmann(
    samples: Any,
    model: Any,
    dos: _Result,
    *,
    ground_states: int | None = None,
    **options: Unpack[_options.BoltzmannOptions],
) -> BoltzmannFit:
    """Fits a temperature to an annealer's samples, and tests the fit and the fairness among the ground states.

    `ground_states` is their number, if it is known better than from `dos`.
    """
    check_keywords("boltzmann", options, _options.BoltzmannOptions)
    given = GivenModel(model, options)
    call = Call("boltzmann")
    call.add(attach_samples(call, samples, given.labels))
    call.options(instance=given.attach(call), dos=_attach_result(call, "dos", dos), ground_states=ground_states)
    return BoltzmannFit(call.options(**given.options).output())


def compare(result: _Result, reference: _Result, **options: Unpack[_options.TableOptions]) -> Comparison:
    """Holds a density of states against exact counts, or against another estimate."""
    check_keywords("compare", options, _options.TableOptions)
    call = Call("compare")
    call.add(_attach_result(call, "result", result), _attach_result(call, "reference", reference))
    return Comparison(call.options(**options).output())


def merge(*results: _Result | Iterable[_Result]) -> DensityOfStates:
    """Combines independent runs on one model, which are given one by one or as a list."""
    runs = [
        run
        for some in results
        for run in (some if isinstance(some, Iterable) and not isinstance(some, str) else [some])
    ]
    if not runs:
        raise InputError("there are no results to merge")
    call = Call("merge")
    call.add(*(_attach_result(call, f"result {k + 1}", run) for k, run in enumerate(runs)))
    variables = (run._variables for run in runs if isinstance(run, DensityOfStates) and run._variables)
    return DensityOfStates(call.output(), next(variables, None))


def generate(
    kind: str,
    graph: Any,
    *,
    seed: int | None = None,
    dead_qubits: Iterable[int | str] = (),
    dead_couplers: Iterable[tuple[int | str, int | str]] = (),
    dead_qubit_count: int = 0,
    dead_coupler_count: int = 0,
    **options: Unpack[_options.GeneratingOptions],
) -> Instance:
    """Makes an instance of a kind such as "pmj", "gaussian" or "frustrated-loops".

    `graph` is a lattice such as "torus:16" or "chimera:8", or any model, whose graph is used.
    """
    check_keywords("generate", options, _options.GeneratingOptions)
    seed = secrets.randbits(63) if seed is None else seed
    call = Call("generate").add(kind)
    if isinstance(graph, str) and ":" in graph and not Path(graph).exists():
        labels = None
        call.options(graph=graph, **options)
    else:
        given = GivenModel(graph, options)
        labels = given.labels
        call.options(graph=given.attach(call), **given.options)
    call.options(seed=seed, dead_qubit_count=dead_qubit_count, dead_coupler_count=dead_coupler_count)
    call.options(dead_qubits=list(dead_qubits) or None, dead_couplers=[f"{a}:{b}" for a, b in dead_couplers] or None)
    return Instance(call.output(), seed, labels)


def _attach_result(call: Call, name: str, result: _Result) -> str:
    if isinstance(result, DensityOfStates):
        return call.file(name, result._text)
    if isinstance(result, str | os.PathLike):
        return absolute(result)
    raise InputError(f"{name} must be a DensityOfStates or a path, not {type(result).__name__}")


def _with_own_energies(found: _States, model: Any, options: _options.SamplingOptions) -> _States:
    """Ours are rounded once from exact sums, and can differ in the last bits from those that dimod adds up."""
    if is_dimod_model(model) and str(options.get("sign")).lower() != "minus":
        energies = model.energies((found.states, found.variables))
        found.energies[:] = -energies if options.get("maximise") else energies
    return found
