package org.spindos.model;

/** A value with one standard error. */
public record Measurement(double value, double error) {}
