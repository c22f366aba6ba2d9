package dev.tailcraft.export;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.LinearModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A linear model as the two formats need it: with safe names, one-sided rows or equalities, and the objective's
 * constant on a column fixed at 1, since readers disagree about any other way to state it.
 */
public final class ModelText {
    final List<LinearModel.Column> columns;
    final List<LinearModel.Row> rows = new ArrayList<>();
    final List<String> columnNames;
    final List<String> rowNames;
    final Affine objective;
    final boolean maximizes;
    final List<String> comments = new ArrayList<>();

    /**
     * Prepares a model.
     *
     * @param maximizes whether to write the model's negated objective, to be maximised
     * @param positions how many of the first columns are positions, whose names the comments give in full
     */
    public ModelText(LinearModel model, boolean maximizes, String title, int positions) {
        this.maximizes = maximizes;
        this.columns = new ArrayList<>(model.columns());
        Affine goal = model.objective().times(maximizes ? -1 : 1);
        if (goal.constant() != 0) {
            goal = goal.withoutConstant().plus(Affine.variable(columns.size()).times(goal.constant()));
            columns.add(new LinearModel.Column("constant", 1, 1, false));
        }
        this.objective = goal;
        for (LinearModel.Row row : model.rows()) {
            if (row.least() != row.most() && Double.isFinite(row.least()) && Double.isFinite(row.most())) {
                rows.add(new LinearModel.Row(row.name(), row.terms(), row.least(), Double.POSITIVE_INFINITY));
                rows.add(new LinearModel.Row(row.name(), row.terms(), Double.NEGATIVE_INFINITY, row.most()));
            } else {
                rows.add(row);
            }
        }
        List<String> wanted = columns.stream().map(LinearModel.Column::name).toList();
        this.columnNames = Stream.concat(
                        SafeNames.of("x_", wanted.subList(0, positions)).stream(),
                        SafeNames.of("v_", wanted.subList(positions, wanted.size())).stream())
                .toList();
        this.rowNames =
                SafeNames.of("r_", rows.stream().map(LinearModel.Row::name).toList());
        comments.add(SafeNames.inComment(title));
        for (int i = 0; i < positions; i++) {
            if (!columnNames.get(i).equals("x_" + wanted.get(i))) {
                comments.add(columnNames.get(i) + " is the position in " + SafeNames.inComment(wanted.get(i)));
            }
        }
    }

    /** Writes free-format MPS. */
    public void writeMps(Appendable out) throws IOException {
        new MpsWriter(this, out).write();
    }

    /** Writes the LP format of CPLEX. */
    public void writeLp(Appendable out) throws IOException {
        new LpWriter(this, out).write();
    }

    /** The one finite limit of a row. */
    static double limit(LinearModel.Row row) {
        return (Double.isFinite(row.most()) ? row.most() : row.least()) + 0.0;
    }
}
