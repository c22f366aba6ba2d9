package dev.tailcraft.search;

import dev.tailcraft.discrete.Box;
import dev.tailcraft.discrete.DiscreteProgram;
import dev.tailcraft.discrete.Jump;
import dev.tailcraft.discrete.Mixture;
import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Sum;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.solver.Candidate;
import dev.tailcraft.solver.Outcome;
import dev.tailcraft.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One thread's convex solves. Each point is judged and logged, and the effort is counted without a clock. */
final class Steps {
    /** Kept scenarios stay this share of their size under a cap, so that any recomputation finds them under it. */
    private static final double MARGIN = 1e-9;

    private final Judge judge;
    private final DiscreteProgram program;
    private final BooleanSupplier stop;
    private final Log log = new Log();
    private final Effort effort;
    private double margin = MARGIN;
    private double[] ray = {};
    /** Whether the last caps that were tried could not hold. */
    private boolean missed;

    /** A sum that must not be positive, its size, and whether it is given the margin. */
    private record Cap(Sum sum, double size, boolean strict) {}

    private record CapList(List<Cap> caps, Sizes sizes) implements Surrogate.Caps {
        @Override
        public void threshold(Jump.OverEvents jump, Sum sum) {
            caps.add(new Cap(sum, sizes.of(jump.events()), true));
        }

        @Override
        public void order(Jump.OverEvents jump, Sum sum) {
            caps.add(new Cap(sum, sizes.of(jump.events()), false));
        }
    }

    Steps(Judge judge, BooleanSupplier stop) {
        this.judge = judge;
        this.program = judge.program();
        this.stop = stop;
        this.effort = new Effort(program);
    }

    /** The same, with a log and a count of its own. */
    Steps fork() {
        return new Steps(judge, stop);
    }

    Judge judge() {
        return judge;
    }

    DiscreteProgram program() {
        return program;
    }

    Log log() {
        return log;
    }

    Effort effort() {
        return effort;
    }

    boolean mustStop() {
        return ray.length > 0 || stop.getAsBoolean();
    }

    /** A direction in which the true objective falls for ever, or an empty array. */
    double[] ray() {
        return ray;
    }

    /** Solves within a box, with every position charged that can be. */
    Trial solve(Box box, double[] guess, Surrogate surrogate) {
        return solve(box, guess, surrogate, true);
    }

    /**
     * Minimises the objective under stand-ins or, if their limits cannot hold, the worst violation. If even that fails,
     * the guess comes back.
     *
     * @param charged whether counts are taken at their worst in the box, or left out
     */
    Trial solve(Box box, double[] guess, Surrogate surrogate, boolean charged) {
        if (IntStream.range(0, box.lower().length).allMatch(box::isFixed)) {
            return take(box.lower().clone(), new double[0]);
        }
        List<Cap> caps = new ArrayList<>();
        Function<Mixture.Use, Sum> standIn = use -> use.jump() instanceof Jump.Count count
                ? Sum.of(Affine.constant(charged ? charges(count, box) : leastCharges(use)))
                : surrogate.of((Jump.OverEvents) use.jump(), new CapList(caps, judge.sizes()));
        Sum objective = program.objective().replacing(standIn);
        for (Mixture limit : program.limits()) {
            Sum sum = limit.replacing(standIn);
            if (!sum.isConstant()) {
                caps.add(new Cap(sum, judge.sizes().of(limit), limit.has(Jump.OverEvents.class)));
            }
        }
        Program base = program.convex().withBounds(box.lower(), box.upper());
        // A proof that caps cannot hold costs several solves, so after one the worst violation is tried first.
        Trial nearest = missed ? nearest(base, caps, guess) : null;
        if (nearest != null && !holds(caps, nearest)) {
            return nearest;
        }
        Outcome outcome = run(capped(base.withObjective(objective), caps), guess);
        missed = outcome.best() == null && !caps.isEmpty();
        if (outcome.best() != null) {
            Trial found = take(outcome.found());
            if (outcome.verdict() == Outcome.Verdict.UNBOUNDED && found.isFeasible() && isSafe(surrogate, charged)) {
                ray = outcome.direction();
            }
            return found;
        }
        nearest = nearest != null ? nearest : nearest(base, caps, guess);
        if (margin > 0 && nearest.violation() == 0 && caps.stream().anyMatch(Cap::strict) && holds(caps, nearest)) {
            margin = 0; // Some scenario can only just reach its cap.
            return solve(box, guess, surrogate, charged);
        }
        return nearest;
    }

