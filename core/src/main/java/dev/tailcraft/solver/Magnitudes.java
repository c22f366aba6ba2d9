package dev.tailcraft.solver;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Form;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Sum;
import dev.tailcraft.kernel.Selection;
import dev.tailcraft.kernel.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The orders of magnitude in a program. The interior-point method is indifferent to scaling, so nothing is rescaled;
 * these figures set its start, its penalties and the tolerances, which makes them indifferent too.
 */
final class Magnitudes {
    /** See {@link Bases}. */
    final double[] base;
    /** The size, in units of {@link #base}, that the limits and bounds force on the variables. */
    final double forced;
    /** The largest size, in the same units, that any constant or bound suggests; at least 1. */
    final double widest;
    /** The size at which the variables rival the constants of the objective, and of each limit that zero breaks. */
    final double telling;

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
        Spreads sampled = new Spreads();
        List<Affine> totals = new ArrayList<>();

        for (Sum sum : program.sums()) {
            List<Affine> own =
                    sum.parts().stream().map(part -> sampled.of(part.form())).toList();
            Affine total = Spreads.absolute(sum.affine());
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
        double[] suggested = Vectors.of(
                totals.size(),
                r -> inBases(totals.get(r).constant() - linear.get(r).constant(), totals.get(r)));
        double hurdles = Vectors.largestMagnitude(levels(program, totals, Spreads::hurdle));
        double largest = Vectors.largestMagnitude(suggested);
        forced = forced(program, totals, largest > 0 ? largest : hurdles);
        double[] rivalled = Vectors.add(levels(program, totals, Spreads::bend), 1, suggested);
        Point origin = new Point(new double[count]);
        telling = IntStream.range(1, rivalled.length)
                .filter(r -> rivalled[r] > 2 * forced && program.sums().get(r).at(origin) > 0)
                .mapToDouble(r -> rivalled[r])
                .reduce(rivalled[0] + inBases(linear.get(0).constant(), totals.get(0)), Math::max);
        widest = Stream.of(
                        DoubleStream.of(1, forced, hurdles, telling),
                        totals.stream()
                                .mapToDouble(total -> total.constant() / Vectors.largestMagnitude(scaled(total))),
                        IntStream.range(0, count).mapToDouble(i -> -program.lower()[i] / base[i]),
                        IntStream.range(0, count).mapToDouble(i -> program.upper()[i] / base[i]))
                .flatMapToDouble(sizes -> sizes.filter(size -> size < 1e100))
                .max()
                .orElse(1);
    }

    /** By row, the size of the variables at which they amount to some level in each of its forms. */
    private double[] levels(Program program, List<Affine> totals, ToDoubleFunction<Form> level) {
        List<Sum> sums = program.sums();
        return Vectors.of(
                sums.size(),
                r -> inBases(
                        sums.get(r).parts().stream()
                                .mapToDouble(part -> part.weight() * level.applyAsDouble(part.form()))
                                .sum(),
                        totals.get(r)));
    }

    /** The size of the variables at which a row's steepest slope amounts to a value; zero if it has no slope. */
    private double inBases(double value, Affine row) {
        double slope = Vectors.largestMagnitude(scaled(row));
        return slope > 0 ? value / slope : 0;
    }

    /** What the limits and bounds demand of the size; failing that, what offsets suggest, or what limits allow. */
    private double forced(Program program, List<Affine> totals, double suggested) {
        double demanded = 0;
        double allowed = Double.POSITIVE_INFINITY;
        List<Sum> sums = program.sums();
        for (int r = 0; r < sums.size(); r++) {
            double slope = Vectors.largestMagnitude(scaled(totals.get(r)));
            double constant = sums.get(r).affine().constant();
            if (slope > 0) {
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
                double gain = part.weight() * Spreads.gain(part.form(), swing, point);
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

    private double medianSlope(Affine slopes) {
        double[] scaled = scaled(slopes);
        return scaled.length == 0 ? 0 : Selection.fromTop(scaled, null, scaled.length / 2.0);
    }

    private double[] scaled(Affine slopes) {
        return Vectors.of(slopes.indices().length, k -> slopes.coefficients()[k] * base[slopes.indices()[k]]);
    }
}
