package org.spindos.exact.internal.bucket;

/** Arithmetic on the table entries of {@link BucketElimination}. An entry counts partial states by broken weight. */
interface TableAlgebra {
    /** Makes an entry stand for one state that breaks this weight. */
    void setBroken(int entry, long weight);

    void multiply(int to, int a, int b);

    /** Sets an entry to the product of a and b, plus that of the entries after them. */
    void multiplyPairs(int to, int a, int b);
}