    private boolean isSafe(Surrogate surrogate, boolean charged) {
        return (surrogate.isSafe() || !program.has(Jump.OverEvents.class))
                && (charged || !program.has(Jump.Count.class))
                && !program.lots().any();
    }

    private static boolean holds(List<Cap> caps, Trial trial) {
        return caps.stream().allMatch(cap -> cap.sum().at(trial.point()) <= MARGIN * cap.size());
    }

    private Program capped(Program base, List<Cap> caps) {
        List<Program.Limit> limits = new ArrayList<>(base.limits());
        caps.forEach(cap -> limits.add(Program.Limit.atMostZero(withMargin(cap))));
        return base.withLimits(limits);
    }

    private Sum withMargin(Cap cap) {
        return cap.sum().plus(Affine.constant(cap.strict() ? margin * cap.size() : 0));
    }

    /** Gives way first in the caps alone, then in the convex limits too, which a narrowed box may have broken. */
    private Trial nearest(Program base, List<Cap> caps, double[] guess) {
        Affine slack = Affine.variable(base.variables());
        Box box = new Box(
                Arrays.copyOf(base.lower(), base.variables() + 1), Arrays.copyOf(base.upper(), base.variables() + 1));
        box.set(base.variables(), 0, Double.POSITIVE_INFINITY);
        for (boolean all : new boolean[] {false, true}) {
            if (stop.getAsBoolean() || (!all && caps.isEmpty())) {
                continue;
            }
            List<Program.Limit> limits = new ArrayList<>();
            for (Program.Limit limit : base.limits()) {
                Affine give = slack.times(-judge.sizes().of(limit));
                limits.add(all ? Program.Limit.atMostZero(limit.sum().plus(give)) : limit);
                if (all && limit.equality()) {
                    limits.add(Program.Limit.atMostZero(limit.sum().times(-1).plus(give)));
                }
            }
            caps.forEach(
                    cap -> limits.add(Program.Limit.atMostZero(withMargin(cap).plus(slack.times(-cap.size())))));
            Outcome outcome = run(new Program(Sum.of(slack), limits, box.lower(), box.upper()), guess);
            if (outcome.best() != null) {
                return take(outcome.found());
            }
        }
        return take(new Box(base.lower(), base.upper()).clamp(guess), new double[0]);
    }

    /** Solves any convex program over the same variables. */
    Outcome run(Program convex, double[] guess) {
        AtomicInteger iterations = new AtomicInteger();
        Outcome outcome = Solver.solve(convex, guess, () -> {
            iterations.incrementAndGet();
            return stop.getAsBoolean();
        });
        double[] x = outcome.best() == null ? guess : outcome.found().point().values();
        int loose = Vectors.where(x.length, i -> x[i] > convex.lower()[i] && x[i] < convex.upper()[i]).length;
        effort.addSolve(iterations.get(), loose);
        return outcome;
    }

    Trial take(Candidate candidate) {
        Point point = candidate.point();
        int count = program.convex().variables();
        return point.values().length == count
                ? log.note(judge.judge(point, candidate.reducedCosts()))
                : take(Arrays.copyOf(point.values(), count), candidate.reducedCosts());
    }

    /** Judges and logs values that lie within the bounds. */
    Trial take(double[] values, double[] reducedCosts) {
        effort.addPass();
        return log.note(judge.judge(new Point(values), reducedCosts));
    }

    private static double charges(Jump.Count count, Box box) {
        double[] each = count.charges();
        return Vectors.sum(Vectors.of(each.length, i -> count.reaches(box.lower()[i], box.upper()[i]) ? each[i] : 0));
    }

    private static double leastCharges(Mixture.Use use) {
        return Arrays.stream(((Jump.Count) use.jump()).charges())
                .filter(charge -> charge * use.weight() < 0)
                .sum();
    }
}
