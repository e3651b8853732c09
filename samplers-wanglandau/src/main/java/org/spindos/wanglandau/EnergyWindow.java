package org.spindos.wanglandau;

/**
 * A range of cells, both ends included.
 *
 * @param share its walker's share of the flips
 */
record EnergyWindow(int low, int high, double share) {
    int size() {
        return high - low + 1;
    }

    boolean contains(int cell) {
        return cell >= low && cell <= high;
    }
}
