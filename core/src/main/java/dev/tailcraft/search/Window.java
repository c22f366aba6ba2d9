package dev.tailcraft.search;

import dev.tailcraft.discrete.DiscreteProgram;
import dev.tailcraft.discrete.Events;
import dev.tailcraft.discrete.Jump;
import dev.tailcraft.discrete.Ranking;
import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Sum;
import dev.tailcraft.kernel.Selection;
import dev.tailcraft.kernel.Vectors;

/**
 * Stand-ins fitted at a point. A quantile becomes the mean of the outcomes ranked around it, with the worse ones
 * discarded; a chance becomes a ramp around its threshold. A width of zero discards all that may be and bounds the
 * rest, which is never below the truth and meets it at the point.
 *
 * @param width the window's reach to each side, as a share of the tail
 */
record Window(DiscreteProgram program, Point point, double width, Noise noise) implements Surrogate {
    /** A chance's window is never narrower than this share of the mass would make it. */
    private static final double LEAST_TAIL = 0.002;

    static Window exact(DiscreteProgram program, Point point) {
        return new Window(program, point, 0, Noise.NONE);
    }

    @Override
    public boolean isSafe() {
        return width == 0 && !program.objective().has(Jump.Chance.class);
    }

    @Override
    public Sum of(Jump.OverEvents jump, Caps caps) {
        if (jump instanceof Jump.Quantile quantile) {
            return of(quantile);
        }
        Jump.Chance chance = (Jump.Chance) jump;
        double now = chance.at(point);
        double[] weights = chance.events().weights();
        boolean alone = program.objective().convex().isConstant()
                && program.objective().uses().size() == 1
                && program.objective().uses().get(0).jump().equals(chance);
        if (alone && now > 0) {
            // The chance falls just when the quantile of a slightly thinner tail gets down to the threshold.
            double thinner = Math.max(0, now * (1 - width / 2) * (1 - 1e-9));
            return of(new Jump.Quantile(chance.events(), thinner));
        }
        if (width > 0) {
            return ramp(chance, now);
        }
        double[] outcomes = chance.events().at(point);
        double limit = chance.threshold() + chance.events().tieWidth(outcomes, chance.threshold());
        return keeping(chance, Vectors.of(weights.length, j -> outcomes[j] > limit ? 0 : weights[j]), caps);
    }

    /** The weight of the scenarios that are not kept, with a cap that holds the kept ones under the threshold. */
    static Sum keeping(Jump.Chance chance, double[] kept, Caps caps) {
        if (Vectors.sum(kept) > 0) {
            caps.threshold(chance, chance.events().tailMean(kept, 0).plus(Affine.constant(-chance.threshold())));
        }
        return Sum.of(Affine.constant(chance.events().mass() - Vectors.sum(kept)));
    }

    /** The weights of the scenarios that an exact window keeps. */
    double[] kept(Jump.Quantile quantile) {
        return keptAfter(quantile, quantile.allowance());
    }

    private Sum of(Jump.Quantile quantile) {
        Events events = quantile.events();
        double reach = width * Math.min(quantile.allowance(), events.mass() - quantile.allowance());
        double[] kept = keptAfter(quantile, quantile.allowance() - reach);
        if (reach <= 0) {
            return events.tailMean(kept, 0);
        }
        double left = quantile.allowance() - (events.mass() - Vectors.sum(kept));
        Sum mean = events.tailMean(noise.shake(kept), Math.max(0, left) + reach * noise.lean());
        return mean.plus(Affine.constant(quantile.at(point) - mean.at(point)));
    }

    /** Discards from the worst down. A scenario too heavy to go stays, and lighter ones below it may still go. */
    private double[] keptAfter(Jump.Quantile quantile, double mass) {
        double[] kept = quantile.events().weights().clone();
        int[] ranked = Ranking.worst(quantile.events(), point, 2 * quantile.allowance());
        double left = mass;
        for (int k = 0; k < ranked.length; k++) {
            int j = ranked[k];
            boolean lastOfAll = k == ranked.length - 1;
            if (kept[j] <= left && !lastOfAll && !noise.readmits(j)) {
                left -= kept[j];
                kept[j] = 0;
            }
        }
        return kept;
    }

    private Sum ramp(Jump.Chance chance, double now) {
        Events events = chance.events();
        double[] outcomes = events.at(point);
        double[] distances = Vectors.of(outcomes.length, j -> -Math.abs(outcomes[j] - chance.threshold()));
        double tail = Math.max(LEAST_TAIL, Math.min(now, events.mass() - now));
        double tie = 1e3 * events.tieWidth(outcomes, chance.threshold());
        double[] untied = Vectors.of(outcomes.length, j -> -distances[j] > tie ? events.weights()[j] : 0);
        double half = -Selection.fromTop(distances, untied, Math.min(2 * width * tail, Vectors.sum(untied) * 0.99));
        if (!(half < Double.POSITIVE_INFINITY)) {
            return Sum.of(Affine.constant(now));
        }
        double[] kept = Vectors.of(
                outcomes.length,
                j -> outcomes[j] > chance.threshold() + half && !noise.readmits(j) ? 0 : events.weights()[j]);
        if (Vectors.sum(kept) == 0) {
            return Sum.of(Affine.constant(now));
        }
        Sum ramp = events.excess(noise.shake(kept), chance.threshold() - half * noise.lean())
                .times(1 / (half * (1 + noise.lean())));
        return ramp.plus(Affine.constant(now - ramp.at(point)));
    }
}
