package dev.tailcraft.solver;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Curve;
import dev.tailcraft.form.Distances;
import dev.tailcraft.form.Entropy;
import dev.tailcraft.form.Form;
import dev.tailcraft.form.Penalties;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Rows;
import dev.tailcraft.form.Squares;
import dev.tailcraft.form.Sum;
import dev.tailcraft.kernel.Selection;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.scenario.Scenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The orders of magnitude in a program. The interior-point method is indifferent to scaling, so nothing is rescaled;
 * these figures set its start, its penalties and the tolerances, which makes them indifferent too.
 */
final class Magnitudes {
    private static final int SAMPLED_CELLS = 1 << 16;

    /** See {@link Bases}. */
    final double[] base;
    /** The size, in units of {@link #base}, that the limits and bounds force on the variables. */
    final double forced;
    /** The largest size, in the same units, that any constant or bound suggests. */
    final double widest;

    private final List<List<Affine>> spreads = new ArrayList<>();
    private final List<Affine> linear = new ArrayList<>();
    private final List<double[]> typicalSlopes = new ArrayList<>();

    /**
     * Magnitudes at a point.
     *
     * @param extent the size of the point in units of the base
     * @param sizes by row, the magnitude of its terms
     * @param units by variable, a move that changes some row by its whole size
     */
    record Scale(double extent, double[] sizes, double[] units) {
        /** What a unit of a row is worth in the objective, by magnitudes alone. */
        double price(int row) {
            return sizes[0] / sizes[row];
        }
    }

    Magnitudes(Program program) {
        int count = program.variables();
        Map<Scenarios, Affine> sampled = new HashMap<>();
        List<Affine> totals = new ArrayList<>();

        for (Sum sum : program.sums()) {
            List<Affine> own = sum.parts().stream()
                    .map(part -> spread(part.form(), sampled))
                    .toList();
            Affine total = absolute(sum.affine());
            linear.add(total);
            spreads.add(own);
            for (int p = 0; p < own.size(); p++) {
                total = total.plus(own.get(p).times(sum.parts().get(p).weight()));
            }
            totals.add(total);
        }
        base = Bases.of(program, totals);
        for (int r = 0; r < linear.size(); r++) {
            typicalSlopes.add(Stream.concat(spreads.get(r).stream(), Stream.of(linear.get(r)))
                    .mapToDouble(this::medianSlope)
                    .toArray());
        }
        forced = forced(program, totals);
        widest = Stream.of(
                        DoubleStream.of(forced),
                        totals.stream()
                                .mapToDouble(total -> total.constant() / Vectors.largestMagnitude(scaled(total))),
                        IntStream.range(0, count).mapToDouble(i -> -program.lower()[i] / base[i]),
                        IntStream.range(0, count).mapToDouble(i -> program.upper()[i] / base[i]))
                .flatMapToDouble(sizes -> sizes.filter(size -> size < 1e100))
                .max()
                .orElse(1);
    }

    /** What the limits and bounds demand of the size; failing that, what offsets suggest, or what limits allow. */
    private double forced(Program program, List<Affine> totals) {
        double demanded = 0;
        double suggested = 0;
        double allowed = Double.POSITIVE_INFINITY;
        List<Sum> sums = program.sums();
        for (int r = 0; r < sums.size(); r++) {
            double slope = Vectors.largestMagnitude(scaled(totals.get(r)));
            double constant = sums.get(r).affine().constant();
            if (slope > 0) {
                suggested = Math.max(suggested, (totals.get(r).constant() - Math.abs(constant)) / slope);
                if (r > 0 && program.limits().get(r - 1).violation(constant) > 0) {
                    demanded = Math.max(demanded, Math.abs(constant) / slope);
                } else if (r > 0 && constant != 0) {
                    allowed = Math.min(allowed, Math.abs(constant) / slope);
                }
            }
        }
        for (int i = 0; i < base.length; i++) {
            double lower = program.lower()[i] / base[i];
            double upper = program.upper()[i] / base[i];
            demanded = Math.max(demanded, Math.max(lower, -upper));
            allowed = lower < upper ? Math.min(allowed, upper - lower) : allowed;
        }
        return demanded > 0 ? demanded : suggested > 0 ? Math.min(suggested, allowed) : allowed < 1e300 ? allowed : 1;
    }

    /**
     * Whether every feasible point lies within the distance over which a round's bound holds. Otherwise only a bound
     * that has met the objective says anything about points beyond.
     */
    boolean isBoxed(Program program) {
        double[] most = program.upper().clone();
        for (Program.Limit limit : program.limits()) {
            Affine row = limit.sum().affine();
            if (limit.sum().isLinear() && Arrays.stream(row.coefficients()).allMatch(slope -> slope > 0)) {
                double room = -row.at(program.lower());
                for (int k = 0; k < row.indices().length; k++) {
                    int i = row.indices()[k];
                    most[i] = Math.min(most[i], program.lower()[i] + room / row.coefficients()[k]);
                }
            }
        }
        return IntStream.range(0, most.length).allMatch(i -> most[i] - program.lower()[i] <= 2 * forced * base[i]);
    }

    /** The size of a point in units of the base, or the forced size if that is larger. */
    double extent(Point point) {
        return Math.max(forced, Vectors.largestMagnitude(Vectors.of(base.length, i -> point.values()[i] / base[i])));
    }

