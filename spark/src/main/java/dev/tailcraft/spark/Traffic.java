package dev.tailcraft.spark;

/**
 * What some work cost the cluster. Spark's own messages are not counted.
 *
 * @param passes the passes over all scenarios
 * @param samplePasses the passes over a sample of an eighth of them, or fewer
 * @param bytesToExecutors the positions, thresholds and histogram edges, which each executor receives once
 * @param bytesBetweenExecutors the partial results that executors merged for each other
 * @param bytesToDriver the results that reached the driver, the working sets among them
 */
public record Traffic(
        long passes, long samplePasses, long bytesToExecutors, long bytesBetweenExecutors, long bytesToDriver) {
    static final Traffic NONE = new Traffic(0, 0, 0, 0, 0);

    Traffic plus(Traffic other) {
        return plus(1, other);
    }

    /** The cost since an earlier reading. */
    public Traffic since(Traffic earlier) {
        return plus(-1, earlier);
    }

    private Traffic plus(int sign, Traffic other) {
        return new Traffic(
                passes + sign * other.passes,
                samplePasses + sign * other.samplePasses,
                bytesToExecutors + sign * other.bytesToExecutors,
                bytesBetweenExecutors + sign * other.bytesBetweenExecutors,
                bytesToDriver + sign * other.bytesToDriver);
    }
}
