package dev.tailcraft.solver;

import dev.tailcraft.form.Entropy;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Sum;
import dev.tailcraft.kernel.Tune;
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
    private static final double FIRST_RADIUS = 8;
    private static final double ROUGH_RADIUS = 100;
    private static final double LARGEST_RADIUS = 1e10;
    private static final double FIRST_PENALTY = 1e4;
    private static final double ROUGH_PENALTY = 100;
    private static final double LARGEST_PENALTY = 1e12;
    /** A ray must lower the objective by this share of its size; less could come from the limits' tolerance. */
    private static final double LEAST_DESCENT = 1e-8;

    private final Program program;
    private final Magnitudes magnitudes;
    private final BooleanSupplier stop;
    private Outcome.Work work = Outcome.Work.NONE;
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
            return new Outcome(
                    Outcome.Verdict.INFEASIBLE, null, Double.POSITIVE_INFINITY, new double[0], Outcome.Work.NONE);
        }
        Solver solver = new Solver(program.withBounds(lower, program.upper()), stop);
        return solver.solve(
                guess.length > 0 ? Start.at(solver.program, guess, solver.magnitudes) : solver.start(solver.program));
    }

    /** The magnitude of the objective's terms at given values; its rounding errors are a share of that. */
    public static double sizeOfObjective(Program program, double[] values) {
        return new Magnitudes(program)
                .at(program, new Point(Arrays.copyOf(values, program.variables())))
                .sizes()[0];
    }

    /** The rough optimum of a subsample, found the same way, or a blind guess. */
    private Start start(Program whole) {
        Optional<Program> smaller = Subsample.of(whole);
        if (smaller.isEmpty()) {
            return Start.blind(whole, magnitudes);
        }
        Start start = start(smaller.get());
        if (stop.getAsBoolean()) {
            return start;
        }
        Rounds rounds = new Rounds(smaller.get(), magnitudes, stop);
        Rounds.End end = rounds.run(
                start,
                new Round.Fence(
                        ROUGH_RADIUS * magnitudes.forced, whole.objective().isConstant() ? 2 : ROUGH_PENALTY),
                true);
        work = work.plus(rounds.work());
        return end == Rounds.End.FENCED ? start : Start.from(rounds.last(), Tune.WARM);
    }

    private Outcome solve(Start first) {
        Rounds rounds = new Rounds(program, magnitudes, stop);
        Outcome.Verdict verdict;
        double[] direction = {};
        Start start = first;
        double extent = magnitudes.at(program, start.point()).extent();
        Round.Fence fence = new Round.Fence(
                Math.max(FIRST_RADIUS * magnitudes.forced, 4 * extent),
                program.objective().isConstant() ? 2 : FIRST_PENALTY);
        boolean bounded = program.objective().isConstant();
        while (true) {
            Rounds.End end = rounds.run(start, fence, false);
            Candidate last = rounds.last();
            feasible = rounds.best() != null ? rounds.best() : feasible;
            if (end == Rounds.End.SOLVED && last.isFeasible(program)) {
                return new Outcome(
                        Outcome.Verdict.OPTIMAL,
                        last,
                        Math.min(last.bound(), last.objective()),
                        direction,
                        work.plus(rounds.work()));
            }
            if (end == Rounds.End.STALLED
                    && feasible != null
                    && feasible.closes(feasible.objective(), rounds.bound(), Candidate.SMALL_OBJECTIVE_AT_WORST)) {
                verdict = Outcome.Verdict.OPTIMAL;
                break;
            }
            if (end == Rounds.End.STOPPED) {
                verdict = Outcome.Verdict.STOPPED;
                break;
            }
            if (feasible == null && isInfeasible(end, last)) {
                verdict = Outcome.Verdict.INFEASIBLE;
                break;
            }
            if (end == Rounds.End.FENCED
                    && !bounded
                    && feasible != null
                    && fence.radius() > ROUGH_RADIUS * magnitudes.forced) {
                direction = ray();
                bounded = true;
                if (direction.length > 0) {
                    verdict = Outcome.Verdict.UNBOUNDED;
                    break;
                }
            }
            boolean broken = !last.isFeasible(program) && !program.objective().isConstant();
            boolean fenced = end == Rounds.End.FENCED;
            fence = new Round.Fence(fence.radius() * (fenced ? 32 : 1), fence.penalty() * (broken ? 100 : 1));
            if (fence.radius() > LARGEST_RADIUS * magnitudes.widest
                    || fence.penalty() > LARGEST_PENALTY
                    || !(broken || fenced)) {
                verdict = fenced && feasible != null ? Outcome.Verdict.RUNAWAY : Outcome.Verdict.STALLED;
                break;
            }
            start = broken && feasible != null ? Start.from(feasible, 1) : Start.from(last, 1);
        }
        boolean trusted = verdict != Outcome.Verdict.UNBOUNDED && verdict != Outcome.Verdict.RUNAWAY;
        double bound = verdict == Outcome.Verdict.INFEASIBLE
                ? Double.POSITIVE_INFINITY
                : trusted && feasible != null
                        ? Math.min(rounds.bound(), feasible.objective())
                        : Double.NEGATIVE_INFINITY;
        return new Outcome(verdict, feasible, bound, direction, work.plus(rounds.work()));
    }

    /** Looks for a feasible point, or for the proof that there is none. */
    private boolean isInfeasible(Rounds.End end, Candidate last) {
        if (program.objective().isConstant()) {
            double tolerated = 0;
            for (int r = 1; r < last.sizes().length; r++) {
                tolerated += Math.abs(last.multipliers()[r]) * Candidate.FEASIBILITY * last.sizes()[r];
            }
            return end != Rounds.End.FENCED && last.bound() - last.objective() > tolerated / 2;
        }
        Outcome outcome = solve(
                program.withObjective(Sum.ZERO),
                end == Rounds.End.FENCED ? new double[0] : last.point().values(),
                stop);
        work = work.plus(outcome.work());
        Candidate found = outcome.best();
        if (found != null) {
            double[] values = found.values().clone();
            values[0] = program.objective().at(found.point());
            double[] sizes = magnitudes.at(program, found.point()).sizes();
            feasible = new Candidate(
                    found.point(),
                    values,
                    sizes,
                    new double[values.length],
                    last.reducedCosts(),
                    Double.NEGATIVE_INFINITY);
        }
        return outcome.verdict() == Outcome.Verdict.INFEASIBLE;
    }

    /** A feasible direction that lowers the objective for ever, or an empty array. */
    private double[] ray() {
        Outcome outcome = solve(Recession.of(program, magnitudes.base), new double[0], stop);
        work = work.plus(outcome.work());
        Candidate found = outcome.best();
        boolean descends = found != null && found.objective() < -LEAST_DESCENT * found.sizes()[0];
        return found != null && descends ? found.point().values() : new double[0];
    }
}
