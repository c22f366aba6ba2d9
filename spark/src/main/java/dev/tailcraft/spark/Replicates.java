package dev.tailcraft.spark;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The independent groups of simulated scenarios that a jackknife leaves out in turn, cut as on one machine.
 *
 * @param starts the number of each group's first row, and then the number of rows
 */
record Replicates(long[] starts) implements Serializable {
    /** One group of all rows. */
    static final Replicates NONE = new Replicates(new long[] {0, Long.MAX_VALUE});

    private static final int MOST_GROUPS = 32;

    static Replicates of(long rows, long replicates) {
        long groups = Math.min(MOST_GROUPS, replicates);
        long[] starts = new long[(int) groups + 1];
        Arrays.setAll(starts, g -> g * replicates / groups * rows / replicates);
        return new Replicates(starts);
    }

    int groups() {
        return starts.length - 1;
    }

    int groupOf(long row) {
        int found = Arrays.binarySearch(starts, row);
        return found >= 0 ? found : -found - 2;
    }

    long rowsWithout(int group) {
        return starts[groups()] - (starts[group + 1] - starts[group]);
    }
}
