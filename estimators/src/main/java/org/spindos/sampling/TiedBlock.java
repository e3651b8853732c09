package org.spindos.sampling;

/** A group of spins that the {@link BlockFinder} has merged, with its weakest tie and its boundary, in units. */
final class TiedBlock {
    final int[] spins;
    final double tie;
    final double boundary;

    TiedBlock(int[] spins, double tie, double boundary) {
        this.spins = spins;
        this.tie = tie;
        this.boundary = boundary;
    }
}
