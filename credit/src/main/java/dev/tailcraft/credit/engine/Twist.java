package dev.tailcraft.credit.engine;

import java.io.Serializable;

/**
 * The loss given the factors, tilted by {@code exp(theta * loss)}: each state's chance is multiplied by that factor of
 * its own loss, and each obligor's chances are scaled back to one. Works in the draw's scratch space.
 */
final class Twist {
    /** The tilt times any one loss stays below this, so that nothing overflows. */
    private static final double LARGEST_EXPONENT = 200;
    /** Any tilt is unbiased, so the mean need only come within this many standard deviations of the target. */
    private static final double TOLERANCE = 1e-3;

    private static final int MOST_STEPS = 60;

    private final Obligors obligors;
    private final Target target;
    private final Draw draw;
    private final double[] cells;
    private final int tilted;
    private double theta;
    private double mean;
    private double variance;
    private double logMoment;

    /** The stakes, the loss aimed at, the least possible loss and the greatest tilt. */
    record Target(Stakes stakes, double loss, double floor, double mostTilt) implements Serializable {
        static Target of(Stakes stakes, double loss) {
            return new Target(stakes, loss, stakes.extreme(-1), LARGEST_EXPONENT / stakes.largest());
        }
    }

    /** The untilted loss at the draw's factors. */
    Twist(Obligors obligors, Target target, Draw draw) {
        this.obligors = obligors;
        this.target = target;
        this.draw = draw;
        tilted = obligors.count * obligors.states;
        cells = draw.scratch(2 * tilted);
        for (int i = 0; i < obligors.count; i++) {
            obligors.conditional(i, draw, cells, i * obligors.states);
        }
        tilt(0);
    }

    double mean() {
        return mean;
    }

    double variance() {
        return variance;
    }

    /** Tilts until the mean reaches the target, if it is below. Newton's method works on the logarithm of the mean. */
    Twist aim() {
        double low = 0;
        double high = target.mostTilt();
        for (int step = 0; step < MOST_STEPS && (theta > 0 || mean < target.loss()); step++) {
            if (Math.abs(mean - target.loss()) <= TOLERANCE * Math.sqrt(variance) || high - low < TOLERANCE * low) {
                break;
            }
            if (mean < target.loss()) {
                low = theta;
            } else {
                high = theta;
            }
            double above = mean - target.floor();
            double next = theta + Math.log((target.loss() - target.floor()) / above) * above / variance;
            tilt(next > low && next < high ? next : (low + high) / 2);
        }
        return this;
    }

    /** The logarithm of the likelihood ratio of a loss; at the target, of Chernoff's bound on exceeding it. */
    double logRatio(double loss) {
        return logMoment - theta * loss;
    }

    /** Draws every obligor's state, under the tilt or without it. */
    void drawStates(boolean underTilt) {
        for (int i = 0; i < obligors.count; i++) {
            int state = Steering.pick(
                    cells, (underTilt ? tilted : 0) + i * obligors.states, obligors.states, draw.random.nextDouble());
            if (state != obligors.current[i]) {
                draw.move(i, state);
            }
        }
    }

    private void tilt(double by) {
        double[] losses = target.stakes().losses();
        theta = by;
        mean = 0;
        variance = 0;
        logMoment = 0;
        double product = 1;
        for (int first = 0; first < tilted; first += obligors.states) {
            double total = 0;
            double sum = 0;
            double squares = 0;
            for (int at = first; at < first + obligors.states; at++) {
                double loss = losses[at];
                double weight = loss == 0 || by == 0 || cells[at] == 0 ? cells[at] : cells[at] * Math.exp(by * loss);
                cells[tilted + at] = weight;
                total += weight;
                sum += weight * loss;
                squares += weight * loss * loss;
            }
            double own = sum / total;
            mean += own;
            variance += Math.max(0, squares / total - own * own);
            product *= total;
            if (product > 1e100 || product < 1e-100) {
                logMoment += Math.log(product);
                product = 1;
            }
        }
        logMoment += Math.log(product);
    }
}
