package dev.tailcraft.credit.engine;

/**
 * A mixture of the model itself and a proposal fitted to the tail, drawn at lattice points. The proposal draws the
 * drivers from a fitted law, the small obligors from the model and the large ones under steering. The likelihood ratio
 * is that of the whole mixture, so it never exceeds {@code 1 / UNTILTED_SHARE}, whatever is measured.
 */
record Importance(DriverLaw law, Thinning small, Steering large, Stakes stakes, Lattice lattice) implements Scheme {
    static final double UNTILTED_SHARE = 0.1;

    private static final int MOST_PLACED_DRIVERS = Lattice.MOST_DIMENSIONS / 2;

    /** The lattice coordinates that this many drivers and large obligors use. */
    static int dimensions(int drivers, int large) {
        return Math.min(Lattice.MOST_DIMENSIONS, Math.min(drivers, MOST_PLACED_DRIVERS) + large);
    }

    Importance on(Lattice other) {
        return new Importance(law, small, large, stakes, other);
    }

    @Override
    public double draw(Draw draw, long seed, int row) {
        double[] cells = draw.scratch(lattice.dimensions() + large.space());
        lattice.point(seed, row, cells);
        boolean tilted = cells[0] >= UNTILTED_SHARE;
        double[] axes = draw.drivers;
        axes[0] = tilted
                ? law.quantile((cells[0] - UNTILTED_SHARE) / (1 - UNTILTED_SHARE))
                : Gaussian.quantile(cells[0] / UNTILTED_SHARE);
        int placed = Math.min(axes.length, MOST_PLACED_DRIVERS);
        for (int d = 1; d < axes.length; d++) {
            axes[d] =
                    (tilted ? law.deviation(d) : 1) * (d < placed ? Gaussian.quantile(cells[d]) : draw.random.normal());
        }
        double ratio = law.ratio(axes);
        law.reflect(axes);
        draw.settle();
        small.draw(draw);
        ratio *= large.draw(draw, stakes.of(draw), tilted, cells, placed, lattice.dimensions());
        return 1 / (UNTILTED_SHARE + (1 - UNTILTED_SHARE) * ratio);
    }

    @Override
    public int replicates(int rows) {
        return lattice.groups();
    }
}
