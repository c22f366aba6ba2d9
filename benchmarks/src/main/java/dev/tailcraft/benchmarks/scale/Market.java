package dev.tailcraft.benchmarks.scale;

import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.RowSource;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Made-up daily losses from ten factors with fat tails, generated block by block from a seed. */
final class Market implements RowSource {
    private static final int FACTORS = 10;

    private final int rows;
    private final double[][] loadings;
    private final double[] specific;
    private final double[] drifts;

    Market(int rows, int columns) {
        SplittableRandom random = new SplittableRandom(1);
        this.rows = rows;
        this.loadings = new double[FACTORS][];
        Arrays.setAll(
                loadings,
                f -> DoubleStream.generate(
                                () -> f == 0 ? random.nextDouble(0.005, 0.015) : 0.004 * random.nextGaussian())
                        .limit(columns)
                        .toArray());
        this.specific = random.doubles(columns, 0.008, 0.03).toArray();
        this.drifts = random.doubles(columns, 0, 0.001).toArray();
    }

    Scenarios loaded() {
        return Scenarios.load(
                Instruments.numbered(columns()), this, Runtime.getRuntime().availableProcessors());
    }

    Scenarios streamed() {
        return Scenarios.stream(Instruments.numbered(columns()), this);
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return drifts.length;
    }

    @Override
    public int blockRows() {
        return 16;
    }

    @Override
    public void read(int block, double[] into) {
        SplittableRandom random = new SplittableRandom(block).split();
        double[] row = new double[columns()];
        for (int j = 0; j < Math.min(blockRows(), rows - block * blockRows()); j++) {
            for (int i = 0; i < row.length; i++) {
                row[i] = specific[i] * random.nextGaussian();
            }
            for (double[] loading : loadings) {
                double factor = random.nextGaussian();
                for (int i = 0; i < row.length; i++) {
                    row[i] += factor * loading[i];
                }
            }
            double chiSquare =
                    2 * (random.nextExponential() + random.nextExponential()) + Math.pow(random.nextGaussian(), 2);
            double size = Math.sqrt(3 / chiSquare);
            for (int i = 0; i < row.length; i++) {
                into[j * row.length + i] = size * row[i] - drifts[i];
            }
        }
    }
}
