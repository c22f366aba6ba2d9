package dev.tailcraft.solver;

import dev.tailcraft.form.Distances;
import dev.tailcraft.form.Drawdowns;
import dev.tailcraft.form.Entropy;
import dev.tailcraft.form.Form;
import dev.tailcraft.form.Hinges;
import dev.tailcraft.form.Penalties;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Rows;
import dev.tailcraft.form.Squares;
import dev.tailcraft.form.Sum;
import dev.tailcraft.form.Threshold;
import dev.tailcraft.kernel.Vectors;
import java.util.ArrayList;
import java.util.List;

/** The program of directions: its optimum is negative exactly if the objective falls without limit along some ray. */
final class Recession {
    private final double[] lower;
    private final double[] upper;
    private final List<Program.Limit> limits = new ArrayList<>();

    private Recession(Program program, double[] base) {
        lower = Vectors.of(base.length, i -> Double.isFinite(program.lower()[i]) ? 0 : -base[i]);
        upper = Vectors.of(base.length, i -> Double.isFinite(program.upper()[i]) ? 0 : base[i]);
    }

    /** Directions are no longer than {@code base} in any variable. */
    static Program of(Program program, double[] base) {
        Recession recession = new Recession(program, base);
        Sum objective = recession.slope(program.objective());
        for (Program.Limit limit : program.limits()) {
            recession.limits.add(new Program.Limit(recession.slope(limit.sum()), limit.equality()));
        }
        return new Program(objective, recession.limits, recession.lower, recession.upper);
    }

    private Sum slope(Sum sum) {
        Sum slope = Sum.of(sum.affine().withoutConstant());
        for (Sum.Part part : sum.parts()) {
            slope = slope.plus(slope(part.form()).times(part.weight()));
        }
        return slope;
    }

    /** A form that grows faster than linearly has no slope; instead it forbids the directions in which it grows. */
    private Sum slope(Form form) {
        if (form instanceof Drawdowns drawdowns) {
            List<Rows> paths =
                    drawdowns.paths().stream().map(Rows::withoutConstants).toList();
            return Sum.of(new Drawdowns(paths, drawdowns.weights(), drawdowns.threshold()));
        }
        if (form instanceof Form.OverScenarios summed) {
            Rows rows = summed.rows().withoutConstants();
            if (form instanceof Squares squares && !squares.root()) {
                forbidGrowth(rows, summed.weights());
                forbidGrowth(squares.oneSided() ? rows : rows.negated(), summed.weights());
            } else if (form instanceof Penalties) {
                forbidGrowth(rows, summed.weights());
            } else {
                return Sum.of(summed.over(rows, summed.weights()));
            }
            return Sum.ZERO;
        }
        if (form instanceof Distances distances && distances.power() == 1) {
            return Sum.of(new Distances(distances.weights(), new double[distances.weights().length], 1));
        }
        double[] weights = form instanceof Distances distances ? distances.weights() : ((Entropy) form).priors();
        for (int i : Vectors.where(weights.length, i -> weights[i] > 0)) {
            lower[i] = 0;
            upper[i] = 0;
        }
        return Sum.ZERO;
    }

    private void forbidGrowth(Rows rows, double[] weights) {
        limits.add(Program.Limit.atMostZero(Sum.of(Hinges.largest(rows, weights, Threshold.NOT_NEGATIVE))));
    }
}
