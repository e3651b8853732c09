package org.spindos.model;

import java.math.BigInteger;

/**
 * Maps the integers in which all methods compute to the user's energies: E = offset + unit * units.
 *
 * @param unit the positive energy of which every coupling and field is a whole multiple
 * @param offset the constant term of the Hamiltonian
 */
public record EnergyScale(Rational unit, Rational offset) {
    /** Energies are the integers themselves. */
    public static final EnergyScale IDENTITY = new EnergyScale(Rational.ONE, Rational.ZERO);

    public EnergyScale {
        if (unit.signum() <= 0) {
            throw new InputException("the energy unit must be positive, not " + unit);
        }
    }

    /** Returns the double nearest to the exact energy. */
    public double energy(long units) {
        // Reducing the fraction would take several times as long as all the rest.
        BigInteger numerator = unit.numerator()
                .multiply(BigInteger.valueOf(units))
                .multiply(offset.denominator())
                .add(offset.numerator().multiply(unit.denominator()));
        return Rational.nearestDouble(numerator, unit.denominator().multiply(offset.denominator()));
    }
}
