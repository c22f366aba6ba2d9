package dev.tailcraft.kernel;

/** An array's indices, cut for several threads by its length alone. */
public record Ranges(int length, Workers workers) {
    private static final int LEAST_SHARED = 1 << 13;
    private static final int PER_RANGE = 1 << 16;

    /** Work on the indices from {@code from} to just before {@code to}, which are the range of that number. */
    public interface Task {
        void run(int range, int from, int to);
    }

    /** A sum over some indices. */
    public interface PartialSum {
        double over(int from, int to);
    }

    public int count() {
        return length < LEAST_SHARED ? 1 : 2 * (1 + length / (2 * PER_RANGE));
    }

    public void forEach(Task task) {
        int count = count();
        workers.forEach(count, k -> task.run(k, (int) ((long) length * k / count), (int) (length * (k + 1L) / count)));
    }

    public double sum(PartialSum part) {
        double[] sums = new double[count()];
        forEach((range, from, to) -> sums[range] = part.over(from, to));
        return Vectors.sum(sums);
    }
}
