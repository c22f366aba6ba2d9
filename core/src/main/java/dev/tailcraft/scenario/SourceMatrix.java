package dev.tailcraft.scenario;

import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.kernel.Matrix;
import java.util.List;

/** A matrix that reads its source again on every pass, and refuses cells that are not finite. */
final class SourceMatrix implements Matrix {
    private final RowSource source;
    private final List<String> names;

    SourceMatrix(RowSource source, List<String> names) {
        if (source.columns() != names.size()) {
            throw new InputException("There are " + names.size() + " instrument names for " + source.columns()
                    + " columns. Give one name for each column.");
        }
        this.source = source;
        this.names = names;
    }

    static InputException notFinite(int row, String instrument, double value) {
        return new InputException("Scenario " + (row + 1) + ", instrument \"" + instrument + "\": "
                + Wording.number(value) + " is not a finite number. Correct it or leave the scenario out.");
    }

    @Override
    public boolean streams() {
        return true;
    }

    @Override
    public int rows() {
        return source.rows();
    }

    @Override
    public int columns() {
        return source.columns();
    }

    @Override
    public int blockRows() {
        return source.blockRows();
    }

    @Override
    public Cursor cursor() {
        return new Cursor() {
            private final int blockRows = blockRows();
            private final int columns = columns();
            private double[] cells = {};
            private int first = -blockRows;

            @Override
            public int seek(int row) {
                if (row < first || row - first >= blockRows) {
                    if (cells.length == 0) {
                        cells = new double[Math.multiplyExact(blockRows, columns)];
                    }
                    first = row - row % blockRows;
                    source.read(row / blockRows, cells);
                    requireFinite(cells, first, Math.min(blockRows, rows() - first) * columns);
                }
                return (row - first) * columns;
            }

            @Override
            public double[] cells() {
                return cells;
            }
        };
    }

    private void requireFinite(double[] cells, int firstRow, int count) {
        for (int at = 0; at < count; at++) {
            if (!Double.isFinite(cells[at])) {
                throw notFinite(firstRow + at / columns(), names.get(at % columns()), cells[at]);
            }
        }
    }
}
