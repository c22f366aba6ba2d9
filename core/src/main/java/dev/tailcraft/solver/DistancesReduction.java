package dev.tailcraft.solver;

import dev.tailcraft.form.Curve;
import dev.tailcraft.form.Distances;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Threshold;
import dev.tailcraft.interior.Block;
import dev.tailcraft.interior.CurveBlock;
import dev.tailcraft.interior.HingeBlock;
import dev.tailcraft.interior.InteriorPoint;
import dev.tailcraft.interior.Model;
import dev.tailcraft.interior.OwnThreshold;
import dev.tailcraft.interior.Perspective;
import dev.tailcraft.interior.UnitRows;
import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Splits each free position's distance from its centre into the parts above and below. Fixed ones are constants. */
final class DistancesReduction implements Reduction {
    private final Distances form;
    private final Program program;
    private int[] moving = {};
    private List<Block> blocks = List.of();

    DistancesReduction(Distances form, Program program) {
        this.form = form;
        this.program = program;
    }

    @Override
    public int ownVariables() {
        return 0;
    }

    @Override
    public int rows() {
        return 0;
    }

    @Override
    public void addTo(Frame frame, Model.Row row, double weight) {
        double[] x = frame.centre.values();
        moving = Vectors.where(form.weights().length, i -> form.weights()[i] > 0 && frame.columnOf(i) >= 0);
        for (int i = 0; i < form.weights().length; i++) {
            row.addConstant(frame.columnOf(i) < 0 ? weight * form.term(i, x[i]) : 0);
        }
        int[] columns = Arrays.stream(moving).map(frame::columnOf).toArray();
        double[] weights = Vectors.times(weight, Vectors.pick(form.weights(), moving));
        blocks = DoubleStream.of(1, -1)
                .<Block>mapToObj(sign -> {
                    UnitRows rows = new UnitRows(columns, sign);
                    double[] values = Vectors.of(moving.length, k -> sign * (x[moving[k]] - form.centres()[moving[k]]));
                    return form.power() == 1
                            ? new HingeBlock(rows, values, weights, OwnThreshold.NONE)
                            : new CurveBlock(rows, values, weights, new Curve.Power(form.power()), Perspective.none());
                })
                .toList();
        blocks.forEach(row::add);
    }

    /** A fixed position that sits on its kink takes the slope of the only side to which it can move. */
    @Override
    public Cut cut(Point point, InteriorPoint solved, double price) {
        double[] x = point.values();
        double[] slopes = new double[x.length];
        double value = 0;
        for (int i = 0; i < form.weights().length; i++) {
            if (Arrays.binarySearch(moving, i) < 0) {
                boolean onKink = form.power() == 1 && x[i] == form.centres()[i];
                slopes[i] = onKink ? (x[i] < program.upper()[i] ? 1 : -1) * form.weights()[i] : form.slope(i, x[i]);
                value += form.term(i, x[i]);
            }
        }
        double[] weights = Vectors.pick(form.weights(), moving);
        for (int b = 0; b < 2; b++) {
            double sign = b == 0 ? 1 : -1;
            double[] values = Vectors.of(moving.length, k -> sign * (x[moving[k]] - form.centres()[moving[k]]));
            double[] factors;
            if (blocks.get(b) instanceof CurveBlock curved) {
                factors = Vectors.times(1 / price, curved.rowMultipliers());
                value += new Curve.Power(form.power()).tangents(factors, weights, values);
            } else {
                factors = Threshold.ZERO.multipliers(((HingeBlock) blocks.get(b)).shares(), weights, 1);
                value += Vectors.dot(factors, values);
            }
            new UnitRows(moving, sign).addTransposed(factors, slopes);
        }
        return new Cut(value, slopes);
    }
}
