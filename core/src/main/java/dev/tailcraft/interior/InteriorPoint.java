package dev.tailcraft.interior;

import dev.tailcraft.kernel.Tune;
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
    static final boolean TRACE = Boolean.getBoolean("trace");

    private final Iterate iterate;
    private final Pace pace;
    private double lastLength = 1;
    private final boolean linear;
    private final int pairCount;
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
     * @param distance how far the optimum is thought to be, from 1 for a cold start down toward 0
     */
    public InteriorPoint(Model model, double distance, Pace pace, Workers workers) {
        this.iterate = new Iterate(model, pace != Pace.FAST, workers);
        this.pace = pace;
        this.linear = iterate.isLinear();
        this.pairCount =
                Math.max(1, iterate.pairs.stream().mapToInt(Pairs::count).sum());
        double centre = Tune.MU * distance * model.rows.get(0).size / Math.max(1, model.variables());
        iterate.start(distance, centre);
        // Residuals far above the gap would block every step.
        double excess = iterate.error() / (Tune.BAL * centre * pairCount);
        if (excess > 2) {
            iterate.start(Math.min(1, distance * Math.sqrt(excess)), centre * excess);
        }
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
            double tolerance = Math.max(relative * Math.abs(iterate.objective()), absolute);
            double error = linear && gap > tolerance && lastLength > Tune.SHORT ? 0 : iterate.error();
            if (TRACE)
                System.err.printf(
                        "   it %d obj %.12g gap %.2e err %.2e tol %.2e%n",
                        iterations, iterate.objective(), gap, error, tolerance);
            // Below the tolerance a cone's tip magnifies rounding errors, so a curved model goes no further than it
            // must.
            if (gap + error <= tolerance || (!linear && gap + error <= 30 * tolerance)) {
                return;
            }
            sinceProgress = gap + error < 0.9 * best || gap > 1e3 * tolerance ? 0 : sinceProgress + 1;
            best = Math.min(best, gap + error);
            if (sinceProgress > PATIENCE || !(gap < tolerance / 2 && linear ? refine() : step(gap, error))) {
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
            secondOrder = Math.min(1, Tune.SO * Math.min(predicted.primal(), predicted.dual()));
        }
        if (lastLength <= Tune.SHORT && error > Tune.HEAT * gap) {
            centring = Math.min(Tune.MAXHEAT, error / gap);
            secondOrder = 0;
        } else if (!linear) {
            // A curved term's residual does not fall with the gap by itself, so the gap waits for it.
            centring = Math.max(centring, Math.min(0.8, Tune.WAIT * error / gap));
        }
        aim(centring * gap / pairCount, secondOrder);
        if (!iterate.findStep()) {
            return false;
        }
        double margin = pace == Pace.CAREFUL ? 0.2 : linear ? Math.max(1e-5, Math.min(Tune.MARGIN, centring)) : 0.02;
        Lengths lengths = lengths(1 - margin);
        if (TRACE) System.err.printf("      sigma %.2e step %.3f %.3f%n", centring, lengths.primal(), lengths.dual());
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

    /** A variable's move from the centre. */
    public double move(int variable) {
        return iterate.bounds.values[variable];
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
