package org.spindos.benchmarks;

/** How often a comparison of times is repeated. */
final class Repetitions {
    private static final String VARIABLE = "SPINDOS_ROUNDS";

    private Repetitions() {}

    /** Returns the number that the environment asks for, or else a suite's usual one. */
    static int requestedOr(int usual) {
        String requested = System.getenv().getOrDefault(VARIABLE, "");
        if (requested.isEmpty()) {
            return usual;
        }
        if (!requested.matches("[1-9][0-9]{0,3}")) {
            throw new IllegalArgumentException(VARIABLE + " must be from 1 to 9999, not '" + requested + "'");
        }
        return Integer.parseInt(requested);
    }
}
