package dev.tailcraft.export;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.LinearModel;
import dev.tailcraft.kernel.Vectors;
import java.io.IOException;

/** The LP format of CPLEX, which lists the matrix by row. */
record LpWriter(ModelText model, Appendable out) {
    /** Keeps lines under the 255 characters that the strictest readers take. */
    private static final int TERMS_PER_LINE = 2;

    void write() throws IOException {
        for (String comment : model.comments) {
            out.append("\\ ").append(comment).append('\n');
        }
        out.append(model.maximizes ? "Maximize\n" : "Minimize\n");
        writeTerms("objective", model.objective);
        out.append("\nSubject To\n");
        for (int r = 0; r < model.rows.size(); r++) {
            LinearModel.Row row = model.rows.get(r);
            writeTerms(model.rowNames.get(r), row.terms());
            out.append(row.least() == row.most() ? " = " : Double.isFinite(row.most()) ? " <= " : " >= ");
            out.append(ModelText.limit(row) + "\n");
        }
        out.append("Bounds\n");
        for (int c = 0; c < model.columns.size(); c++) {
            LinearModel.Column column = model.columns.get(c);
            if (column.lower() != 0 || Double.isFinite(column.upper())) {
                out.append(" " + end(column.lower()) + " <= " + model.columnNames.get(c) + " <= " + end(column.upper())
                        + "\n");
            }
        }
        int[] integers =
                Vectors.where(model.columns.size(), c -> model.columns.get(c).integer());
        out.append(integers.length > 0 ? "General\n" : "");
        for (int c : integers) {
            out.append(" " + model.columnNames.get(c) + "\n");
        }
        out.append("End\n");
    }

    private void writeTerms(String name, Affine terms) throws IOException {
        out.append(" " + name + ":");
        if (terms.indices().length == 0) {
            out.append(" 0 " + model.columnNames.get(0));
        }
        for (int k = 0; k < terms.indices().length; k++) {
            double coefficient = terms.coefficients()[k];
            out.append(k > 0 && k % TERMS_PER_LINE == 0 ? "\n  " : "").append(coefficient < 0 ? " - " : " + ");
            out.append(Math.abs(coefficient) + " " + model.columnNames.get(terms.indices()[k]));
        }
    }

    private static String end(double bound) {
        return Double.isFinite(bound) ? Double.toString(bound) : bound > 0 ? "+inf" : "-inf";
    }
}
