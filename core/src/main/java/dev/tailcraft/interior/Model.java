package dev.tailcraft.interior;

import dev.tailcraft.kernel.Kernels;
import dev.tailcraft.kernel.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * A problem small enough for dense linear algebra. Its variables are moves from a centre, so zero is the first guess.
 * Row 0 is the objective, and every other row must not be positive or, as an equality, must be zero.
 */
public final class Model {
    final double[] lower;
    final double[] upper;
    final double[] typical;
    final double[] costs;
    final List<Row> rows = new ArrayList<>();

    /** All variables start without bounds, and must each be described. */
    public Model(int variables) {
        lower = new double[variables];
        upper = new double[variables];
        typical = new double[variables];
        costs = new double[variables];
    }

    public int variables() {
        return lower.length;
    }

    public double typical(int variable) {
        return typical[variable];
    }

    /** Sets a variable's range, which must not be a single point, and the size of a typical move. */
    public void describe(int variable, double least, double most, double typicalMove) {
        lower[variable] = least;
        upper[variable] = most;
        typical[variable] = typicalMove;
    }

    /** Notes the reduced cost that a variable had in a similar model. */
    public void expectCost(int variable, double cost) {
        costs[variable] = cost;
    }

    /**
     * Adds the objective, and after it each limit.
     *
     * @param size the magnitude of the row's values
     * @param multiplier a first guess
     * @param penalty the price of a unit of violation, which bounds the multiplier. So the model is always feasible
     */
    public Row addRow(boolean equality, double size, double multiplier, double penalty) {
        Row row = new Row(variables(), equality, size, multiplier, penalty);
        rows.add(row);
        return row;
    }

    /** An affine function plus blocks. */
    public static final class Row {
        final double[] slopes;
        final List<Block> blocks = new ArrayList<>();
        final boolean equality;
        final double size;
        final double firstMultiplier;
        final double penalty;
        double constant;

        private Row(int variables, boolean equality, double size, double firstMultiplier, double penalty) {
            this.slopes = new double[Kernels.stride(variables)];
            this.equality = equality;
            this.size = size;
            this.firstMultiplier = firstMultiplier;
            this.penalty = penalty;
        }

        public double firstMultiplier() {
            return firstMultiplier;
        }

        public void addConstant(double more) {
            constant += more;
        }

        public void addSlope(int variable, double more) {
            slopes[variable] += more;
        }

        /** Adds the rows {@code slopes * v + constants}, each times its factor. */
        public void add(RowSet rows, double[] constants, double[] factors) {
            rows.addTransposed(factors, slopes);
            constant += Vectors.dot(factors, constants);
        }

        public void add(Block block) {
            blocks.add(block);
        }

        double value(double[] variables) {
            double value = constant + Vectors.dot(slopes, variables);
            for (Block block : blocks) {
                value += block.value();
            }
            return value;
        }
    }
}
