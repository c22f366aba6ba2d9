package dev.tailcraft.solver;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Hinges;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Rows;
import dev.tailcraft.form.Threshold;
import dev.tailcraft.interior.DenseRows;
import dev.tailcraft.interior.HingeBlock;
import dev.tailcraft.interior.InteriorPoint;
import dev.tailcraft.interior.Model;
import dev.tailcraft.interior.OwnThreshold;
import dev.tailcraft.kernel.Vectors;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps only the hinges near the threshold. Those well above it are summed into one linear term and those well below
 * are dropped; since {@code max(0, g)} is at least {@code g} and at least 0, that is a relaxation.
 */
final class BandReduction implements Reduction {
    private final Hinges form;
    private final double[] aboveSlopes;
    private final double[] constants;
    private double aboveConstant;
    private double aboveWeight;
    private byte[] sides;
    private int[] band = {};
    private Rows bandRows;
    private double threshold;
    private int thresholdColumn = -1;
    private @Nullable HingeBlock block;

    BandReduction(Hinges form, int variables) {
        this.form = form;
        this.aboveSlopes = new double[variables];
        this.constants = form.rows().scenarios().offsets().orElse(new double[0]);
        this.sides = new byte[form.rows().count()];
        this.bandRows = form.rows();
    }

    @Override
    public int ownVariables() {
        return form.threshold() == Threshold.ZERO ? 0 : 1;
    }

    @Override
    public int rows() {
        return band.length;
    }

    @Override
    public void focus(Point point, int freeVariables) {
        threshold = form.thresholdAt(point);
        assign(Sides.around(form.rows().at(point), form, threshold, freeVariables));
    }

    @Override
    public int misplaced(Point point, InteriorPoint solved) {
        return Sides.misplaced(sides, form.rows().at(point), form.weights(), thresholdOf(solved));
    }

    @Override
    public void widen(Point point, InteriorPoint solved) {
        int misplaced = misplaced(point, solved);
        threshold = thresholdOf(solved);
        if (misplaced > 0) {
            int more = Math.min(2 * misplaced + band.length / 8, band.length);
            assign(Sides.widened(sides, form.rows().at(point), form.weights(), threshold, Math.max(16, more)));
        }
    }

    private double thresholdOf(InteriorPoint solved) {
        return thresholdColumn < 0 ? 0 : threshold + solved.move(thresholdColumn);
    }

    /** Reads only the rows that enter or leave the sum above the band. */
    private void assign(byte[] next) {
        byte[] old = sides;
        int[] changed = Vectors.where(next.length, j -> (next[j] == Sides.ABOVE) != (old[j] == Sides.ABOVE));
        if (changed.length > 0) {
            double[] factors = Vectors.of(
                    changed.length, k -> (next[changed[k]] == Sides.ABOVE ? 1 : -1) * form.weights()[changed[k]]);
            double weight = Vectors.sum(factors);
            Vectors.add(aboveSlopes, 1, form.rows().select(changed).gradient(factors, aboveSlopes.length));
            aboveWeight += weight;
            aboveConstant += weight * form.rows().shift().constant();
            if (constants.length > 0) {
                aboveConstant += form.rows().sign() * Vectors.dot(factors, Vectors.pick(constants, changed));
            }
        }
        sides = next;
        band = Vectors.where(next.length, j -> next[j] == Sides.BAND);
        bandRows = band.length == 0 ? form.rows() : form.rows().select(band);
    }

    @Override
    public void addTo(Frame frame, Model.Row row, double weight) {
        frame.add(Affine.of(aboveSlopes, aboveConstant), weight, row);
        DenseRows dense = frame.gather(form.rows(), band);
        double[] values =
                band.length == 0 ? new double[0] : bandRows.plus(-threshold).at(frame.centre);
        if (form.threshold() != Threshold.ZERO) {
            thresholdColumn = form.threshold() == Threshold.FREE
                    ? frame.addVariable(Double.NEGATIVE_INFINITY, frame.swing(dense, values))
                    : frame.addVariable(-threshold, frame.swing(dense, values));
            dense.fillColumn(thresholdColumn, -1);
            row.addConstant(weight * (1 - aboveWeight) * threshold);
            row.addSlope(thresholdColumn, weight * (1 - aboveWeight));
        }
        block = new HingeBlock(
                dense,
                values,
                Vectors.times(weight, Vectors.pick(form.weights(), band)),
                new OwnThreshold(thresholdColumn, weight * (1 - aboveWeight), form.threshold() == Threshold.FREE));
        row.add(block);
    }

    @Override
    public Cut cut(Point point, double price) {
        double value = Vectors.dot(aboveSlopes, point.values()) + aboveConstant;
        if (band.length == 0) {
            return new Cut(value, aboveSlopes);
        }
        double[] factors = form.threshold()
                .multipliers(
                        Objects.requireNonNull(block).shares(), Vectors.pick(form.weights(), band), 1 - aboveWeight);
        double[] slopes = bandRows.gradient(factors, aboveSlopes.length);
        value += Vectors.dot(slopes, point.values()) + Vectors.dot(factors, bandRows.constants());
        return new Cut(value, Vectors.add(slopes, 1, aboveSlopes));
    }
}
