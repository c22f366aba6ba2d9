package dev.tailcraft.kernel;

/** A matrix that is read a row at a time, wherever its cells are kept. {@link Passes} does the arithmetic. */
public interface Matrix {
    int rows();

    int columns();

    /** Rows that are fetched together: a pass keeps each such block on one thread. */
    int blockRows();

    /** Whether each pass reads or generates the rows again. */
    default boolean streams() {
        return false;
    }

    /** A reader for one thread. */
    Cursor cursor();

    /** Brings rows into an array; rising order is cheapest. */
    interface Cursor {
        /** Makes a row available, and returns where it starts in {@link #cells()}. */
        int seek(int row);

        /** The array that holds the row last sought. Callers must not change it. */
        double[] cells();
    }

    /** A view of the given rows, in that order; a row may repeat. The array is kept, not copied. */
    default Matrix select(int[] rows) {
        return new SelectedRows(this, rows);
    }

    /** A view of the given columns, in that order. The array is kept, not copied. */
    default Matrix selectColumns(int[] columns) {
        return new SelectedColumns(this, columns);
    }
}
