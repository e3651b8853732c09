package org.spindos.model;

/** Common divisors of many whole numbers. */
final class Divisors {
    private Divisors() {}

    /** Returns the greatest common divisor of a number that is not negative and of the others; 0 if all are 0. */
    static long greatest(long first, long[] others) {
        long divisor = first;
        for (int k = 0; k < others.length && divisor != 1; k++) {
            long rest = others[k];
            while (divisor != 0) {
                long next = rest % divisor;
                rest = divisor;
                divisor = next;
            }
            divisor = Math.abs(rest);
        }
        return divisor;
    }

    /** Returns the numbers, each divided by a divisor of theirs, in a new array. */
    static long[] divide(long[] numbers, long divisor) {
        long[] quotients = numbers.clone();
        for (int k = 0; divisor > 1 && k < quotients.length; k++) {
            quotients[k] /= divisor;
        }
        return quotients;
    }
}
