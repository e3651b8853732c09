package org.spindos.exact.internal.embedding;

/** A limit on work, counted in visits to darts, so that a search ends alike on every machine. */
final class SearchBudget {
    private long left;

    SearchBudget(long visits) {
        left = visits;
    }

    void spend(long visits) {
        left -= visits;
    }

    boolean isSpent() {
        return left <= 0;
    }
}
