package dev.tailcraft.credit.engine;

/** Independent draws from the model itself. */
record Crude(Thinning all) implements Scheme {
    @Override
    public double draw(Draw draw, long seed, int row) {
        for (int d = 0; d < draw.drivers.length; d++) {
            draw.drivers[d] = draw.random.normal();
        }
        draw.settle();
        all.draw(draw);
        return 1;
    }
}
