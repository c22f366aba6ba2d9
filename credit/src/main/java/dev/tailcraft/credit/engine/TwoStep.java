package dev.tailcraft.credit.engine;

import dev.tailcraft.kernel.Vectors;

/**
 * The sampler of Glasserman and Li (2005): drivers with a shifted mean, then states twisted so that the expected loss
 * given the drivers reaches the target. Draws are independent. A small share of them is left untilted: without those
 * the body of the distribution is never drawn, and its figures come out wrong with small standard errors.
 */
record TwoStep(Obligors obligors, Twist.Target target, double[] shift) implements Scheme {
    private static final double UNTILTED_SHARE = 0.04;

    @Override
    public double draw(Draw draw, long seed, int row) {
        boolean tilted = draw.random.nextDouble() >= UNTILTED_SHARE;
        for (int d = 0; d < shift.length; d++) {
            draw.drivers[d] = (tilted ? shift[d] : 0) + draw.random.normal();
        }
        draw.settle();
        Twist twist = new Twist(obligors, target, draw).aim();
        twist.drawStates(tilted);
        double logRatio = twist.logRatio(target.stakes().of(draw))
                - Vectors.dot(shift, draw.drivers)
                + Vectors.dot(shift, shift) / 2;
        return 1 / (UNTILTED_SHARE + (1 - UNTILTED_SHARE) * Math.exp(-logRatio));
    }
}
