package dev.tailcraft.kernel;

import java.util.Arrays;

/** Adds weighted outer products of rows to the upper triangle of a matrix, and keeps the scratch space for that. */
final class Gram {
    private static final int PANEL_ROWS = 128;
    private static final int CELLS_PER_BATCH = 1 << 18;
    /** Up to this size a triangle stays in the cache, and each thread sums some of the rows into one of its own. */
    private static final int LARGEST_SMALL = 320;

    private static final long LEAST_SHARED_WORK = 200_000;
    private static final int LEAST_SHARED_SIZE = 96;
    private static final long WORK_PER_PART = 16_000_000;
    private static final int MOST_PARTS = 16;

    private final int size;
    private final int stride;
    private final Workers workers;
    private final double[][] panels = new double[MOST_PARTS][0];
    private final double[][] triangles = new double[MOST_PARTS][0];

    Gram(int size, Workers workers) {
        this.size = size;
        this.stride = Kernels.stride(size);
        this.workers = workers;
    }

    /** {@code target += G' diag(weights) G}, where G has {@code count} rows of {@link Kernels#stride} cells. */
    void add(double[] rows, double[] weights, int count, double[] target) {
        long work = (long) count * size * size / 2;
        Kernels kernels = Kernels.forWork(work);
        if (size > LARGEST_SMALL) {
            int perBatch = PANEL_ROWS * Math.max(1, CELLS_PER_BATCH / (PANEL_ROWS * stride));
            for (int first = 0; first < count; first += perBatch) {
                int batch = Math.min(perBatch, count - first);
                update(kernels, 1, scaled(kernels, rows, weights, first, batch, 0), 0, batch, target, 0);
            }
            return;
        }
        int parts = work < LEAST_SHARED_WORK || count < 64
                ? 1
                : Integer.highestOneBit((int) Math.max(2, Math.min(MOST_PARTS, work / WORK_PER_PART)));
        workers.forEach(parts, part -> {
            double[] own = part == 0 ? target : emptyTriangle(part, target.length);
            int end = (int) (count * (part + 1L) / parts);
            for (int first = (int) ((long) count * part / parts); first < end; first += PANEL_ROWS) {
                int batch = Math.min(PANEL_ROWS, end - first);
                double[] panel = scaled(kernels, rows, weights, first, batch, part);
                for (int i = 0; i < size; i += Kernels.TILE_ROWS) {
                    kernels.rankUpdate(1, panel, 0, batch, own, stride, i, size);
                }
            }
        });
        int lanes = parts == 1 || size < LEAST_SHARED_SIZE ? 1 : workers.threads();
        workers.forEach(lanes, lane -> {
            for (int part = 1; part < parts; part++) {
                for (int i = lane; i < size; i += lanes) {
                    kernels.addScaled(1, triangles[part], i * stride + i, target, i * stride + i, size - i);
                }
            }
        });
    }

    /**
     * Adds {@code sign * P'P} to the target from a row on, where P is {@code count} rows of the source. Each cell sums
     * its panels in order, whichever thread owns it.
     */
    void update(Kernels kernels, double sign, double[] source, int from, int count, double[] target, int row) {
        int lanes = (long) count * (size - row) * (size - row) / 2 < 4 * LEAST_SHARED_WORK ? 1 : workers.threads();
        workers.forEach(lanes, lane -> {
            for (int first = 0; first < count; first += PANEL_ROWS) {
                int rows = Math.min(PANEL_ROWS, count - first);
                for (int i = row + Kernels.TILE_ROWS * lane; i < size; i += Kernels.TILE_ROWS * lanes) {
                    kernels.rankUpdate(sign, source, from + first * stride, rows, target, stride, i, size);
                }
            }
        });
    }

    /** Some rows, each times the root of its weight, in a part's panel. */
    private double[] scaled(Kernels kernels, double[] rows, double[] weights, int first, int count, int part) {
        if (panels[part].length < count * stride) {
            panels[part] = new double[count * stride];
        }
        for (int j = 0; j < count; j++) {
            kernels.scale(Math.sqrt(weights[first + j]), rows, (first + j) * stride, panels[part], j * stride, stride);
        }
        return panels[part];
    }

    private double[] emptyTriangle(int part, int cells) {
        if (triangles[part].length == cells) {
            Arrays.fill(triangles[part], 0);
        } else {
            triangles[part] = new double[cells];
        }
        return triangles[part];
    }
}
