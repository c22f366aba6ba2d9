package dev.tailcraft.discrete;

import dev.tailcraft.form.Point;
import dev.tailcraft.kernel.Selection;
import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;
import java.util.Comparator;

/** Puts the tail's scenarios in order. */
public final class Ranking {
    private Ranking() {}

    /** The scenarios with a weight, worst first, down to beyond the given mass. Ties go by index. */
    public static int[] worst(double[] outcomes, double[] weights, double mass) {
        double last = Selection.fromTop(outcomes, weights, mass);
        return Arrays.stream(Vectors.where(outcomes.length, j -> outcomes[j] >= last && weights[j] > 0))
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -outcomes[j]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The same, of some events at a point. */
    public static int[] worst(Events events, Point point, double mass) {
        return worst(events.at(point), events.weights(), mass);
    }
}
