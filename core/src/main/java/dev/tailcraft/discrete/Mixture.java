package dev.tailcraft.discrete;

import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import java.util.List;
import java.util.function.Function;

/** A convex sum plus weighted jumps. Only a count may have a negative weight. */
public record Mixture(Sum convex, List<Use> uses) {
    /** A jump and its weight in a mixture. */
    public record Use(double weight, Jump jump) {}

    public double at(Point point) {
        double value = convex.at(point);
        for (Use use : uses) {
            value += use.weight() * use.jump().at(point);
        }
        return value;
    }

    /** The convex sum in which something else stands for each jump. */
    public Sum replacing(Function<Use, Sum> standIn) {
        Sum sum = convex;
        for (Use use : uses) {
            sum = sum.plus(standIn.apply(use).times(use.weight()));
        }
        return sum;
    }

    public boolean has(Class<? extends Jump> kind) {
        return uses.stream().anyMatch(use -> kind.isInstance(use.jump()));
    }

    /** Whether the value depends only on which instruments are held, and in what range of sizes. */
    public boolean onlyCounts() {
        return convex.isConstant() && !uses.isEmpty() && !has(Jump.OverEvents.class);
    }
}
