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

    /** The number of blocks. */
    public int blocks() {
        return (rows() - 1) / blockRows() + 1;
    }

    @Override
    public void read(int block, double[] into) {
        generator.draw(seed, Objects.checkIndex(block, blocks()), into, null, 0);
    }

    /** Like {@link #read(int, double[])}, and overwrites the start of {@code ratios} with the likelihood ratios. */
    public void read(int block, double[] into, double[] ratios) {
        generator.draw(seed, Objects.checkIndex(block, blocks()), into, ratios, 0);
    }
}
