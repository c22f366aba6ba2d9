package dev.tailcraft.discrete;

import dev.tailcraft.form.Rows;
import dev.tailcraft.kernel.Vectors;

/** The rows of some events, one at a time, as dense functions of the positions, and how far they range. */
public final class Slopes {
    private final Events events;
    private final Region region;
    private final double[] constants;

    public Slopes(Events events, Region region) {
        this.events = events;
        this.region = region;
        this.constants = events.rows().constants();
    }

    public double[] of(int row) {
        Rows rows = events.rows();
        double[] slopes = Vectors.times(rows.sign(), rows.scenarios().row(row));
        rows.shift().addTo(slopes, 1);
        return slopes;
    }

    public double constant(int row) {
        return constants[row];
    }

    /** A value that a row never exceeds. */
    public double most(int row) {
        return region.most(of(row)) + constants[row];
    }

    /** A value below which a scenario's outcome never falls. */
    public double least(int scenario) {
        double least = Double.NEGATIVE_INFINITY;
        for (int row = scenario; row < constants.length; row += events.count()) {
            least = Math.max(least, constants[row] - region.most(Vectors.times(-1, of(row))));
        }
        return least;
    }

    /** The least outcome of the chosen scenarios, and negative infinity for the others. */
    public double[] least(int[] chosen) {
        double[] least = Vectors.filled(events.count(), Double.NEGATIVE_INFINITY);
        for (int j : chosen) {
            least[j] = least(j);
        }
        return least;
    }
}
