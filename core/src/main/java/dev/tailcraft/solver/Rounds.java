package dev.tailcraft.solver;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import dev.tailcraft.interior.InteriorPoint;
import dev.tailcraft.kernel.Vectors;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The working-set loop: solve a small problem, check its answer on all scenarios and instruments, take in those that
 * it wronged, and repeat. While the answers improve the sets follow them; otherwise they only grow, so the loop ends.
 */
final class Rounds {
    private static final int MOST_ROUNDS = 400;
    private static final int MOST_SHRINKING_ROUNDS = 40;
    /** With more rows than this, exacting rounds cost more than the last digits of a zero are worth. */
    private static final int MANY_ROWS = 5_000;

    private static final double FINEST = 1e-12;
    private static final double ROUNDING = 2e-14;
    /** The share of its first gap at which a round pauses for a check. */
    private static final double PAUSE = 2e-2;
    /** A band is moved rather than widened once the wronged amount to this share of it. */
    private static final double MOVE_BAND = 0.3;

    /** What to try after each round that wronged nothing and still proved nothing. */
    private static final List<Effort> EFFORTS = List.of(
            new Effort(InteriorPoint.Pace.FAST, 1),
            new Effort(InteriorPoint.Pace.FAST, 1000),
            new Effort(InteriorPoint.Pace.EXACTING, 1),
            new Effort(InteriorPoint.Pace.CAREFUL, 1),
            new Effort(InteriorPoint.Pace.EXACTING, 30),
            new Effort(InteriorPoint.Pace.CAREFUL, 30));

    /** A coarser tolerance stops the method before rounding errors undo its multipliers. */
    private record Effort(InteriorPoint.Pace pace, double coarseness) {}

    /** An answer with its faults: scenarios on the wrong side, and fixed variables that ought to move. */
    private record Checked(Candidate found, boolean solved, int misplaced, int eager) {
        /** A variable that starts to move takes several scenarios across. */
        int wronged() {
            return misplaced + 5 * eager;
        }
    }

    /** Why the loop ended. */
    enum End {
        /** The penalised program is solved; some limit may still be broken. */
        SOLVED,
        /** A limit is broken at its full price, which is too low or else cannot be avoided. */
        BROKEN,
        /** The fence holds some variable back. */
        FENCED,
        STOPPED,
        STALLED
    }

    private final Program program;
    private final Reductions.Table table;
    private final Magnitudes magnitudes;
    private final BooleanSupplier stop;
    private final FreeVariables free;
    private int runs;
    private @Nullable Candidate last;
    private @Nullable Candidate best;
    private double bound = Double.NEGATIVE_INFINITY;

    Rounds(Reductions reductions, Magnitudes magnitudes, BooleanSupplier stop) {
        this.program = reductions.program();
        this.table = reductions.exact();
        this.magnitudes = magnitudes;
        this.stop = stop;
        this.free = new FreeVariables(program);
    }

    End run(Start first, Fence fence) {
        runs++;
        Start start = first;
        free.choose(
                start.point().values(),
                start.reducedCosts(),
                magnitudes.at(program, start.point()).units(),
                false);
        table.focus(start, free.indices());
        Point leader = start.point();
        int fruitless = 0;
        for (int count = 1; count <= MOST_ROUNDS; count++) {
            Round round = new Round(
                    table,
                    magnitudes,
                    free.indices(),
                    start,
                    fence,
                    EFFORTS.get(fruitless).pace());
            Checked checked = solve(round, fruitless);
            Candidate found = checked.found();
            if (checked.solved()) {
                return End.SOLVED;
            }
            if (stop.getAsBoolean()) {
                return End.STOPPED;
            }
            if (checked.misplaced() == 0 && fence.holdsBack(program, magnitudes, found.point())) {
                return End.FENCED;
            }
            if (checked.eager() == 0 && (runs == 1 || checked.misplaced() == 0) && paysPenalty(found, round)) {
                return End.BROKEN;
            }
            if (checked.wronged() == 0
                    && table.rows() > MANY_ROWS
                    && found.isFeasible(program)
                    && found.closes(found.objective(), found.bound(), Candidate.SMALL_OBJECTIVE_AT_WORST)) {
                return End.SOLVED;
            }
            if (checked.wronged() == 0 && ++fruitless == EFFORTS.size()) {
                return End.STALLED;
            }
            boolean leads = isBetter(found, leader, round);
            leader = leads ? found.point() : leader;
            boolean mayShrink = leads && count <= MOST_SHRINKING_ROUNDS && checked.wronged() > 0;
            start = fruitless > 0 ? Start.afresh(found) : Start.near(found, 20.0 * checked.wronged());
            free.choose(
                    found.point().values(), found.reducedCosts(), round.scale().units(), !mayShrink);
            if (mayShrink && checked.wronged() > MOVE_BAND * table.rows()) {
                table.focus(start, free.indices());
            } else {
                table.all().forEach(reduction -> reduction.widen(found.point(), round.method));
            }
        }
        return End.STALLED;
    }

