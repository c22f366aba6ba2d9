package dev.tailcraft.solver;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import dev.tailcraft.form.Rows;
import dev.tailcraft.kernel.Kernels;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.kernel.Workers;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Copies of the columns that a solve has used. When few of many instruments are held, a pass would otherwise fetch a
 * cache line for every cell that it reads, round after round.
 */
final class ColumnCache {
    private static final int LEAST_COLUMNS = 512;
    /** The copies take no more than this share of the matrix's memory, and no more than a fixed amount. */
    private static final int SHARE = 3;

    private static final long MOST_CELLS = 1 << 24;
    private static final int BATCH_CELLS = 1 << 12;
    /** Each batch may decode a block that its neighbour has decoded too, so there are few. */
    private static final int STREAMED_BATCH_CELLS = 1 << 18;

    private static final int ROWS_PER_TASK = 1 << 11;

    private final Map<Scenarios, double[][]> copies = new HashMap<>();

    /** Receives {@code count} of the rows asked for, from the one in place {@code first} on, on any thread. */
    interface Receiver {
        void accept(int first, int count, double[] cells);
    }

    /** Reads some columns' cells in the given rows, a batch at a time and row after row. */
    void read(Scenarios scenarios, int[] rows, int[] wanted, Receiver receiver) {
        double[][] columns = columns(scenarios, wanted);
        if (columns == null) {
            readByRows(scenarios, rows, wanted, receiver);
            return;
        }
        int step = 64;
        new Workers(scenarios.threads()).forEach((rows.length + step - 1) / step, task -> {
            int first = task * step;
            int count = Math.min(step, rows.length - first);
            double[] cells = new double[count * columns.length];
            for (int k = 0; k < columns.length; k++) {
                double[] column = columns[k];
                for (int j = 0; j < count; j++) {
                    cells[j * columns.length + k] = column[rows[first + j]];
                }
            }
            receiver.accept(first, count, cells);
        });
    }

    static void readByRows(Scenarios scenarios, int[] rows, int[] wanted, Receiver receiver) {
        int step =
                Math.max(16, (scenarios.streams() ? STREAMED_BATCH_CELLS : BATCH_CELLS) / Math.max(1, wanted.length));
        Scenarios alone = scenarios.withThreads(1);
        new Workers(scenarios.threads()).forEach((rows.length + step - 1) / step, task -> {
            int[] batch = Arrays.copyOfRange(rows, task * step, Math.min(rows.length, (task + 1) * step));
            receiver.accept(task * step, batch.length, alone.gather(batch, wanted));
        });
    }

    /** The most columns of a scenario set that are kept. */
    static long room(Scenarios scenarios) {
        int width = scenarios.instruments().count();
        return width < LEAST_COLUMNS ? 0 : Math.min(width / SHARE, MOST_CELLS / scenarios.count());
    }

    /** The given columns, or null if this scenario set is better read by rows. */
    double @Nullable [][] columns(Scenarios scenarios, int[] wanted) {
        int width = scenarios.instruments().count();
        long room = room(scenarios);
        if (room == 0 || wanted.length > room) {
            return null;
        }
        double[][] known = copies.computeIfAbsent(scenarios, unused -> new double[width][]);
        int[] missing = Arrays.stream(wanted).filter(i -> known[i] == null).toArray();
        if (missing.length + Arrays.stream(known).filter(Objects::nonNull).count() > room) {
            for (int i = 0; i < width; i++) {
                known[i] = Arrays.binarySearch(wanted, i) < 0 ? null : known[i];
            }
        }
        copy(scenarios, missing, known);
        return Arrays.stream(wanted).mapToObj(i -> known[i]).toArray(double[][]::new);
    }

    private static void copy(Scenarios scenarios, int[] missing, double[][] known) {
        if (missing.length == 0) {
            return;
        }
        new Workers(scenarios.threads())
                .forEach(missing.length, k -> known[missing[k]] = new double[scenarios.count()]);
        readByRows(scenarios, Vectors.range(scenarios.count()), missing, (first, count, cells) -> {
            for (int k = 0; k < missing.length; k++) {
                double[] column = known[missing[k]];
                for (int j = 0; j < count; j++) {
                    column[first + j] = cells[j * missing.length + k];
                }
            }
        });
    }

    /** A point, with its losses already worked out for each scenario set whose columns are kept here. */
    Point point(Program program, Point point) {
        double[] values = point.values();
        program.forms()
                .flatMap(form -> form.allRows().stream())
                .map(Rows::scenarios)
                .distinct()
                .filter(scenarios -> !point.knows(scenarios))
                .forEach(scenarios -> {
                    int[] held = Vectors.where(scenarios.instruments().count(), i -> values[i] != 0);
                    double[][] columns = columns(scenarios, held);
                    if (columns != null) {
                        double[] losses = new double[scenarios.count()];
                        Kernels kernels = Kernels.forWork((long) losses.length * held.length);
                        new Workers(scenarios.threads()).forEach((losses.length - 1) / ROWS_PER_TASK + 1, task -> {
                            int first = task * ROWS_PER_TASK;
                            int count = Math.min(ROWS_PER_TASK, losses.length - first);
                            for (int k = 0; k < held.length; k++) {
                                kernels.addScaled(values[held[k]], columns[k], first, losses, first, count);
                            }
                        });
                        scenarios.offsets().ifPresent(offsets -> Vectors.add(losses, 1, offsets));
                        point.learn(scenarios, losses);
                    }
                });
        return point;
    }
}
