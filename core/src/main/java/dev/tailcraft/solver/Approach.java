package dev.tailcraft.solver;

import dev.tailcraft.form.Hinges;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Squares;
import dev.tailcraft.interior.InteriorPoint;
import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Comes near a program's optimum cheaply: from that of a subsample, found the same way, by Newton steps on smoothed
 * hinges. Nothing here is exact, and nothing depends on it but the time that the exact rounds take.
 */
final class Approach {

    private static final double PENALTY = 100;
    /** Smoothing needs a tail of this many scenarios for each free variable; thinner ones get loose exact rounds. */
    private static final int SMOOTH_TAIL = 4;

    /** A guess is taken to be nearer than smoothing would bring it, unless the tail is this much longer. */
    private static final int SMOOTH_TAIL_AFTER_GUESS = 40;

    private static final double SMOOTH_TOLERANCE = 1e-4;
    private static final double EXACT_TOLERANCE = 1e-2;
    /** A further step is taken while more than this share of the free variables would join them. */
    private static final double RESTLESS = 0.05;

    private static final int MOST_STEPS_ON_SAMPLE = 6;
    private static final int MOST_STEPS = 20;
    private static final int MOST_DAMPED = 3;

    private final Magnitudes magnitudes;
    private final BooleanSupplier stop;

    Approach(Magnitudes magnitudes, BooleanSupplier stop) {
        this.magnitudes = magnitudes;
        this.stop = stop;
    }

    /** A first start, from a guess or, if that is empty, from a subsample. */
    Start first(Program program, double[] guess) {
        if (guess.length > 0) {
            return new Guesses(program, magnitudes).at(guess);
        }
        return Subsample.of(program)
                .map(smaller -> improve(new Reductions(smaller), first(smaller, guess), false)
                        .withNoise(Start.ALL))
                .orElseGet(() -> new Guesses(program, magnitudes).blind());
    }

    /** A start for the exact rounds. Other forms than these would cost as much here as they do there. */
    Start last(Reductions reductions, Start first) {
        boolean cheap =
                reductions.program().forms().allMatch(form -> form instanceof Hinges || form instanceof Squares);
        return cheap ? improve(reductions, first, true) : first;
    }

    private Start improve(Reductions reductions, Start first, boolean whole) {
        Program program = reductions.program();
        FreeVariables free = new FreeVariables(program);
        Fence fence = Fence.around(magnitudes, first.point(), PENALTY);
        Start start = first.at(reductions.cache.point(program, first.point()));
        int left = (whole ? 2 : 1) + (first.blind() ? 1 : 0);
        for (int step = 0; left-- > 0 && step < (whole ? MOST_STEPS : MOST_STEPS_ON_SAMPLE); step++) {
            double[] units = magnitudes.at(program, start.point()).units();
            free.choose(start.point().values(), start.reducedCosts(), units, false);
            int[] columns = free.indices();
            int tail = widestTail(program, start.point());
            boolean guessed = start.multipliers().length == 0;
            boolean smooths = tail >= (guessed ? SMOOTH_TAIL_AFTER_GUESS : SMOOTH_TAIL) * columns.length
                    || (start.blind() && tail > 0);
            if (stop.getAsBoolean() || (whole && !smooths)) {
                break;
            }
            Reductions.Table table = smooths ? reductions.smoothed() : reductions.exact();
            table.focus(start, columns);
            Round round = new Round(table, magnitudes, columns, start, fence, InteriorPoint.Pace.FAST);
            round.method.run(0, (smooths ? SMOOTH_TOLERANCE : EXACT_TOLERANCE) * round.method.firstGap(), stop);
            Start next = round.answer().withNoise(smooths ? table.widest() / 2.0 : Start.ALL);
            if (!Double.isFinite(Vectors.sum(next.point().values()) + Vectors.sum(next.reducedCosts()))) {
                break;
            }
            left += free.eager(next.point().values(), next.reducedCosts(), units, 0) > RESTLESS * columns.length
                    ? 1
                    : 0;
            Optional<Point> shorter = whole || left > 0 ? damped(program, start.point(), next) : Optional.empty();
            left += shorter.isPresent() && step < MOST_DAMPED ? 1 : 0;
            start = shorter.map(next::at).orElse(next);
        }
        return start;
    }

    private static int widestTail(Program program, Point point) {
        return program.forms()
                .mapToInt(form -> form instanceof Hinges hinges ? hinges.tailCount(point) : 0)
                .max()
                .orElse(0);
    }

    /** If a step raised the objective with its priced violations, the best of its halvings. They cost no pass. */
    private static Optional<Point> damped(Program program, Point from, Start to) {
        double[] prices = Arrays.stream(to.multipliers()).map(Math::abs).toArray();
        Point point = to.point();
        double merit = program.merit(point, prices);
        double before = program.merit(from, prices);
        if (merit <= before + SMOOTH_TOLERANCE * Math.abs(before)) {
            return Optional.empty();
        }
        for (int halving = 0; halving < 6; halving++) {
            Point half = point.halfwayTo(from);
            double halved = program.merit(half, prices);
            if (!(halved < merit) && Double.isFinite(merit)) {
                break;
            }
            point = half;
            merit = halved;
        }
        return Optional.of(point);
    }
}