    /** Pauses at a loose tolerance when a check is cheaper than the iterations that it may save. */
    private Checked solve(Round round, int fruitless) {
        if (fruitless == 0 && isCheckCheap()) {
            round.method.run(0, PAUSE * round.method.firstGap(), stop);
            Checked early = check(round, 1);
            if (early.wronged() > 0 || paysPenalty(early.found(), round)) {
                return early;
            }
        }
        double coarseness = EFFORTS.get(fruitless).coarseness();
        round.method.run(
                coarseness * FINEST, coarseness * ROUNDING * round.scale().sizes()[0], stop);
        Checked checked = check(round, 10);
        // If putting variables on their bounds spoilt the answer, one of them may be tiny by right.
        return checked.solved() || checked.wronged() > 0 ? checked : check(round, 0);
    }

    private Checked check(Round round, double boldness) {
        Candidate found = round.check(boldness);
        last = found;
        bound = Math.max(bound, found.bound());
        if (found.isFeasible(program) && (best == null || found.objective() <= best.objective())) {
            best = found;
        }
        if (found.closes(found.merit(program, round.penalties()), found.bound(), Candidate.SMALL_OBJECTIVE)
                || (program.objective().isConstant() && found.provesInfeasible() && magnitudes.isBoxed(program))) {
            return new Checked(found, true, 0, 0);
        }
        double least = ROUNDING * found.sizes()[0];
        return new Checked(
                found,
                false,
                table.all()
                        .mapToInt(reduction -> reduction.misplaced(found.point(), round.method))
                        .sum(),
                free.eager(
                        found.point().values(),
                        found.reducedCosts(),
                        round.scale().units(),
                        least));
    }

    private boolean paysPenalty(Candidate found, Round round) {
        return !program.objective().isConstant()
                && IntStream.range(1, found.values().length)
                        .anyMatch(r -> found.violation(program, r) > 0
                                && Math.abs(found.multipliers()[r]) > 0.9 * round.penalties()[r]);
    }

    /** Compares rough counts of operations: a pass against eight iterations. */
    private boolean isCheckCheap() {
        double columns = free.indices().length;
        double iteration = table.rows() * (columns * columns / 20 + 2 * columns + 100) + Math.pow(columns, 3) / 40;
        double pass = program.forms()
                .flatMap(form -> form.allRows().stream())
                .mapToDouble(rows -> {
                    boolean cached = columns <= ColumnCache.room(rows.scenarios());
                    double cells = cached ? columns : Math.min(program.variables(), 8 * columns);
                    return rows.count() * (20 + cells) * (rows.streams() ? 20 : 1);
                })
                .sum();
        return pass < 8 * iteration;
    }

    /** Violations are priced near their multipliers here, since the penalties would magnify a loose solve's errors. */
    private boolean isBetter(Candidate found, Point leader, Round round) {
        double[] prices = Vectors.of(
                found.values().length,
                r -> 2 * Math.abs(found.multipliers()[r]) + 0.1 * round.scale().price(r));
        return found.merit(program, prices) < program.merit(leader, prices);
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

    /** The best bound of any round. */
    double bound() {
        return bound;
    }
}
