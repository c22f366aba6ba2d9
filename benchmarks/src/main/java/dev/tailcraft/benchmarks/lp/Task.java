package dev.tailcraft.benchmarks.lp;

import static dev.tailcraft.Functions.cdar;
import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.mad;
import static dev.tailcraft.Functions.meanGain;

import dev.tailcraft.Bounds;
import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A problem over a loss matrix with a budget of 1, stated for Tailcraft and as its textbook linear program. */
enum Task {
    CVAR,
    CDAR,
    MAD,
    /** The most mean gain with CVaR at three levels capped at a fifth below that of equal weights. */
    CAPS;

    private static final double[] CAPPED_LEVELS = {0.9, 0.95, 0.99};

    Problem problem(Scenarios scenarios, double level, Bounds bounds) {
        Problem problem = Problem.over(scenarios).bounds(bounds);
        return switch (this) {
            case CVAR -> problem.minimize(cvar(level));
            case CDAR -> problem.minimize(cdar(level));
            case MAD -> problem.minimize(mad());
            case CAPS ->
                problem.maximize(meanGain())
                        .subjectTo(Arrays.stream(CAPPED_LEVELS)
                                .mapToObj(a -> cvar(a).atMost(cap(scenarios, a)))
                                .toList());
        };
    }

    private static double cap(Scenarios scenarios, double level) {
        return 0.8 * Portfolio.current(scenarios).measure(cvar(level));
    }

    SparseLp textbook(Scenarios scenarios, double level, Bounds bounds) {
        SparseLp lp = new SparseLp();
        double[] means = scenarios.meanLosses();
        for (double mean : means) {
            lp.column(this == CAPS ? mean : 0, bounds.lower(), bounds.upper());
        }
        lp.row(Arrays.stream(means).map(mean -> 1).toArray(), new int[0], new double[0], 1, true);
        switch (this) {
            case CVAR -> addTail(lp, scenarios, level, 1);
            case CDAR -> addDrawdowns(lp, scenarios, level);
            case MAD -> {
                // Deviations above and below the mean are equal in sum, so one side will do.
                for (int j = 0; j < scenarios.count(); j++) {
                    double[] losses = scenarios.row(j);
                    Arrays.setAll(losses, i -> means[i] - losses[i]);
                    lp.row(
                            losses,
                            new int[] {lp.column(2.0 / scenarios.count(), 0, SparseLp.INFINITY)},
                            new double[] {1},
                            0,
                            false);
                }
            }
            case CAPS -> {
                lp.sign = -1;
                for (double capped : CAPPED_LEVELS) {
                    int first = lp.columns.size();
                    addTail(lp, scenarios, capped, 0);
                    int[] tail = IntStream.range(first, lp.columns.size()).toArray();
                    double[] weights = Arrays.stream(tail)
                            .mapToDouble(c -> c == first ? -1 : -1 / (scenarios.count() * (1 - capped)))
                            .toArray();
                    lp.row(new double[0], tail, weights, -cap(scenarios, capped), false);
                }
            }
        }
        return lp;
    }

    private static void addTail(SparseLp lp, Scenarios scenarios, double level, double cost) {
        int threshold = lp.column(cost, -SparseLp.INFINITY, SparseLp.INFINITY);
        for (int j = 0; j < scenarios.count(); j++) {
            int excess = lp.column(cost / (scenarios.count() * (1 - level)), 0, SparseLp.INFINITY);
            lp.row(gains(scenarios, j), new int[] {threshold, excess}, new double[] {1, 1}, 0, false);
        }
    }

    private static void addDrawdowns(SparseLp lp, Scenarios scenarios, double level) {
        int threshold = lp.column(1, -SparseLp.INFINITY, SparseLp.INFINITY);
        int previous = -1;
        for (int j = 0; j < scenarios.count(); j++) {
            int depth = lp.column(0, 0, SparseLp.INFINITY);
            int excess = lp.column(1 / (scenarios.count() * (1 - level)), 0, SparseLp.INFINITY);
            lp.row(
                    gains(scenarios, j),
                    j == 0 ? new int[] {depth} : new int[] {previous, depth},
                    j == 0 ? new double[] {1} : new double[] {-1, 1},
                    0,
                    false);
            lp.row(new double[0], new int[] {threshold, depth, excess}, new double[] {1, -1, 1}, 0, false);
            previous = depth;
        }
    }

    private static double[] gains(Scenarios scenarios, int row) {
        return Arrays.stream(scenarios.row(row)).map(loss -> -loss).toArray();
    }
}
