package dev.tailcraft.credit;

import dev.tailcraft.credit.engine.Generator;
import dev.tailcraft.scenario.RowSource;
import java.io.Serializable;
import java.util.Objects;

/**
 * A tuned simulation with its seed. Any block of scenarios can be drawn on its own, on any thread or, once this is
 * serialised, on another machine.
 */
public final class ScenarioSource implements RowSource, Serializable {
    private static final long serialVersionUID = 1L;

    private final Generator generator;
    private final long seed;

    ScenarioSource(Generator generator, long seed) {
        this.generator = generator;
        this.seed = seed;
    }

    @Override
    public int rows() {
        return generator.rows();
    }

    @Override
    public int columns() {
        return generator.columns();
    }

    @Override
    public int blockRows() {
        return generator.blockRows();
    }

    /** The exact expected loss per unit of each instrument. */
    public double[] meanLosses() {
        return generator.meanLosses();
    }

    /** The number of independent groups that the scenarios form, one after another. */
    public int replicates() {
        return generator.replicates();
    }

    /** The number of blocks. */
    public int blocks() {
        return (rows() - 1) / blockRows() + 1;
    }

    @Override
    public void read(int block, double[] into) {
        read(block, into, new double[blockRows()]);
    }

    /** Like {@link #read(int, double[])}, and overwrites the start of {@code ratios} with the likelihood ratios. */
    public void read(int block, double[] into, double[] ratios) {
        generator.dense(seed, block * blockRows(), rowsOf(block), into, ratios, 0);
    }

    /** Writes a block's likelihood ratios to their places among those of all scenarios. */
    void readRatios(int block, double[] all) {
        generator.dense(seed, block * blockRows(), rowsOf(block), null, all, block * blockRows());
    }

    private int rowsOf(int block) {
        return Math.min(blockRows(), rows() - Objects.checkIndex(block, blocks()) * blockRows());
    }
}
