package dev.tailcraft.solver;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Squares;
import dev.tailcraft.interior.DenseRows;
import dev.tailcraft.interior.Model;
import dev.tailcraft.interior.Perspective;
import dev.tailcraft.interior.SquareBlock;
import dev.tailcraft.kernel.Symmetric;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.kernel.Workers;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Replaces any number of squared rows by the Cholesky factor of their Gram matrix, which has one row for each free
 * variable and one for the values at the centre.
 */
final class SquaresReduction implements Reduction {
    private static final int BATCH_CELLS = 1 << 20;
    private static final double PIVOT_NOISE = 1e-14;

    private final Squares form;
    private @Nullable Solved solved;

    private record Solved(Frame frame, Symmetric factor, SquareBlock block) {}

    SquaresReduction(Squares form) {
        this.form = form;
    }

    @Override
    public int ownVariables() {
        return form.root() ? 1 : 0;
    }

    @Override
    public int rows() {
        return 0;
    }

    @Override
    public void addTo(Frame frame, Model.Row row, double weight) {
        int free = frame.free.length;
        Workers workers = new Workers(form.rows().scenarios().threads());
        Symmetric factor = gram(frame, workers);
        Symmetric gram = new Symmetric(frame.model.variables(), workers);
        DenseRows dense = new DenseRows(free + 1, frame.model.variables());
        for (int i = 0; i < free; i++) {
            for (int k = i; k < free; k++) {
                gram.add(i, k, factor.get(i, k));
            }
        }
        factor.factor(PIVOT_NOISE);
        for (int i = 0; i < free; i++) {
            for (int k = i; k < free; k++) {
                dense.set(i, k, factor.get(i, k));
            }
        }
        double[] values = Vectors.of(free + 1, i -> factor.get(i, free));
        Perspective scale = Perspective.none();
        if (form.root()) {
            // The norm is the least over t of t / 2 + (sum of squares) / (2 t).
            double norm = frame.swing(dense, values) * Math.sqrt(values.length);
            int column = frame.addVariable(-norm, norm);
            row.addConstant(weight * norm / 2);
            row.addSlope(column, weight / 2);
            scale = new Perspective(column, norm);
        }
        SquareBlock block = new SquareBlock(dense, gram, values, form.root() ? weight : 2 * weight, scale);
        row.add(block);
        solved = new Solved(frame, factor, block);
    }

    private Symmetric gram(Frame frame, Workers workers) {
        int free = frame.free.length;
        double[] values = form.rows().at(frame.centre);
        Symmetric gram = new Symmetric(free + 1, workers);
        int step = Math.max(256, BATCH_CELLS / (free + 1));
        for (int first = 0; first < values.length; first += step) {
            int[] batch = IntStream.range(first, Math.min(values.length, first + step))
                    .toArray();
            DenseRows dense = frame.gather(form.rows(), batch, free + 1);
            for (int j = 0; j < batch.length; j++) {
                dense.set(j, free, values[batch[j]]);
            }
            dense.addGram(Vectors.pick(form.weights(), batch), gram);
        }
        return gram;
    }

    /** A root has no gradient at zero, so its cut maps the block's multipliers back to a point's worth of rows. */
    @Override
    public Cut cut(Point point, double price) {
        double value = form.at(point);
        if (!form.root()) {
            return new Cut(value, form.gradient(point));
        }
        Solved last = Objects.requireNonNull(solved);
        int[] free = last.frame().free;
        double[] mixture = last.block().points();
        last.factor().solveBackward(mixture);
        double[] direction = new double[point.values().length];
        for (int k = 0; k < free.length; k++) {
            direction[free[k]] = mixture[k];
        }
        double[] rows = Vectors.times(mixture[free.length], form.rows().at(last.frame().centre));
        Vectors.add(rows, 1, form.rows().withoutConstants().at(new Point(direction)));
        double[] factors = Vectors.of(rows.length, j -> form.weights()[j] * rows[j]);
        factors = Vectors.times(1 / Math.max(1, Math.sqrt(Vectors.dot(factors, rows))), factors);
        return new Cut(Vectors.dot(factors, form.rows().at(point)), form.rows().gradient(factors, direction.length));
    }
}
