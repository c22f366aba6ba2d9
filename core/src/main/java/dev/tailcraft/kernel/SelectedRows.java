package dev.tailcraft.kernel;

/** Some rows of another matrix, without a copy. */
final class SelectedRows implements Matrix {
    private final Matrix whole;
    private final int[] chosen;

    SelectedRows(Matrix whole, int[] chosen) {
        this.whole = whole;
        this.chosen = chosen;
    }

    @Override
    public int rows() {
        return chosen.length;
    }

    @Override
    public int columns() {
        return whole.columns();
    }

    @Override
    public int blockRows() {
        return whole.blockRows();
    }

    @Override
    public Matrix select(int[] rows) {
        int[] composed = new int[rows.length];
        for (int j = 0; j < rows.length; j++) {
            composed[j] = chosen[rows[j]];
        }
        return new SelectedRows(whole, composed);
    }

    @Override
    public Cursor cursor() {
        Cursor inner = whole.cursor();
        return new Cursor() {
            @Override
            public int seek(int row) {
                return inner.seek(chosen[row]);
            }

            @Override
            public double[] cells() {
                return inner.cells();
            }
        };
    }

    @Override
    public boolean streams() {
        return whole.streams();
    }
}
