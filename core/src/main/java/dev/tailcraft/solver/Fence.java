package dev.tailcraft.solver;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Program;
import java.util.stream.IntStream;

/**
 * What makes every small problem feasible and bounded. The box starts small, because the method heads for the middle
 * of whatever room it has, and huge positions cost digits.
 *
 * @param radius no variable exceeds this many of its base
 * @param penalty the price of breaking a limit, as a multiple of the price that magnitudes suggest
 */
record Fence(double radius, double penalty) {
    /** With room to spare around a point. */
    static Fence around(Magnitudes magnitudes, Point point, double penalty) {
        double least = Math.max(8 * magnitudes.forced, magnitudes.telling / 100);
        return new Fence(Math.max(least, 4 * magnitudes.extent(point)), penalty);
    }

    Fence wider() {
        return new Fence(32 * radius, penalty);
    }

    Fence dearer() {
        return new Fence(radius, 100 * penalty);
    }

    /** Whether some variable is at the box and not at a bound of its own. */
    boolean holdsBack(Program program, Magnitudes magnitudes, Point point) {
        double[] x = point.values();
        return IntStream.range(0, x.length)
                .anyMatch(i -> Math.abs(x[i]) > 0.99 * radius * magnitudes.base[i]
                        && x[i] > program.lower()[i]
                        && x[i] < program.upper()[i]);
    }
}
