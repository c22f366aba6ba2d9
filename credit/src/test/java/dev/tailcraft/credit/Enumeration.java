package dev.tailcraft.credit;

import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The exact loss distribution of a small book with whole-number losses: convolution given one or two independent
 * factors, and quadrature over them. It shares no code with the samplers.
 */
record Enumeration(TreeMap<Integer, Double> chances) {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final double STEP = 0.25;
    private static final double REACH = 7;

    /** Chances and losses by obligor and state, best first; degrees of freedom of 0 mean a Gaussian copula. */
    static Enumeration of(double[][] chances, int[][] losses, double[][] loadings, double freedom) {
        ContinuousDistribution margin = freedom == 0 ? NORMAL : TDistribution.of(freedom);
        double[][] cuts = new double[chances.length][];
        for (int i = 0; i < chances.length; i++) {
            double[] own = chances[i];
            cuts[i] = new double[own.length + 1];
            Arrays.setAll(
                    cuts[i],
                    k -> margin.inverseSurvivalProbability(
                            k == 0
                                    ? 1
                                    : Math.min(
                                            1, Arrays.stream(own, k, own.length).sum())));
        }
        int zero = Arrays.stream(losses)
                .mapToInt(own -> Arrays.stream(own).map(Math::abs).max().orElseThrow())
                .sum();
        double[] total = new double[2 * zero + 1];
        for (double[] mixing : nodes(freedom > 0)) {
            double scale = freedom == 0
                    ? 1
                    : Math.sqrt(ChiSquaredDistribution.of(freedom)
                                    .inverseCumulativeProbability(NORMAL.cumulativeProbability(mixing[0]))
                            / freedom);
            for (double[] first : nodes(true)) {
                for (double[] second : nodes(loadings[0].length > 1)) {
                    double[] given = new double[total.length];
                    given[zero] = mixing[1] * first[1] * second[1];
                    for (int i = 0; i < cuts.length; i++) {
                        double[] own = Arrays.copyOf(loadings[i], 2);
                        NormalDistribution latent = NormalDistribution.of(
                                (own[0] * first[0] + own[1] * second[0]) / scale,
                                Math.sqrt(1 - own[0] * own[0] - own[1] * own[1]) / scale);
                        given = convolve(given, latent, cuts[i], losses[i]);
                    }
                    for (int at = 0; at < total.length; at++) {
                        total[at] += given[at];
                    }
                }
            }
        }
        TreeMap<Integer, Double> atoms = new TreeMap<>();
        IntStream.range(0, total.length).filter(at -> total[at] > 0).forEach(at -> atoms.put(at - zero, total[at]));
        return new Enumeration(atoms);
    }

    private static double[][] nodes(boolean used) {
        double[][] nodes = new double[used ? (int) (2 * REACH / STEP) + 1 : 1][];
        Arrays.setAll(
                nodes,
                n -> used
                        ? new double[] {n * STEP - REACH, STEP * NORMAL.density(n * STEP - REACH)}
                        : new double[] {0, 1});
        return nodes;
    }

    private static double[] convolve(double[] before, NormalDistribution latent, double[] cuts, int[] losses) {
        double[] after = new double[before.length];
        for (int k = 0; k < losses.length; k++) {
            double chance = latent.survivalProbability(cuts[k]) - latent.survivalProbability(cuts[k + 1]);
            for (int at = 0; at < before.length; at++) {
                if (before[at] > 0) {
                    after[at + losses[k]] += before[at] * chance;
                }
            }
        }
        return after;
    }

    double chanceAbove(double loss) {
        return chances.tailMap((int) Math.floor(loss), false).values().stream()
                .mapToDouble(chance -> chance)
                .sum();
    }

    int var(double level) {
        return chances.keySet().stream()
                .filter(loss -> chanceAbove(loss) <= 1 - level)
                .findFirst()
                .orElseThrow();
    }

    double cvar(double level) {
        int var = var(level);
        return var
                + chances.tailMap(var).entrySet().stream()
                                .mapToDouble(atom -> (atom.getKey() - var) * atom.getValue())
                                .sum()
                        / (1 - level);
    }
}
