package org.spindos.runtime.internal.parts;

import java.io.Serializable;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Budget;
import org.spindos.runtime.SampleRequest;

/** What all parts of an estimate share. */
public final class PartSettings implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String method;
    private final TreeMap<String, Object> parameters;
    private final String backend;
    private final @Nullable String device;

    /** The parameters are the sampler's, checked and with their defaults. */
    public PartSettings(String method, Map<String, Object> parameters, String backend, Optional<String> device) {
        this.method = method;
        this.parameters = new TreeMap<>(parameters);
        this.backend = backend;
        this.device = device.orElse(null);
    }

    String method() {
        return method;
    }

    Map<String, Object> parameters() {
        return Map.copyOf(parameters);
    }

    SampleRequest request(long seed, Budget budget) {
        SampleRequest request = SampleRequest.defaults()
                .withMethod(method)
                .withParameters(parameters)
                .withBackend(backend)
                .withBudget(budget)
                .withSeed(seed);
        return device == null ? request : request.withDevice(device);
    }
}
