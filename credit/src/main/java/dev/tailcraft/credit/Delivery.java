package dev.tailcraft.credit;

import dev.tailcraft.credit.engine.Generator;
import dev.tailcraft.input.Notes;
import dev.tailcraft.input.Wording;
import dev.tailcraft.kernel.Workers;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Moments;
import dev.tailcraft.scenario.RowSource;
import dev.tailcraft.scenario.Sampling;
import dev.tailcraft.scenario.Scenarios;

/** Turns a tuned generator into scenarios: in memory if they fit, and else drawn again on every pass. */
record Delivery(Generator generator, Instruments instruments, Moments moments, int threads) {
    /** Leaves room for a second set, as when a solve is retuned or checked on fresh draws. */
    private static final double HEAP_SHARE = 0.4;

    Scenarios draw(long seed, Notes notes) {
        double[] ratios = new double[generator.isWeighted() ? generator.rows() : 0];
        ScenarioSource source = new ScenarioSource(generator, seed);
        double bytes = (double) Double.BYTES * generator.rows() * generator.columns();
        Scenarios scenarios;
        if (bytes <= HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
            scenarios = Scenarios.load(
                    instruments, generator.isWeighted() ? new Recording(generator, seed, ratios) : source, threads);
        } else {
            notes.inform(
                    "The scenarios would take " + Wording.number(bytes / 1e9, 3) + " GB, so they are drawn again on"
                            + " every pass. More memory, or deciding by obligor or by a column (--decide-by), is faster.");
            scenarios = Scenarios.stream(instruments, source).withThreads(threads);
            new Workers(threads)
                    .forEach(
                            generator.isWeighted() ? source.blocks() : 0,
                            block -> generator.draw(seed, block, null, ratios, block * generator.blockRows()));
        }
        return (generator.isWeighted() ? scenarios.withLikelihoodRatios(ratios) : scenarios)
                .withMoments(moments)
                .withSampling(new Sampling(seed, generator.replicates(), other -> draw(other, Notes.IGNORE)));
    }

    /** Keeps the likelihood ratios of the blocks that are read, which saves drawing them twice. */
    private record Recording(Generator generator, long seed, double[] ratios) implements RowSource {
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

        @Override
        public void read(int block, double[] into) {
            generator.draw(seed, block, into, ratios, block * blockRows());
        }
    }
}