    /** The magnitudes at a point of this program, or of one that differs only in its sample of scenarios. */
    Scale at(Program program, Point point) {
        double[] x = Vectors.of(base.length, i -> Math.abs(point.values()[i]));
        double extent = extent(point);
        double[] units = Vectors.times(extent, base);
        List<Sum> sums = program.sums();
        double[] sizes = new double[sums.size()];
        for (int r = 0; r < sizes.length; r++) {
            double[] typical = typicalSlopes.get(r);
            Affine slopes = linear.get(r);
            double size = Math.max(slopes.withoutConstant().at(x), extent * typical[typical.length - 1]);
            for (int p = 0; p < typical.length - 1; p++) {
                Sum.Part part = sums.get(r).parts().get(p);
                Affine spread = spreads.get(r).get(p);
                double swing = Math.max(spread.at(x), extent * typical[p]);
                double gain = part.weight() * gain(part.form(), swing, point);
                size += gain * swing;
                slopes = slopes.plus(spread.times(gain));
            }
            // A loose limit's constant says nothing of how finely it must be met once it binds.
            sizes[r] = size > 0 && size < 1e300
                    ? size
                    : linear.get(r).constant() > 0 ? linear.get(r).constant() : 1;
            for (int k = 0; k < slopes.indices().length; k++) {
                int i = slopes.indices()[k];
                units[i] = Math.min(units[i], sizes[r] / slopes.coefficients()[k]);
            }
        }
        return new Scale(extent, sizes, units);
    }

    /** The typical size of a form's rows: a slope in each variable, and a constant. */
    private static Affine spread(Form form, Map<Scenarios, Affine> sampled) {
        if (form instanceof Distances distances) {
            double[] slopes = Vectors.of(
                    distances.weights().length, i -> Math.pow(distances.weights()[i], 1 / distances.power()));
            double[] centres = Vectors.of(slopes.length, i -> Math.abs(distances.centres()[i]));
            return Affine.of(slopes, Vectors.dot(slopes, centres));
        }
        if (form instanceof Entropy entropy) {
            return Affine.of(Vectors.filled(entropy.priors().length, 1), Vectors.sum(entropy.priors()));
        }
        Affine spread = Affine.ZERO;
        for (Rows rows : form.allRows()) {
            spread = spread.plus(sampled.computeIfAbsent(rows.scenarios(), Magnitudes::sample))
                    .plus(absolute(rows.shift()));
        }
        return spread.times(1.0 / form.allRows().size());
    }

    /** How much a form changes for each unit of its rows, when those are as large as {@code swing}. */
    private static double gain(Form form, double swing, Point point) {
        if (form instanceof Squares squares) {
            return Math.sqrt(Vectors.sum(squares.weights())) * (squares.root() ? 1 : swing);
        }
        if (form instanceof Distances distances) {
            return Math.pow(swing, distances.power() - 1);
        }
        if (form instanceof Penalties penalties) {
            if (penalties.curve() instanceof Curve.Power power) {
                return Math.pow(swing, power.order() - 1);
            }
            if (penalties.curve() instanceof Curve.Exponential exponential) {
                return exponential.rate() * Math.max(1e-100, Math.min(1e100, form.at(point)));
            }
        }
        return 1;
    }

    /** The root mean square of each column and of the offsets, from evenly spread rows. */
    private static Affine sample(Scenarios scenarios) {
        int columns = scenarios.instruments().count();
        int count = Math.min(scenarios.count(), Math.max(64, SAMPLED_CELLS / columns));
        int[] rows = new int[count];
        Arrays.setAll(rows, s -> (int) ((long) s * scenarios.count() / count));
        double[] cells = scenarios.gather(rows, Vectors.range(columns));
        double[] squares = new double[columns];
        for (int s = 0; s < count; s++) {
            for (int i = 0; i < columns; i++) {
                squares[i] += cells[s * columns + i] * cells[s * columns + i];
            }
        }
        double offsets = scenarios
                .offsets()
                .map(all -> Vectors.dot(all, all) / all.length)
                .orElse(0.0);
        // A column that is zero in the sample, such as a rare default, may not be zero everywhere.
        double[] seen =
                Arrays.stream(squares).filter(square -> square > 0).sorted().toArray();
        double unseen = count == scenarios.count() || seen.length == 0 ? 0 : seen[seen.length / 2] / 4;
        return Affine.of(
                Vectors.of(columns, i -> Math.sqrt((squares[i] > 0 ? squares[i] : unseen) / count)),
                Math.sqrt(offsets));
    }

    private double medianSlope(Affine slopes) {
        double[] scaled = scaled(slopes);
        return scaled.length == 0 ? 0 : Selection.fromTop(scaled, null, scaled.length / 2.0);
    }

    private double[] scaled(Affine slopes) {
        return Vectors.of(slopes.indices().length, k -> slopes.coefficients()[k] * base[slopes.indices()[k]]);
    }

    private static Affine absolute(Affine affine) {
        return new Affine(
                affine.indices(),
                Vectors.of(affine.indices().length, k -> Math.abs(affine.coefficients()[k])),
                Math.abs(affine.constant()));
    }
}
