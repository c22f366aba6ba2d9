package dev.tailcraft.credit.engine;

import dev.tailcraft.kernel.Vectors;

/**
 * The sampler of Glasserman and Li (2005): drivers with a shifted mean, then states twisted so that the expected loss
 * given the drivers reaches the target. Draws are independent.
 */
record TwoStep(Obligors obligors, Twist.Target target, double[] shift) implements Scheme {
    @Override
    public double draw(Draw draw, long seed, int row) {
        for (int d = 0; d < shift.length; d++) {
            draw.drivers[d] = shift[d] + draw.random.normal();
        }
        draw.settle();
        Twist twist = new Twist(obligors, target, draw).aim();
        twist.drawStates();
        return Math.exp(twist.logRatio(target.stakes().of(draw))
                - Vectors.dot(shift, draw.drivers)
                + Vectors.dot(shift, shift) / 2);
    }
}
