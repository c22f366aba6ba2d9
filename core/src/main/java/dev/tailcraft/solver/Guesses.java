package dev.tailcraft.solver;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Sum;
import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Starts that no round has produced. */
record Guesses(Program program, Magnitudes magnitudes) {
    private static final int FIRST_VARIABLES = 24;

    /** At given values, moved inside the bounds. */
    Start at(double[] values) {
        Point point = new Point(Vectors.of(program.variables(), i -> clamp(i, i < values.length ? values[i] : 0)));
        return new Start(point, new double[0], estimateCosts(point), false, Start.ALL);
    }

    /** An even spread over the variables that look best when all are held, or over all if none can rest at a bound. */
    Start blind() {
        boolean[] chosen = new boolean[program.variables()];
        Arrays.fill(chosen, true);
        Point all = evenSpread(chosen);
        if (program.variables() <= 2 * FIRST_VARIABLES) {
            return new Start(all, new double[0], new double[chosen.length], true, Start.ALL);
        }
        double[] costs = estimateCosts(all);
        Arrays.fill(chosen, false);
        double room = 0;
        // Enough of them that tight upper bounds still leave room for twice the size that the limits force.
        int[] ranked = IntStream.range(0, chosen.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> costs[i] * magnitudes.base[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int k = 0; k < ranked.length && (k < FIRST_VARIABLES || room < 2 * magnitudes.forced); k++) {
            chosen[ranked[k]] = true;
            room += (program.upper()[ranked[k]] - program.lower()[ranked[k]]) / magnitudes.base[ranked[k]];
        }
        return new Start(evenSpread(chosen), new double[0], costs, true, Start.ALL);
    }

    /** Equal positions in the chosen variables, sized to meet the first equality if there is one. */
    private Point evenSpread(boolean[] chosen) {
        double[] resting = Vectors.of(chosen.length, i -> clamp(i, 0));
        double[] even =
                Vectors.of(chosen.length, i -> chosen[i] || resting[i] > program.lower()[i] ? magnitudes.base[i] : 0);
        double length = program.limits().stream()
                .filter(Program.Limit::equality)
                .map(limit -> limit.sum().affine())
                .mapToDouble(row -> -row.at(resting) / row.withoutConstant().at(even))
                .filter(found -> Math.abs(found) <= magnitudes.forced)
                .findFirst()
                .orElse(magnitudes.forced / Math.max(1, Vectors.where(even.length, i -> even[i] > 0).length));
        return new Point(Vectors.of(chosen.length, i -> clamp(i, resting[i] + length * even[i])));
    }

    /** The rows' slopes at the prices that their sizes suggest, less what the equalities explain of them. */
    private double[] estimateCosts(Point point) {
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

    private double clamp(int variable, double value) {
        return Math.max(program.lower()[variable], Math.min(program.upper()[variable], value));
    }
}
