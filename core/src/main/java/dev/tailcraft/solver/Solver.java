package dev.tailcraft.solver;

import dev.tailcraft.form.Entropy;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Sum;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves convex {@link Program}s.
 *
 * <p>Every small problem is fenced: variables stay in a box, and limits may be broken at a price. A solution that
 * touches neither is a solution of the program. One that breaks a limit leads to the program without an objective,
 * whose positive bound proves infeasibility; one that the box holds back leads to the program of directions, whose
 * negative optimum proves unboundedness. Without such a proof the fence is moved out.
 */
public final class Solver {

    private static final double LARGEST_RADIUS = 1e10;
    private static final double FIRST_PENALTY = 1e4;
    private static final double LARGEST_PENALTY = 1e12;
    /** A ray must lower the objective by this share of its size; less could come from the limits' tolerance. */
    private static final double LEAST_DESCENT = 1e-8;

    private static final double[] NONE = {};

    private final Program program;
    private final Magnitudes magnitudes;
    private final BooleanSupplier stop;
    private @Nullable Candidate feasible;

    private Solver(Program program, BooleanSupplier stop) {
        this.program = program;
        this.magnitudes = new Magnitudes(program);
        this.stop = stop;
    }

    /**
     * Solves a program.
     *
     * @param guess values near the optimum, such as those of a similar program, or an empty array
     * @param stop asked between iterations whether to return the best point so far
     */
    public static Outcome solve(Program program, double[] guess, BooleanSupplier stop) {
        double[] lower = program.lower().clone();
        program.forms().forEach(form -> {
            for (int i = 0; form instanceof Entropy entropy && i < entropy.priors().length; i++) {
                lower[i] = Math.max(0, lower[i]);
            }
        });
        if (IntStream.range(0, lower.length).anyMatch(i -> lower[i] > program.upper()[i])) {
            return new Outcome(Outcome.Verdict.INFEASIBLE, null, Double.POSITIVE_INFINITY, NONE);
        }
        Solver solver = new Solver(Duplicates.mergedIn(program.withBounds(lower, program.upper())), stop);
        return LooseLimits.solveWithout(solver.program, solver.magnitudes, rest -> new Solver(rest, stop).solve(guess))
                .orElseGet(() -> solver.solve(guess));
    }

    /** The magnitude of the objective's terms at given values; its rounding errors are a share of that. */
    public static double sizeOfObjective(Program program, double[] values) {
        return new Magnitudes(program)
                .at(program, new Point(Arrays.copyOf(values, program.variables())))
                .sizes()[0];
    }

    /** Tries the core first, if there is one. Its optimum is the program's unless some other scenario has crossed. */
    private Outcome solve(double[] guess) {
        Reductions reductions = new Reductions(program);
        Approach approach = new Approach(magnitudes, stop);
        Start start = approach.first(program, guess);
        Optional<Program> core = start.blind() ? Optional.empty() : Core.around(reductions, start.point());
        if (core.isPresent()) {
            Reductions inner = new Reductions(core.get());
            Start near = approach.last(inner, start);
            Rounds rounds = new Rounds(inner, magnitudes, stop);
            Rounds.End end = rounds.run(near, Fence.around(magnitudes, near.point(), FIRST_PENALTY));
            Candidate found = rounds.last().in(program);
            if (found.isFeasible(program)
                    && found.closes(found.objective(), found.bound(), Candidate.SMALL_OBJECTIVE)) {
                return ended(Outcome.Verdict.OPTIMAL, found, found.bound());
            }
            if (end == Rounds.End.STOPPED && found.isFeasible(program)) {
                return ended(Outcome.Verdict.STOPPED, found, rounds.bound());
            }
            if (end == Rounds.End.SOLVED && found.objective() - found.bound() < 1e-3 * found.sizes()[0]) {
                return solveWhole(reductions, Start.near(found, near.noise()));
            }
        }
        return solveWhole(reductions, approach.last(reductions, start));
    }

