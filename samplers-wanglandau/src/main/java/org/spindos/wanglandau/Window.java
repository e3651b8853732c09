package org.spindos.wanglandau;

/** A range of cells, both ends included. */
record Window(int low, int high) {
    int size() {
        return high - low + 1;
    }

    boolean contains(int cell) {
        return cell >= low && cell <= high;
    }
}
