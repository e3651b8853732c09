package org.spindos.model;

import java.util.List;

/**
 * What a generator claims about an instance that it built around a known ground state. Whoever relies on the claim
 * checks it first.
 *
 * @param state the planted ground state
 * @param energy its energy, offset included
 * @param terms small Hamiltonians that sum to the instance, each minimised by the state; empty if not known
 */
public record Planted(State state, Rational energy, List<List<Bond>> terms) {
    public Planted {
        terms = terms.stream().<List<Bond>>map(List::copyOf).toList();
    }

    /** One term's share of the coupling J between two nodes, in the user's energy units. */
    public record Bond(int first, int second, Rational coupling) {}
}
