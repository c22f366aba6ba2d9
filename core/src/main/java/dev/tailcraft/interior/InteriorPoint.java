package dev.tailcraft.interior;

import dev.tailcraft.kernel.Workers;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Mehrotra's predictor-corrector method on a {@link Model}. It proves nothing by itself: the caller checks the point
 * and the multipliers that it leaves behind, and may then let it run on to a finer tolerance.
 */
public final class InteriorPoint {
    private static final int MOST_ITERATIONS = 250;
    private static final int PATIENCE = 3;
    /** After a step shorter than this, the residuals are looked at. */
    private static final double SHORT = 0.2;

    private final Iterate iterate;
    private final Pace pace;
    private double lastLength = 1;
    private final boolean linear;
    private final int pairCount;
    private final double firstGap;
    private int iterations;

    /** How boldly to step. */
    public enum Pace {
        /** Long steps with second-order corrections. */
        FAST,
        /** The same steps from a slower but far more accurate factorisation. */
        EXACTING,
        /** Exacting too, with short steps that stay near the central path. */
        CAREFUL
    }

    /**
     * Starts near the model's centre.
     *
     * @param centre the first product of each slack and its multiplier; the nearer the optimum, the smaller
     */
    public InteriorPoint(Model model, double centre, Pace pace, Workers workers) {
        this.iterate = new Iterate(model, pace != Pace.FAST, workers);
        this.pace = pace;
        this.linear = iterate.isLinear();
        this.pairCount =
                Math.max(1, iterate.pairs.stream().mapToInt(Pairs::count).sum());
        iterate.start(centre);
        // Residuals far above the gap would block every step.
        double excess = iterate.error() / (centre * pairCount);
        if (excess > 2) {
            iterate.start(centre * excess);
        }
        this.firstGap = gapAfter(0, 0);
    }

    /**
     * Iterates until the gap and the residuals are within a tolerance, progress ends, or {@code stop} says so.
     *
     * @param relative the tolerance as a share of the objective
     * @param absolute the least tolerance
     */
    public void run(double relative, double absolute, BooleanSupplier stop) {
        double best = Double.POSITIVE_INFINITY;
        int sinceProgress = 0;
        while (iterations < MOST_ITERATIONS && !stop.getAsBoolean()) {
            double gap = gapAfter(0, 0);
            double objective = Math.abs(iterate.objective());
            double tolerance = Math.max(relative * objective, absolute);
            double error = (linear && gap > tolerance && lastLength > SHORT) ? 0 : iterate.error();
            // A cone's tip magnifies rounding errors, so a curved model stops sooner.
            if (gap + error <= (linear ? 1 : 30) * tolerance) {
                return;
            }
            boolean nearlyThere = gap <= Math.max(tolerance, Math.min(1e3 * tolerance, 1e-8 * objective));
            sinceProgress = nearlyThere && !(gap + error < 0.9 * best) ? sinceProgress + 1 : 0;
            best = Math.min(best, gap + error);
            boolean onlyErrorsLeft = linear && gap < tolerance / 2;
            if (sinceProgress > PATIENCE || !(onlyErrorsLeft ? refine() : step(gap, error))) {
                return;
            }
        }
    }

    private boolean step(double gap, double error) {
        iterations++;
        iterate.linearise();
        double centring = 0.3;
        double secondOrder = 0;
        if (pace != Pace.CAREFUL) {
            aim(0, 0);
            if (!iterate.findStep()) {
                return false;
            }
            Lengths predicted = lengths(1);
            double shrink = gapAfter(predicted.primal(), predicted.dual()) / gap;
            centring = Math.min(1, Math.max(shrink * shrink * shrink, linear ? 1e-8 : 1e-3));
            secondOrder = Math.min(1, 10 * Math.min(predicted.primal(), predicted.dual()));
        }
        if (lastLength <= SHORT && error > 2 * gap) {
            // The gap has fallen too far below the residuals, as when a multiplier heads for its penalty: raise it.
            centring = Math.min(10, error / gap);
            secondOrder = 0;
        } else if (!linear) {
            // A curved term's residual does not fall with the gap by itself, so the gap waits for it.
            centring = Math.max(centring, Math.min(0.8, 0.1 * error / gap));
        }
        aim(centring * gap / pairCount, secondOrder);
        if (!iterate.findStep()) {
            return false;
        }
        double margin = pace == Pace.CAREFUL ? 0.2 : linear ? Math.max(1e-5, Math.min(0.03, centring)) : 0.02;
        Lengths lengths = lengths(1 - margin);
        iterate.advance(lengths.primal(), lengths.dual());
        lastLength = Math.min(lengths.primal(), lengths.dual());
        return true;
    }

    /** Removes the rounding errors of earlier steps, and leaves the gap as it is. */
    private boolean refine() {
        iterations++;
        iterate.linearise();
        iterate.pairs.forEach(pairs -> Arrays.fill(pairs.target, 0));
        if (!iterate.findStep()) {
            return false;
        }
        Lengths lengths = lengths(0.9);
        iterate.advance(lengths.primal(), lengths.dual());
        return true;
    }

    private record Lengths(double primal, double dual) {}

    /** The longest steps, up to 1, that go no more than a share of the way to any boundary. */
    private Lengths lengths(double share) {
        double primal = share;
        double dual = share;
        for (Pairs pairs : iterate.pairs) {
            primal = pairs.primalStrain(primal);
            dual = pairs.dualStrain(dual);
        }
        double both = share / Math.max(primal, dual);
        return linear ? new Lengths(share / primal, share / dual) : new Lengths(both, both);
    }

    private void aim(double centre, double secondOrder) {
        for (Pairs pairs : iterate.pairs) {
            pairs.aim(centre, secondOrder);
        }
    }

    private double gapAfter(double primalLength, double dualLength) {
        double gap = 0;
        for (Pairs pairs : iterate.pairs) {
            gap += pairs.gapAfter(primalLength, dualLength);
        }
        return gap;
    }

    public double firstGap() {
        return firstGap;
    }

    /** Each variable's move from the centre. The array is the method's own. */
    public double[] moves() {
        return iterate.bounds.values;
    }

    /** A row's multiplier. */
    public double multiplier(int row) {
        return iterate.limits.multipliers[row];
    }

    /** The mean product of a slack and its multiplier. */
    public double centre() {
        return gapAfter(0, 0) / pairCount;
    }

    public int iterations() {
        return iterations;
    }
}
