package dev.tailcraft.scenario;

/**
 * Losses per unit that can be read or generated a block of scenarios at a time, such as a file or a seeded
 * simulation. Several threads may read at once, and a block must come out the same every time.
 */
public interface RowSource {
    /** The number of scenarios. */
    int rows();

    /** The number of instruments. */
    int columns();

    /** The scenarios in each block; the last block may be shorter. */
    int blockRows();

    /** Overwrites the start of {@code into} with a block's losses, row after row. */
    void read(int block, double[] into);
}
