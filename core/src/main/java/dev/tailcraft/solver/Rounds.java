package dev.tailcraft.solver;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Rows;
import dev.tailcraft.interior.InteriorPoint;
import dev.tailcraft.kernel.Tune;
import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The working-set loop: solve a small problem, check its answer on all scenarios and instruments, take in those that
 * it wronged, and repeat. While the answers improve the sets follow them; otherwise they only grow, so the loop ends.
 */
final class Rounds {
    private static final int MOST_ROUNDS = 400;
    private static final int MOST_REFOCUSES = 40;
    private static final double FINEST = 1e-12;
    private static final double ROUNDING = 2e-14;

    /** Why the loop ended. */
    enum End {
        /** The penalised program is solved; some limit may still be broken. */
        SOLVED,
        /** The fence holds some variable back. */
        FENCED,
        STOPPED,
        STALLED
    }

    private final Program program;
    private final Magnitudes magnitudes;
    private final BooleanSupplier stop;
    private final List<List<Reduction>> reductions;
    private final FreeVariables free;
    private @Nullable Candidate last;
    private @Nullable Candidate leader;
    private @Nullable Candidate best;
    private double bound = Double.NEGATIVE_INFINITY;
    private Outcome.Work work = Outcome.Work.NONE;

    Rounds(Program program, Magnitudes magnitudes, BooleanSupplier stop) {
        this.program = program;
        this.magnitudes = magnitudes;
        this.stop = stop;
        this.free = new FreeVariables(program);
        this.reductions = program.sums().stream()
                .map(sum -> sum.parts().stream()
                        .map(part -> Reduction.of(part.form(), program))
                        .toList())
                .toList();
    }

    /** Solves to full accuracy or, if {@code rough}, only well enough to start a larger solve from. */
    End run(Start first, Round.Fence fence, boolean rough) {
        Start start = first;
        leader = null;
        focus(
                start.point(),
                start.reducedCosts(),
                magnitudes.at(program, start.point()).units(),
                false);
        int fruitless = 0;
        for (int count = 1; count <= MOST_ROUNDS; count++) {
            InteriorPoint.Pace pace = InteriorPoint.Pace.values()[fruitless == 0 ? 0 : fruitless % 2 == 1 ? 1 : 2];
            Round round = new Round(program, reductions, magnitudes, free.indices(), start, fence, pace);
            Candidate found = solve(round, rough, fruitless);
            int wronged = wronged(round, found);
            if (Boolean.getBoolean("rounds"))
                System.err.printf(
                        "%6.1f J %d cols %d rows %d its %d obj %.12g bound %.12g feas %s mispl %d wronged %d nnz %d%n",
                        System.nanoTime() / 1e6 % 10000,
                        program.forms()
                                .flatMap(f -> f.allRows().stream())
                                .mapToInt(Rows::count)
                                .max()
                                .orElse(0),
                        free.indices().length,
                        each().mapToInt(Reduction::rows).sum(),
                        round.method.iterations(),
                        found.objective(),
                        found.bound(),
                        found.isFeasible(program),
                        misplaced(round, found),
                        wronged,
                        Arrays.stream(found.point().values())
                                .filter(v -> v != 0)
                                .count());
            if (isSolved(round, found)) {
                return End.SOLVED;
            }
            if (stop.getAsBoolean()) {
                return End.STOPPED;
            }
            if (misplaced(round, found) == 0 && isFenced(found, fence)) {
                return End.FENCED;
            }
            double gain = gainOverLeader(found, round);
            if (rough
                    && (wronged == 0
                            || Math.abs(gain) < Tune.ENOUGH * Math.abs(found.objective())
                            || count >= Tune.ROUGHROUNDS)) {
                return End.SOLVED;
            }
            if (wronged == 0 && ++fruitless > 4) {
                return End.STALLED;
            }
            if (gain > 0) {
                leader = found;
            }
            if (gain > 0 && count <= MOST_REFOCUSES && wronged > 0) {
                focus(
                        found.point(),
                        found.reducedCosts(),
                        round.scale().units(),
                        misplaced(round, found)
                                > Tune.KEEP * each().mapToInt(Reduction::rows).sum());
            } else {
                free.choose(
                        found.point().values(),
                        found.reducedCosts(),
                        round.scale().units(),
                        true);
                each().forEach(reduction -> reduction.widen(found.point(), round.method));
            }
            start = Start.from(found, fruitless > 0 ? 1 : Tune.AGAIN);
        }
        return End.STALLED;
    }

