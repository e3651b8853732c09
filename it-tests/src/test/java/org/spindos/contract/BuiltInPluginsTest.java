package org.spindos.contract;

import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.spindos.api.ExactSolver;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Sampler;
import org.spindos.runtime.Spindos;

class BuiltInPluginsTest {
    private static final Spindos SPINDOS = Spindos.create();

    @Nested
    class Epa extends SamplerContract {
        @Override
        protected boolean isResumable() {
            return true;
        }

        @Override
        protected Sampler plugin() {
            return SPINDOS.samplers().named("epa");
        }
    }

    @Nested
    class Wl extends SamplerContract {
        @Override
        protected boolean isResumable() {
            return true;
        }

        @Override
        protected Sampler plugin() {
            return SPINDOS.samplers().named("wl");
        }
    }

    @Nested
    class Pt extends SamplerContract {
        @Override
        protected boolean isResumable() {
            return true;
        }

        @Override
        protected Sampler plugin() {
            return SPINDOS.samplers().named("pt");
        }
    }

    @Nested
    class Auto extends ExactSolverContract {
        @Override
        protected ExactSolver plugin() {
            return SPINDOS.solvers().named("auto");
        }
    }

    @Nested
    class Pfaffian extends ExactSolverContract {
        @Override
        protected ExactSolver plugin() {
            return SPINDOS.solvers().named("pfaffian");
        }
    }

    @Nested
    class Beale extends ExactSolverContract {
        @Override
        protected ExactSolver plugin() {
            return SPINDOS.solvers().named("beale");
        }
    }

    @Nested
    class Bucket extends ExactSolverContract {
        @Override
        protected ExactSolver plugin() {
            return SPINDOS.solvers().named("bucket");
        }
    }

    @Nested
    class Enumerate extends ExactSolverContract {
        @Override
        protected ExactSolver plugin() {
            return SPINDOS.solvers().named("enumerate");
        }
    }

    @Nested
    class Ferromagnet extends InstanceGeneratorContract {
        @Override
        protected InstanceGenerator plugin() {
            return SPINDOS.generators().named("ferromagnet");
        }

        @Override
        protected boolean isRandom() {
            return false;
        }
    }

    @Nested
    class Pmj extends InstanceGeneratorContract {
        @Override
        protected InstanceGenerator plugin() {
            return SPINDOS.generators().named("pmj");
        }
    }

    @Nested
    class Range extends InstanceGeneratorContract {
        @Override
        protected InstanceGenerator plugin() {
            return SPINDOS.generators().named("range");
        }
    }

    @Nested
    class Gaussian extends InstanceGeneratorContract {
        @Override
        protected InstanceGenerator plugin() {
            return SPINDOS.generators().named("gaussian");
        }
    }

    @Nested
    class FrustratedLoops extends InstanceGeneratorContract {
        @Override
        protected InstanceGenerator plugin() {
            return SPINDOS.generators().named("frustrated-loops");
        }

        @Override
        protected Map<String, ?> settings() {
            return Map.of("min-length", 4);
        }
    }

    @Nested
    class Tiles extends InstanceGeneratorContract {
        @Override
        protected InstanceGenerator plugin() {
            return SPINDOS.generators().named("tiles");
        }
    }

    @Nested
    class Wishart extends InstanceGeneratorContract {
        @Override
        protected InstanceGenerator plugin() {
            return SPINDOS.generators().named("wishart");
        }
    }
}
