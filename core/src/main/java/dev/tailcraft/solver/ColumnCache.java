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
import java.util.stream.IntStream;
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

    private final Map<Scenarios, double[][]> copies = new HashMap<>();

    /** Reads some columns' cells in given rows, row after row. Several threads may use it. */
    interface Reader {
        double[] gather(int[] rows);
    }

    Reader reader(Scenarios scenarios, int[] wanted) {
        double[][] columns = columns(scenarios, wanted);
        if (columns == null) {
            return rows -> scenarios.gather(rows, wanted);
        }
        return rows -> {
            double[] cells = new double[rows.length * wanted.length];
            for (int first = 0; first < rows.length; first += 32) {
                for (int k = 0; k < columns.length; k++) {
                    for (int j = first; j < Math.min(rows.length, first + 32); j++) {
                        cells[j * columns.length + k] = columns[k][rows[j]];
                    }
                }
            }
            return cells;
        };
    }

    /** The given columns, or null if this scenario set is better read by rows. */
    private double @Nullable [][] columns(Scenarios scenarios, int[] wanted) {
        int width = scenarios.instruments().count();
        long room = Math.min(width / SHARE, MOST_CELLS / scenarios.count());
        if (width < LEAST_COLUMNS || wanted.length > room) {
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
        int count = scenarios.count();
        for (int i : missing) {
            known[i] = new double[count];
        }
        int step = 128;
        new Workers(scenarios.threads()).forEach(missing.length == 0 ? 0 : (count - 1) / step + 1, task -> {
            int first = task * step;
            int[] rows = IntStream.range(first, Math.min(count, first + step)).toArray();
            double[] cells = scenarios.gather(rows, missing);
            for (int k = 0; k < missing.length; k++) {
                double[] column = known[missing[k]];
                for (int j = 0; j < rows.length; j++) {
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
                        for (int k = 0; k < held.length; k++) {
                            kernels.addScaled(values[held[k]], columns[k], 0, losses, 0, losses.length);
                        }
                        scenarios.offsets().ifPresent(offsets -> Vectors.add(losses, 1, offsets));
                        point.learn(scenarios, losses);
                    }
                });
        return point;
    }
}
