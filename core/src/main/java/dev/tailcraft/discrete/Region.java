package dev.tailcraft.discrete;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Program;
import dev.tailcraft.kernel.Selection;
import dev.tailcraft.kernel.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A set that holds all feasible positions, and over which a linear function is maximised in linear time. */
public final class Region {
    private static final int MOST_ROWS = 3;

    private final Box box;
    private final List<Knapsack> knapsacks = new ArrayList<>();

    /** {@code sizes * x <= room}, or equal to it. */
    private record Knapsack(double[] sizes, double room, boolean equality) {}

    /** From the program's widest linear limits, and from a box that is known to hold its positions. */
    public Region(DiscreteProgram program, Box known) {
        int count = program.positions();
        box = known.copy();
        List<Program.Limit> linear = program.convex().limits().stream()
                .filter(limit -> limit.sum().isLinear() && !limit.sum().isConstant())
                .sorted(Comparator.comparing((Program.Limit limit) -> !limit.equality())
                        .thenComparing(limit -> -limit.sum().affine().indices().length))
                .toList();
        for (Program.Limit limit : linear) {
            Affine row = limit.sum().affine();
            tighten(row);
            if (limit.equality()) {
                tighten(row.times(-1));
            }
            if (knapsacks.size() < MOST_ROWS && row.indices()[row.indices().length - 1] < count) {
                knapsacks.add(new Knapsack(Vectors.of(count, row::coefficient), -row.constant(), limit.equality()));
            }
        }
    }

    /** The bounds that {@code row <= 0} implies. */
    private void tighten(Affine row) {
        int[] indices = row.indices();
        double[] slopes = row.coefficients();
        double[] least =
                Vectors.of(indices.length, k -> slopes[k] * (slopes[k] > 0 ? box.lower() : box.upper())[indices[k]]);
        int open = Vectors.where(least.length, k -> Double.isInfinite(least[k])).length;
        double[] finite = Vectors.of(least.length, k -> Double.isFinite(least[k]) ? least[k] : 0);
        double total = row.constant() + Vectors.sum(finite);
        for (int k = 0; k < indices.length; k++) {
            if (open == (Double.isInfinite(least[k]) ? 1 : 0)) {
                int i = indices[k];
                double end = (finite[k] - total) / slopes[k];
                if (slopes[k] > 0) {
                    box.upper()[i] = Math.min(box.upper()[i], Math.max(end, box.lower()[i]));
                } else {
                    box.lower()[i] = Math.max(box.lower()[i], Math.min(end, box.upper()[i]));
                }
            }
        }
    }

    /** The bounds, with those that the linear limits imply. */
    public Box box() {
        return box;
    }

    /** A value that the positions times these slopes never exceed; it may be infinite. */
    public double most(double[] slopes) {
        double most = Vectors.sum(Vectors.of(slopes.length, i -> mostOf(i, slopes[i])));
        for (Knapsack knapsack : knapsacks) {
            // Any price on the row gives a bound, and the one at which the knapsack is full gives the least.
            double price = price(knapsack, slopes);
            double priced = price * knapsack.room();
            for (int i = 0; i < slopes.length; i++) {
                priced += mostOf(i, slopes[i] - price * knapsack.sizes()[i]);
            }
            most = priced < most ? priced : most;
        }
        return most;
    }

    private double mostOf(int i, double slope) {
        return slope == 0 ? 0 : slope * (slope > 0 ? box.upper()[i] : box.lower()[i]);
    }

    private double price(Knapsack knapsack, double[] slopes) {
        double[] sizes = knapsack.sizes();
        double[] yields = new double[slopes.length];
        double[] capacities = new double[slopes.length];
        double room = knapsack.room();
        double poorest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < slopes.length; i++) {
            if (sizes[i] != 0) {
                yields[i] = slopes[i] / sizes[i];
                capacities[i] = Math.abs(sizes[i]) * (box.upper()[i] - box.lower()[i]);
                room += mostOf(i, -sizes[i]);
                poorest = Math.min(poorest, yields[i]);
            }
        }
        double price = Double.isFinite(room) ? Selection.fromTop(yields, capacities, Math.max(0, room)) : 0;
        price = Math.max(price, poorest);
        return knapsack.equality() ? price : Math.max(0, price);
    }
}
