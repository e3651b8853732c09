package org.spindos.exact.internal.bucket;

/** Arithmetic on the table entries of {@link BucketElimination}. An entry counts partial states by broken weight. */
interface TableAlgebra extends EntryProducts {
    /** Makes an entry stand for one state that breaks this weight. */
    void setBroken(int entry, long weight);
}
