package dev.tailcraft.kernel;

import java.util.Arrays;

/** A growing list of indices. */
public final class Indices {
    private int[] indices = new int[64];
    private int count;

    public void add(int index) {
        if (count == indices.length) {
            indices = Arrays.copyOf(indices, count + Math.min(count, Integer.MAX_VALUE - 8 - count));
        }
        indices[count++] = index;
    }

    public int[] toArray() {
        return Arrays.copyOf(indices, count);
    }
}
