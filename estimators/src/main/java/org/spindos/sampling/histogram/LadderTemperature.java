package org.spindos.sampling.histogram;

/**
 * A temperature with the distances to its neighbours, all as inverse temperatures per unit.
 *
 * @param before the step from the warmer neighbour
 * @param after the step to the colder one
 */
public record LadderTemperature(double beta, double before, double after) {}
