package org.spindos.exact.internal.bucket;

/** What a {@link Contraction} does with each entry of its result, and the entries of its operands that go with it. */
interface EntryProducts {
    void multiply(int to, int a, int b);

    /** Takes the product of a and b, where the summed spin is up, plus that of the entries after them. */
    void multiplyPairs(int to, int a, int b);
}
