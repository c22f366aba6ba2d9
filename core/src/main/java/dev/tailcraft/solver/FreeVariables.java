package dev.tailcraft.solver;

import dev.tailcraft.form.Entropy;
import dev.tailcraft.form.Program;
import dev.tailcraft.kernel.Selection;
import dev.tailcraft.kernel.Vectors;

/** Which variables the small problem may move. The others rest on a bound. */
final class FreeVariables {
    /** With no more variables than this, fixing some would save less than it costs. */
    private static final int FEW = 31;

    private static final int LEAP_UP_TO = 200;

    private final double[] lower;
    private final double[] upper;
    private final boolean keepsAll;
    private boolean[] free;

    FreeVariables(Program program) {
        lower = program.lower();
        upper = program.upper();
        keepsAll = lower.length <= FEW || program.forms().anyMatch(Entropy.class::isInstance);
        free = new boolean[lower.length];
    }

    int[] indices() {
        return Vectors.where(free.length, i -> free[i]);
    }

    /** For each variable on a bound, the gain from moving it a unit inward; negative if that would do harm. */
    private double[] attractions(double[] x, double[] reducedCosts, double[] units) {
        return Vectors.of(x.length, i -> (x[i] == lower[i] ? -1 : 1) * reducedCosts[i] * units[i]);
    }

    private boolean rests(double[] x, int i) {
        return x[i] == lower[i] || x[i] == upper[i];
    }

    /** The number of fixed variables that would gain more than {@code least} by moving. */
    int eager(double[] x, double[] reducedCosts, double[] units, double least) {
        double[] attractions = attractions(x, reducedCosts, units);
        return Vectors.where(x.length, i -> !free[i] && lower[i] < upper[i] && attractions[i] > least).length;
    }

    /**
     * Frees the variables that are off their bounds and the most attractive of the rest.
     *
     * @param keep whether those that are free now stay so
     */
    void choose(double[] x, double[] reducedCosts, double[] units, boolean keep) {
        boolean[] next = new boolean[x.length];
        double[] attractions = attractions(x, reducedCosts, units);
        int held = 0;
        int eager = 0;
        for (int i = 0; i < x.length; i++) {
            next[i] = lower[i] < upper[i] && (keepsAll || !rests(x, i) || (keep && free[i]));
            held += next[i] ? 1 : 0;
            attractions[i] = next[i] || lower[i] == upper[i] ? -Double.MAX_VALUE : attractions[i];
            eager += attractions[i] > 0 ? 1 : 0;
        }
        // Those that are kept free include a margin of resting ones already.
        int margin = keep ? eager : held * 3 / 10;
        // A crowd of eager variables means that many will be held, and small steps toward that would each cost a round.
        int most = Math.max(Math.max(FEW - 6, held / 2), Math.min(LEAP_UP_TO - held, eager * 2 / 5));
        int more = (keep && eager == 0 ? 0 : 6) + Math.min(margin + eager, most);
        // The kernels work on whole vectors, so the columns that fill the last one are free of charge.
        more = (held + more + 8) / 8 * 8 - 1 - held;
        for (int i : Selection.largest(attractions, more)) {
            next[i] = lower[i] < upper[i];
        }
        free = next;
    }
}