    /** Pauses at a loose tolerance when a check is cheaper than the iterations that it may save. */
    private Candidate solve(Round round, boolean rough, int fruitless) {
        double size = round.scale().sizes()[0];
        Candidate found = null;
        if (rough || (fruitless == 0 && isCheckCheap())) {
            round.method.run(rough ? Tune.SUB : Tune.LOOSE, 1e-5 * size, stop);
            found = record(round.check(1));
        }
        if (found == null || (!rough && wronged(round, found) == 0)) {
            double ambition = fruitless < 3 ? 1 : 30;
            round.method.run(ambition * FINEST, ambition * ROUNDING * size, stop);
            found = record(round.check(10));
            if (!isSolved(round, found) && wronged(round, found) == 0) {
                found = record(round.check(0)); // Some position may be tiny by right.
            }
        }
        Tune.ITS += round.method.iterations();
        Tune.RDS++;
        work = work.plus(new Outcome.Work(
                1, round.method.iterations(), each().mapToInt(Reduction::rows).sum(), free.indices().length));
        return found;
    }

    private boolean isSolved(Round round, Candidate found) {
        return found.closes(found.merit(program, round.penalties()), found.bound(), Candidate.SMALL_OBJECTIVE);
    }

    private boolean isCheckCheap() {
        double columns = free.indices().length;
        double iteration = each().mapToInt(Reduction::rows).sum() * (columns * columns / 20 + 2 * columns + 100);
        double pass = program.forms()
                .flatMap(form -> form.allRows().stream())
                .mapToDouble(rows -> rows.count() * (20 + Math.min(program.variables(), 8 * columns)))
                .sum();
        return pass < Tune.CHEAP * iteration;
    }

    private Candidate record(Candidate found) {
        last = found;
        bound = Math.max(bound, found.bound());
        if (found.isFeasible(program) && (best == null || found.objective() <= best.objective())) {
            best = found;
        }
        return found;
    }

    private void focus(Point point, double[] reducedCosts, double[] units, boolean keep) {
        free.choose(point.values(), reducedCosts, units, keep);
        int columns = free.indices().length;
        each().forEach(reduction -> reduction.focus(point, columns));
    }

    private int misplaced(Round round, Candidate found) {
        return each().mapToInt(reduction -> reduction.misplaced(found.point(), round.method))
                .sum();
    }

    /** The scenarios on the wrong side plus the fixed variables that ought to move. */
    private int wronged(Round round, Candidate found) {
        double least = ROUNDING * found.sizes()[0];
        return misplaced(round, found)
                + free.eager(
                        found.point().values(),
                        found.reducedCosts(),
                        round.scale().units(),
                        least);
    }

    /** Violations are priced near their multipliers here, since the penalties would magnify a loose solve's errors. */
    private double gainOverLeader(Candidate found, Round round) {
        double[] prices = Vectors.of(
                found.values().length,
                r -> 2 * Math.abs(found.multipliers()[r]) + 0.1 * round.scale().price(r));
        return leader == null ? Double.POSITIVE_INFINITY : leader.merit(program, prices) - found.merit(program, prices);
    }

    private boolean isFenced(Candidate found, Round.Fence fence) {
        double[] x = found.point().values();
        return IntStream.range(0, x.length)
                .anyMatch(i -> Math.abs(x[i]) > 0.99 * fence.radius() * magnitudes.base[i]
                        && x[i] > program.lower()[i]
                        && x[i] < program.upper()[i]);
    }

    private Stream<Reduction> each() {
        return reductions.stream().flatMap(List::stream);
    }

    /** The answer of the last round. */
    Candidate last() {
        return Objects.requireNonNull(last);
    }

    /** The best feasible answer of any round. */
    @Nullable
    Candidate best() {
        return best;
    }

    Outcome.Work work() {
        return work;
    }

    /** The best bound of any round. */
    double bound() {
        return bound;
    }
}
