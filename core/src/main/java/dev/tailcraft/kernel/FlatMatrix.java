package dev.tailcraft.kernel;

/** A view of one array as a matrix, with a row each {@code stride} cells. */
public record FlatMatrix(double[] array, int rows, int columns, int stride) implements Matrix {
    @Override
    public int blockRows() {
        return 1;
    }

    @Override
    public Cursor cursor() {
        return new Cursor() {
            @Override
            public int seek(int row) {
                return row * stride;
            }

            @Override
            public double[] cells() {
                return array;
            }
        };
    }
}
