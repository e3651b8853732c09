package org.spindos.exact.internal.ensemble;

/** Independent draws from the Boltzmann distribution, and the sum that normalises it. */
public record DrawnStates(PackedStates states, PartitionSum sum) {}
