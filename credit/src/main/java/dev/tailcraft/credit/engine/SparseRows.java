package dev.tailcraft.credit.engine;

import dev.tailcraft.kernel.Matrix;
import java.util.Arrays;

/** Scenarios kept as the few losses that differ from an uneventful period. Most cells of a credit matrix do not. */
final class SparseRows implements Matrix {
    static final int BLOCK_ROWS = 256;
    static final int BYTES_PER_ENTRY = Integer.BYTES + Double.BYTES;

    private final Block[] blocks;
    private final int rows;
    private final double[] uneventful;

    /** Row {@code j} has the entries from {@code first[j]} up to {@code first[j + 1]}; those of one column add up. */
    record Block(int[] first, int[] columns, double[] losses) {}

    /** A growing list of entries. */
    static final class Entries {
        int count;
        int[] columns;
        double[] losses;

        Entries(int room) {
            columns = new int[room];
            losses = new double[room];
        }

        void add(int column, double loss) {
            if (count == columns.length) {
                columns = Arrays.copyOf(columns, 2 * count + 1);
                losses = Arrays.copyOf(losses, 2 * count + 1);
            }
            columns[count] = column;
            losses[count++] = loss;
        }

        Block toBlock(int[] first) {
            return new Block(first, Arrays.copyOf(columns, count), Arrays.copyOf(losses, count));
        }
    }

    SparseRows(Block[] blocks, int rows, double[] uneventful) {
        this.blocks = blocks;
        this.rows = rows;
        this.uneventful = uneventful;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return uneventful.length;
    }

    @Override
    public int blockRows() {
        return 1;
    }

    @Override
    public Cursor cursor() {
        return new Cursor() {
            private final double[] cells = uneventful.clone();
            private int[] columns = {};
            private int from;
            private int to;

            @Override
            public int seek(int row) {
                for (int e = from; e < to; e++) {
                    cells[columns[e]] = uneventful[columns[e]];
                }
                Block block = blocks[row / BLOCK_ROWS];
                columns = block.columns();
                from = block.first()[row % BLOCK_ROWS];
                to = block.first()[row % BLOCK_ROWS + 1];
                for (int e = from; e < to; e++) {
                    cells[columns[e]] += block.losses()[e];
                }
                return 0;
            }

            @Override
            public double[] cells() {
                return cells;
            }
        };
    }
}
