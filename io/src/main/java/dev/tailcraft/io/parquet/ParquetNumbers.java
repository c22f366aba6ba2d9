package dev.tailcraft.io.parquet;

import dev.tailcraft.io.frame.Numbers;
import dev.tailcraft.io.frame.RandomFile;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** The numbers of Parquet files, decoded on demand. Each thread holds a page of each column, however large a row group. */
final class ParquetNumbers implements Numbers {
    private static final int PASS_CELLS = 1 << 20;
    private static final int FEWEST_TILE_ROWS = 64;

    private final List<RandomFile> files;
    private final List<Pages> columns;
    private final int rows;
    private final Map<Thread, List<Pages.Cursor>> cursors = Collections.synchronizedMap(new WeakHashMap<>());

    ParquetNumbers(List<RandomFile> files, List<Pages> columns, int rows) {
        this.files = files;
        this.columns = columns;
        this.rows = rows;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int width() {
        return columns.size();
    }

    /** Long, so that threads that take turns at blocks seldom decode the same page. */
    @Override
    public int blockRows() {
        return Math.min(rows, Integer.highestOneBit(Math.max(1, PASS_CELLS / Math.max(1, width()))));
    }

    @Override
    public int leastRows() {
        return Math.max(FEWEST_TILE_ROWS, BLOCK_CELLS / 4 / Math.max(1, width()));
    }

    @Override
    public void read(int firstRow, int count, double[] into) {
        List<Pages.Cursor> mine = cursors.computeIfAbsent(
                Thread.currentThread(),
                thread -> columns.stream().map(pages -> pages.new Cursor()).toList());
        int width = width();
        int tile = leastRows();
        for (int done = 0; done < count; done += tile) {
            for (int c = 0; c < width; c++) {
                mine.get(c).read(firstRow + done, Math.min(tile, count - done), into, done * width + c, width);
            }
        }
    }

    @Override
    public double[] column(int index) {
        double[] column = new double[rows];
        columns.get(index).new Cursor().read(0, rows, column, 0, 1);
        return column;
    }

    @Override
    public void close() {
        cursors.clear();
        files.forEach(RandomFile::close);
    }
}
