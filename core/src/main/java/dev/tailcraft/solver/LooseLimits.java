package dev.tailcraft.solver;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/**
 * Sets aside the limits that are vastly looser than their terms, such as a cap of 1e12 that stands for none. The
 * rounding errors of their slack would drown the rest.
 */
final class LooseLimits {
    /** A limit is loose if its constant is this many times the size of its terms. */
    private static final double LOOSE = 1e5;

    private LooseLimits() {}

    /** The program's outcome, if it has loose limits and solving it without them settles it. */
    static Optional<Outcome> solveWithout(Program program, Magnitudes magnitudes, Function<Program, Outcome> solver) {
        double[] sizes = magnitudes
                .at(program, new Point(new double[program.variables()]))
                .sizes();
        int[] kept = Vectors.where(
                sizes.length, r -> r == 0 || !isLoose(program.limits().get(r - 1), sizes[r]));
        if (kept.length == sizes.length) {
            return Optional.empty();
        }
        Outcome outcome = solver.apply(program.withLimits(Arrays.stream(kept)
                .skip(1)
                .mapToObj(r -> program.limits().get(r - 1))
                .toList()));
        Candidate found = outcome.best();
        if (found == null) {
            return Optional.of(outcome).filter(none -> none.verdict() == Outcome.Verdict.INFEASIBLE);
        }
        double[] multipliers = new double[sizes.length];
        for (int k = 0; k < kept.length; k++) {
            sizes[kept[k]] = found.sizes()[k];
            multipliers[kept[k]] = found.multipliers()[k];
        }
        Candidate whole = new Candidate(found.point(), sizes, sizes, multipliers, found.reducedCosts(), found.bound())
                .in(program);
        boolean settled = outcome.verdict() == Outcome.Verdict.OPTIMAL || outcome.verdict() == Outcome.Verdict.STOPPED;
        return settled && whole.isFeasible(program)
                ? Optional.of(new Outcome(outcome.verdict(), whole, outcome.bound(), outcome.direction()))
                : Optional.empty();
    }

    private static boolean isLoose(Program.Limit limit, double size) {
        return !limit.equality() && limit.sum().affine().constant() < -LOOSE * size;
    }
}
