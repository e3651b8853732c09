package org.spindos.contract;

import org.junit.jupiter.api.Nested;
import org.spindos.api.SweepBackend;
import org.spindos.cpu.ScalarBackend;
import org.spindos.cpu.VectorBackend;
import org.spindos.gpu.Devices;

class BuiltInBackendsTest {
    @Nested
    class Scalar extends SweepBackendContract {
        @Override
        protected SweepBackend plugin() {
            return new ScalarBackend();
        }
    }

    @Nested
    class Vector extends SweepBackendContract {
        @Override
        protected SweepBackend plugin() {
            return new VectorBackend();
        }
    }

    @Nested
    class OpenCl extends SweepBackendContract {
        @Override
        protected SweepBackend plugin() {
            return Devices.installed();
        }
    }
}
