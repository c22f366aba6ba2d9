package dev.tailcraft.credit.engine;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Quasi-random points in independent groups. Each group is a rank-one lattice with a random shift, so every point is
 * uniform, every coordinate is stratified, and the spread between groups measures the sampling error.
 */
final class Lattice implements Serializable {
    /** Later coordinates matter too little to be worth placing. */
    static final int MOST_DIMENSIONS = 64;

    private static final long serialVersionUID = 1L;
    private static final int LARGEST_GROUP = 2048;
    private static final int CANDIDATES = 40;
    private static final double GOLDEN_SECTION = 0.381966;
    private static final double FIRST_WEIGHT = 1;
    private static final double LATER_WEIGHT = 0.03;

    private final int rows;
    private final int groups;
    private final double[] smallSteps;
    private final double[] largeSteps;

    Lattice(int rows, int leastGroups, int dimensions) {
        this.rows = rows;
        groups = Math.min(rows, Math.max(leastGroups, (rows - 1) / LARGEST_GROUP + 1));
        smallSteps = steps(rows / groups, Math.min(dimensions, MOST_DIMENSIONS));
        largeSteps = rows % groups == 0 ? smallSteps : steps(rows / groups + 1, smallSteps.length);
    }

    int groups() {
        return groups;
    }

    int dimensions() {
        return smallSteps.length;
    }

    /** Writes a row's point to the start of an array. */
    void point(long seed, int row, double[] into) {
        int group = (int) (((row + 1L) * groups - 1) / rows);
        int start = start(group);
        double[] steps = start(group + 1) - start == rows / groups ? smallSteps : largeSteps;
        long shifts = Randomness.stream(seed, -1L - group);
        for (int d = 0; d < steps.length; d++) {
            double place = (row - start) * steps[d] + Randomness.uniformAt(shifts, d);
            into[d] = place - Math.floor(place);
        }
    }

    private int start(int group) {
        return (int) ((long) group * rows / groups);
    }

    /** Chooses the generator one component at a time, each to minimise the worst-case error given those before. */
    private static double[] steps(int size, int dimensions) {
        int[] coprime = IntStream.rangeClosed(1, Math.max(1, size / 2))
                .filter(z -> BigInteger.valueOf(z).gcd(BigInteger.valueOf(size)).intValue() == 1)
                .toArray();
        double[] kernel = new double[size];
        Arrays.setAll(kernel, j -> 2 * Math.PI * Math.PI * ((double) j / size * ((double) j / size - 1) + 1.0 / 6));
        double[] products = new double[size];
        Arrays.fill(products, 1);
        double[] steps = new double[dimensions];
        for (int d = 0; d < dimensions; d++) {
            // The first coordinate goes round in golden steps, so that any run of rows covers it evenly.
            int best =
                    d == 0 ? coprime[(int) (2 * GOLDEN_SECTION * coprime.length)] : best(coprime, d, kernel, products);
            for (int j = 0; j < size; j++) {
                products[j] *= 1 + (d == 0 ? FIRST_WEIGHT : LATER_WEIGHT) * kernel[j * best % size];
            }
            steps[d] = (double) best / size;
        }
        return steps;
    }

    private static int best(int[] coprime, int dimension, double[] kernel, double[] products) {
        int best = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int c = 0; c < Math.min(CANDIDATES, coprime.length); c++) {
            int z = coprime[
                    coprime.length <= CANDIDATES ? c : (int) (coprime.length * Randomness.uniformAt(dimension, c))];
            double error = 0;
            for (int j = 0, at = 0; j < kernel.length; j++) {
                error += products[j] * kernel[at];
                at += at + z < kernel.length ? z : z - kernel.length;
            }
            if (error < least) {
                least = error;
                best = z;
            }
        }
        return best;
    }
}
