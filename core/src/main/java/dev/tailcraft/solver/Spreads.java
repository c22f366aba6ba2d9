package dev.tailcraft.solver;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Curve;
import dev.tailcraft.form.Distances;
import dev.tailcraft.form.Entropy;
import dev.tailcraft.form.Form;
import dev.tailcraft.form.Hinges;
import dev.tailcraft.form.Penalties;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Rows;
import dev.tailcraft.form.Squares;
import dev.tailcraft.form.Threshold;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The typical size of each kind of form, from a sample of its scenarios. */
final class Spreads {
    private static final int SAMPLED_CELLS = 1 << 16;

    private final Map<Scenarios, Affine> sampled = new HashMap<>();

    /** The typical size of a form's rows: a slope in each variable, and a constant. */
    Affine of(Form form) {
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
            spread = spread.plus(sampled.computeIfAbsent(rows.scenarios(), Spreads::sample))
                    .plus(absolute(hurdle(form) > 0 ? rows.shift().withoutConstant() : rows.shift()));
        }
        return spread.times(1.0 / form.allRows().size());
    }

    /** The level below which a one-sided form ignores its rows, or zero. However high, it adds nothing to the size. */
    static double hurdle(Form form) {
        boolean oneSided = (form instanceof Hinges hinges && hinges.threshold() != Threshold.FREE)
                || (form instanceof Squares squares && squares.oneSided())
                || (form instanceof Penalties penalties && penalties.curve() instanceof Curve.Power);
        return oneSided ? Math.max(0, -form.allRows().get(0).shift().constant()) : 0;
    }

    /** The size of the rows at which a utility bends, or zero for other forms. */
    static double bend(Form form) {
        if (!(form instanceof Penalties penalties) || penalties.curve() instanceof Curve.Power) {
            return 0;
        }
        return penalties.curve() instanceof Curve.Exponential exponential ? 1 / exponential.rate() : 1;
    }

    /** How much a form changes for each unit of its rows, when those are as large as {@code swing}. */
    static double gain(Form form, double swing, Point point) {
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

    static Affine absolute(Affine affine) {
        return new Affine(
                affine.indices(),
                Vectors.of(affine.indices().length, k -> Math.abs(affine.coefficients()[k])),
                Math.abs(affine.constant()));
    }
}
