package dev.tailcraft.exact;

import dev.tailcraft.form.LinearModel;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/** A solver of linear models with whole-number columns. The module {@code tailcraft-mip} provides one. */
public interface IntegerSolver {
    /** The one that is installed, if any. Finding it loads no native code. */
    static Optional<IntegerSolver> installed() {
        return ServiceLoader.load(IntegerSolver.class, IntegerSolver.class.getClassLoader())
                .findFirst();
    }

    /**
     * Minimises a well-scaled model.
     *
     * @param start values of some columns at a good point
     * @throws Unavailable if its native code cannot be loaded
     */
    Answer solve(LinearModel model, Map<Integer, Double> start, Limits limits);

    /** When to give up. The seconds left may be infinite. */
    record Limits(DoubleSupplier secondsLeft, long nodes, BooleanSupplier stop) {}

    /**
     * How a solve ended.
     *
     * @param values of all columns at the best point, or empty
     * @param bound positive infinity if the model is infeasible, and negative infinity if nothing is known
     * @param finished whether the whole tree was searched
     */
    record Answer(double[] values, double bound, boolean finished) {
        /** Nothing found and nothing proved. */
        public static Answer none() {
            return new Answer(new double[0], Double.NEGATIVE_INFINITY, false);
        }
    }

    /** The solver is installed, but does not run on this machine. The message is a clause. */
    final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Unavailable(String message, Throwable cause) {
            super(message, cause);
        }
    }
}