    private Outcome solveWhole(Reductions reductions, Start first) {
        Rounds rounds = new Rounds(reductions, magnitudes, stop);
        Start start = first;
        Fence fence = Fence.around(magnitudes, start.point(), FIRST_PENALTY);
        boolean bounded = program.objective().isConstant();
        for (int fenced = 0; ; ) {
            Rounds.End end = rounds.run(start, fence);
            Candidate last = rounds.last();
            feasible = rounds.best() != null ? rounds.best() : feasible;
            if (end == Rounds.End.SOLVED && last.isFeasible(program)) {
                return ended(Outcome.Verdict.OPTIMAL, last, last.bound());
            }
            if (end == Rounds.End.STALLED
                    && feasible != null
                    && feasible.closes(feasible.objective(), rounds.bound(), Candidate.SMALL_OBJECTIVE_AT_WORST)) {
                return ended(Outcome.Verdict.OPTIMAL, feasible, rounds.bound());
            }
            if (end == Rounds.End.STOPPED) {
                return ended(
                        Outcome.Verdict.STOPPED,
                        feasible,
                        bounded || magnitudes.isBoxed(program) ? rounds.bound() : Double.NEGATIVE_INFINITY);
            }
            if (feasible == null && isInfeasible(end, last)) {
                return new Outcome(Outcome.Verdict.INFEASIBLE, null, Double.POSITIVE_INFINITY, NONE);
            }
            // The first box is small enough that bounded programs reach it too.
            if (end == Rounds.End.FENCED && fenced++ > 0 && !bounded && feasible != null) {
                double[] ray = ray();
                if (ray.length > 0) {
                    return new Outcome(Outcome.Verdict.UNBOUNDED, feasible, Double.NEGATIVE_INFINITY, ray);
                }
                bounded = true;
            }
            boolean broken = !last.isFeasible(program) && !program.objective().isConstant();
            Fence wider = end == Rounds.End.FENCED ? fence.wider() : fence;
            wider = broken ? wider.dearer() : wider;
            if (wider.equals(fence)
                    || wider.radius() > LARGEST_RADIUS * magnitudes.widest
                    || wider.penalty() > LARGEST_PENALTY) {
                return end == Rounds.End.FENCED && feasible != null
                        ? ended(Outcome.Verdict.RUNAWAY, feasible, Double.NEGATIVE_INFINITY)
                        : ended(
                                Outcome.Verdict.STALLED,
                                feasible,
                                magnitudes.isBoxed(program) ? rounds.bound() : Double.NEGATIVE_INFINITY);
            }
            fence = wider;
            start = Start.afresh(broken && feasible != null ? feasible : last);
        }
    }

    private static Outcome ended(Outcome.Verdict verdict, @Nullable Candidate best, double bound) {
        return new Outcome(verdict, best, best == null ? bound : Math.min(bound, best.objective()), NONE);
    }

    /** Looks for a feasible point, or for the proof that there is none. */
    private boolean isInfeasible(Rounds.End end, Candidate last) {
        if (program.objective().isConstant()) {
            return end != Rounds.End.FENCED && last.provesInfeasible();
        }
        Outcome outcome = solve(
                program.withObjective(Sum.ZERO),
                end == Rounds.End.FENCED ? NONE : last.point().values(),
                stop);
        Candidate found = outcome.best();
        if (found != null) {
            double[] sizes = magnitudes.at(program, found.point()).sizes();
            feasible = new Candidate(
                            found.point(),
                            sizes,
                            sizes,
                            new double[sizes.length],
                            last.reducedCosts(),
                            Double.NEGATIVE_INFINITY)
                    .in(program);
        }
        return outcome.verdict() == Outcome.Verdict.INFEASIBLE;
    }

    /** A feasible direction that lowers the objective for ever, or an empty array. */
    private double[] ray() {
        Candidate found =
                solve(Recession.of(program, magnitudes.base), NONE, stop).best();
        return found != null && found.objective() < -LEAST_DESCENT * found.sizes()[0]
                ? found.point().values()
                : NONE;
    }
}
