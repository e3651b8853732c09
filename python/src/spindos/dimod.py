"""spindos as a dimod sampler."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np

from spindos import _options
from spindos._call import check_keywords
from spindos._commands import draw
from spindos._stored import require

if TYPE_CHECKING:
    import dimod
    from typing_extensions import Unpack
else:
    dimod = require("dimod")

__all__ = ["BoltzmannSampler"]


class BoltzmannSampler(dimod.Sampler):  # type: ignore[misc]
    """Samples from the Boltzmann distribution: exactly where that is quick, and otherwise by population annealing."""

    @property
    def parameters(self) -> dict[str, list[str]]:
        return {name: [] for name in ["beta", "num_reads", *_options.SamplerOptions.__annotations__]}

    @property
    def properties(self) -> dict[str, Any]:
        return {}

    def sample(
        self,
        bqm: dimod.BinaryQuadraticModel,
        beta: float = 1.0,
        num_reads: int = 1000,
        **options: Unpack[_options.SamplerOptions],
    ) -> dimod.SampleSet:
        """Draws `num_reads` states, each with a probability in proportion to exp(-beta E).

        An infinite beta gives ground states, uniformly. The options are those of `spindos.draw`. The sample set's
        `info` has beta, ln_z, ln_z_error, independent, trusted, method and seed, as `spindos.Draws` describes them.
        """
        check_keywords("sample", options, _options.SamplerOptions)
        if bqm.num_variables:
            draws = draw(bqm, beta, num_reads, **options)
            states, variables, info = draws.states, draws.variables, draws._info()
        else:
            # The one state of no variables is drawn as that of a free spin, which has every argument checked.
            info = draw(({0: 0}, {}, bqm.offset), beta, num_reads, **options)._info()
            info["ln_z"] -= math.log(2)
            states, variables = np.empty((int(num_reads), 0), dtype=np.int8), []
        energies = bqm.energies((states, variables))
        return dimod.SampleSet.from_samples((states, variables), bqm.vartype, energies, info=info, sort_labels=False)
