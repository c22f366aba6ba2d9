package dev.tailcraft.solver;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Sum;
import dev.tailcraft.kernel.Selection;
import dev.tailcraft.kernel.Tune;
import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * Where rounds begin.
 *
 * @param multipliers by row, or empty if unknown
 * @param reducedCosts by variable; estimates, which only rank the variables
 * @param distance how far the optimum is thought to be, from 1 for a blind guess down toward 0
 */
record Start(Point point, double[] multipliers, double[] reducedCosts, double distance) {
    private static final int FIRST_VARIABLES = 24;

    static Start from(Candidate candidate, double distance) {
        return new Start(candidate.point(), candidate.multipliers(), candidate.reducedCosts(), distance);
    }

    /** At given values, moved inside the bounds. */
    static Start at(Program program, double[] values, Magnitudes magnitudes) {
        Point point =
                new Point(Vectors.of(program.variables(), i -> clamp(program, i, i < values.length ? values[i] : 0)));
        return new Start(point, new double[0], estimateCosts(program, point, magnitudes), Tune.WARM);
    }

    /** An even spread over the variables that look best when all are held, or over all if none can rest at a bound. */
    static Start blind(Program program, Magnitudes magnitudes) {
        boolean[] chosen = new boolean[program.variables()];
        Arrays.fill(chosen, true);
        Point all = evenSpread(program, chosen, magnitudes);
        if (program.variables() <= 2 * FIRST_VARIABLES) {
            return new Start(all, new double[0], new double[chosen.length], 1);
        }
        double[] costs = estimateCosts(program, all, magnitudes);
        Arrays.fill(chosen, false);
        double room = 0;
        // Enough of them that tight upper bounds still leave room for twice the size that the limits force.
        int[] ranked = Selection.largest(Vectors.of(chosen.length, i -> -costs[i] * magnitudes.base[i]), chosen.length);
        for (int k = 0; k < ranked.length && (k < FIRST_VARIABLES || room < 2 * magnitudes.forced); k++) {
            chosen[ranked[k]] = true;
            room += (program.upper()[ranked[k]] - program.lower()[ranked[k]]) / magnitudes.base[ranked[k]];
        }
        return new Start(evenSpread(program, chosen, magnitudes), new double[0], costs, 1);
    }

    /** Equal positions in the chosen variables, sized to meet the first equality if there is one. */
    private static Point evenSpread(Program program, boolean[] chosen, Magnitudes magnitudes) {
        double[] resting = Vectors.of(chosen.length, i -> clamp(program, i, 0));
        double[] even =
                Vectors.of(chosen.length, i -> chosen[i] || resting[i] > program.lower()[i] ? magnitudes.base[i] : 0);
        double length = program.limits().stream()
                .filter(Program.Limit::equality)
                .map(limit -> limit.sum().affine())
                .mapToDouble(row -> -row.at(resting) / row.withoutConstant().at(even))
                .filter(found -> Math.abs(found) <= magnitudes.forced)
                .findFirst()
                .orElse(magnitudes.forced / Math.max(1, Vectors.where(even.length, i -> even[i] > 0).length));
        return new Point(Vectors.of(chosen.length, i -> clamp(program, i, resting[i] + length * even[i])));
    }

    /** The rows' slopes at the prices that their sizes suggest, less what the equalities explain of them. */
    private static double[] estimateCosts(Program program, Point point, Magnitudes magnitudes) {
        double[] x = point.values();
        double[] costs = new double[x.length];
        Magnitudes.Scale scale = magnitudes.at(program, point);
        List<Sum> sums = program.sums();
        for (int r = 0; r < sums.size(); r++) {
            Sum sum = sums.get(r);
            if (r == 0 || (!program.limits().get(r - 1).equality() && sum.at(point) > -1e-3 * scale.sizes()[r])) {
                double price = r == 0 ? 1 : scale.price(r) / 2;
                sum.affine().addTo(costs, price);
                sum.parts()
                        .forEach(part -> Vectors.add(
                                costs, price * part.weight(), part.form().gradient(point)));
            }
        }
        Arrays.setAll(costs, i -> Double.isFinite(costs[i]) ? costs[i] : 0);
        for (Program.Limit limit : program.limits()) {
            Affine row = limit.sum().affine();
            double[] held =
                    Vectors.of(x.length, i -> limit.equality() && x[i] > program.lower()[i] ? row.coefficient(i) : 0);
            if (Vectors.dot(held, held) > 0) {
                row.addTo(costs, -Vectors.dot(held, costs) / Vectors.dot(held, held));
            }
        }
        return costs;
    }

    private static double clamp(Program program, int variable, double value) {
        return Math.max(program.lower()[variable], Math.min(program.upper()[variable], value));
    }
}
