package dev.tailcraft.solver;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Sum;
import dev.tailcraft.interior.InteriorPoint;
import dev.tailcraft.interior.Model;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.kernel.Workers;
import java.util.List;

/** One small problem: built around a centre, solved, and checked against the whole program. */
final class Round {
    final InteriorPoint method;

    private final Program program;
    private final List<List<Reduction>> reductions;
    private final Magnitudes magnitudes;
    private final Magnitudes.Scale scale;
    private final ColumnCache cache;
    private final Frame frame;
    private final double[] penalties;

    Round(
            Reductions.Table table,
            Magnitudes magnitudes,
            int[] free,
            Start start,
            Fence fence,
            InteriorPoint.Pace pace) {
        this.program = table.source().program();
        this.cache = table.source().cache;
        this.reductions = table.byRow();
        this.magnitudes = magnitudes;
        this.scale = magnitudes.at(program, start.point());
        this.frame = new Frame(
                start.point(),
                free,
                table.all().mapToInt(Reduction::ownVariables).sum(),
                pace != InteriorPoint.Pace.FAST,
                workers(program),
                cache);
        // Without an objective only the ratios of the penalties matter, and small ones are easier to solve for.
        double penalty = program.objective().isConstant() ? 2 : fence.penalty();
        this.penalties = Vectors.of(scale.sizes().length, r -> penalty * scale.price(r));
        double[] x = start.point().values();
        for (int k = 0; k < free.length; k++) {
            int i = free[k];
            double edge = Math.max(fence.radius() * magnitudes.base[i], 1.05 * Math.abs(x[i]));
            frame.model.describe(
                    k,
                    Math.max(program.lower()[i], -edge) - x[i],
                    Math.min(program.upper()[i], edge) - x[i],
                    scale.units()[i] / free.length);
            frame.model.expectCost(
                    k, start.blind() || !Double.isFinite(start.reducedCosts()[i]) ? 0 : start.reducedCosts()[i]);
        }
        List<Sum> sums = program.sums();
        for (int r = 0; r < sums.size(); r++) {
            boolean equality = r > 0 && program.limits().get(r - 1).equality();
            Model.Row row =
                    frame.model.addRow(equality, scale.sizes()[r], firstMultiplier(start, r, equality), penalties[r]);
            frame.add(sums.get(r).affine(), 1, row);
            for (int p = 0; p < reductions.get(r).size(); p++) {
                reductions
                        .get(r)
                        .get(p)
                        .addTo(frame, row, sums.get(r).parts().get(p).weight());
            }
        }
        double cold = 0.1 * scale.sizes()[0] / Math.max(1, frame.model.variables());
        double warm = Math.min(cold, Math.max(1e-7 * cold, frame.meanHingeCost().orElse(cold / 10)));
        this.method = new InteriorPoint(frame.model, start.blind() ? cold : warm, pace, frame.workers);
    }

    private static Workers workers(Program program) {
        return new Workers(program.forms()
                .flatMap(form -> form.allRows().stream())
                .mapToInt(rows -> rows.scenarios().threads())
                .min()
                .orElse(1));
    }

    private double firstMultiplier(Start start, int row, boolean equality) {
        double price = scale.price(row);
        if (row == 0 || start.multipliers().length == 0 || !Double.isFinite(start.multipliers()[row])) {
            return row == 0 ? 1 : equality ? 0 : price;
        }
        // A multiplier that sat at its penalty says only that the limit was broken.
        double most = Math.min(100 * price, penalties[row] / 2);
        double known = Math.max(-most, Math.min(most, start.multipliers()[row]));
        return equality ? known : Math.max(known, 0.03 * price);
    }

    double[] penalties() {
        return penalties;
    }

    Magnitudes.Scale scale() {
        return scale;
    }

    /**
     * The method's present point, tidied and valued on all scenarios.
     *
     * @param boldness how readily a variable is put on a bound: at 1, when its multiplier outweighs its distance
     */
    Candidate check(double boldness) {
        Point point = point(boldness);
        Lagrangian lagrangian = lagrangian(point);
        Magnitudes.Scale there = magnitudes.at(program, point);
        double[] values =
                program.sums().stream().mapToDouble(sum -> sum.at(point)).toArray();
        double bound = lagrangian.value()
                - slack(point.values(), lagrangian.slopes(), Math.max(2 * there.extent(), magnitudes.telling));
        double known = program.objective().isConstant() ? values[0] : Double.NEGATIVE_INFINITY;
        return new Candidate(
                point,
                values,
                there.sizes(),
                lagrangian.multipliers(),
                lagrangian.slopes(),
                bound > known ? bound : known);
    }

    /** The method's present point, tidied but not checked. */
    Start answer() {
        Point point = point(1);
        Lagrangian lagrangian = lagrangian(point);
        return new Start(point, lagrangian.multipliers(), lagrangian.slopes(), false, Start.ALL);
    }

    private Point point(double boldness) {
        double[] x = frame.centre.values().clone();
        for (int k = 0; k < frame.free.length; k++) {
            x[frame.free[k]] += method.moves()[k];
        }
        double near = boldness * Math.sqrt(method.centre() / scale.sizes()[0]);
        Tidying.tidy(program, x, scale.units(), Math.min(near, 0.1 / Math.max(1, frame.free.length)));
        return cache.point(program, new Point(x));
    }

    /** The rows' cuts summed at their multipliers: a linear function that no feasible point's objective undercuts. */
    private record Lagrangian(double[] multipliers, double value, double[] slopes) {}

    private Lagrangian lagrangian(Point point) {
        List<Sum> sums = program.sums();
        double[] multipliers = Vectors.of(sums.size(), method::multiplier);
        double[] slopes = new double[program.variables()];
        double value = 0;
        for (int r = 0; r < sums.size(); r++) {
            if (r > 0 && !program.limits().get(r - 1).equality()) {
                multipliers[r] = Math.max(multipliers[r], 1e-30 * scale.price(r));
            }
            sums.get(r).affine().addTo(slopes, multipliers[r]);
            value += multipliers[r] * sums.get(r).affine().at(point.values());
            for (int p = 0; p < reductions.get(r).size(); p++) {
                double price = multipliers[r] * sums.get(r).parts().get(p).weight();
                Reduction.Cut cut = reductions.get(r).get(p).cut(point, method, price);
                Vectors.add(slopes, price, cut.slopes());
                value += price * cut.value();
            }
        }
        return new Lagrangian(multipliers, value, slopes);
    }

    /**
     * How far the linear Lagrangian falls within the bounds. Toward a missing or very distant bound its slope should be
     * zero but never is, to the last bit; there it is followed for twice the size of the point. Near
     * zero any point would pass for optimal that way, so it is followed at least until the variables tell.
     */
    private double slack(double[] x, double[] reducedCosts, double reach) {
        double slack = 0;
        for (int i = 0; i < x.length; i++) {
            double room = reducedCosts[i] > 0 ? x[i] - program.lower()[i] : program.upper()[i] - x[i];
            slack += Math.abs(reducedCosts[i]) * Math.min(room, reach * magnitudes.base[i]);
        }
        return slack;
    }
}
