package dev.tailcraft.solver;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Rows;
import dev.tailcraft.interior.DenseRows;
import dev.tailcraft.interior.Model;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.kernel.Workers;
import java.util.Arrays;
import java.util.OptionalDouble;

/** One round's view of the variables: the free ones as moves from a centre, followed by the forms' own. */
final class Frame {

    final Model model;
    final Point centre;
    /** The free variables, rising. */
    final int[] free;

    /** Whether accuracy counts for more than speed. */
    final boolean exacting;

    final Workers workers;

    private final ColumnCache cache;
    private int next;
    private double bandCost;
    private int bandRows;

    Frame(Point centre, int[] free, int ownVariables, boolean exacting, Workers workers, ColumnCache cache) {
        this.cache = cache;
        this.exacting = exacting;
        this.workers = workers;
        this.model = new Model(free.length + ownVariables);
        this.centre = centre;
        this.free = free;
        this.next = free.length;
    }

    /** Adds a variable of a form's own, as a move that may not fall below {@code least}, and returns its column. */
    int addVariable(double least, double typicalMove) {
        model.describe(next, least, Double.POSITIVE_INFINITY, typicalMove);
        return next++;
    }

    /** Notes a hinge of a band by what a move to its kink would cost. */
    void noteHinge(double cost) {
        bandCost += cost;
        bandRows++;
    }

    /** A band is as wide as the optimum is far, so its mean cost says where on the central path to start. */
    OptionalDouble meanHingeCost() {
        return bandRows == 0 ? OptionalDouble.empty() : OptionalDouble.of(bandCost / bandRows);
    }

    /** A variable's column in the model, or a negative number if it is fixed. */
    int columnOf(int variable) {
        return Arrays.binarySearch(free, variable);
    }

    void add(Affine affine, double factor, Model.Row row) {
        row.addConstant(factor * affine.at(centre.values()));
        for (int k = 0; k < affine.indices().length; k++) {
            int column = columnOf(affine.indices()[k]);
            if (column >= 0) {
                row.addSlope(column, factor * affine.coefficients()[k]);
            }
        }
    }

    /** The slopes of the chosen rows in the free variables. */
    DenseRows gather(Rows rows, int[] chosen, int columns) {
        int instruments = rows.scenarios().instruments().count();
        int[] positions = Arrays.stream(free).filter(i -> i < instruments).toArray();
        boolean shifted = rows.shift().indices().length > 0;
        double[] shift = Vectors.of(free.length, k -> rows.shift().coefficient(free[k]));
        DenseRows dense = new DenseRows(chosen.length, columns, workers);
        cache.read(rows.scenarios(), chosen, positions, (first, count, cells) -> {
            for (int j = 0; j < count; j++) {
                dense.add(first + j, rows.sign(), cells, j * positions.length, positions.length);
                if (shifted) {
                    dense.add(first + j, 1, shift, 0, shift.length);
                }
            }
        });
        return dense;
    }

    DenseRows gather(Rows rows, int[] chosen) {
        return gather(rows, chosen, model.variables());
    }

    /** How much rows typically change under typical moves of the free variables; never zero. */
    double swing(DenseRows rows, double[] values) {
        double[] moves = Vectors.of(model.variables(), i -> i < free.length ? model.typical(i) : 0);
        double[] changes = new double[rows.count()];
        rows.multiply(moves, changes);
        double swing = Math.sqrt((Vectors.dot(changes, changes) + Vectors.dot(values, values)) / values.length);
        return swing > 0 ? swing : 1;
    }
}
