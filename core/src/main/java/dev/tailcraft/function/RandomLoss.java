package dev.tailcraft.function;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Point;
import dev.tailcraft.form.Rows;
import dev.tailcraft.form.Squares;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.kernel.Covariances;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.scenario.Moments;
import dev.tailcraft.scenario.Scenarios;

/** A loss that is linear in the positions, with the weight of each of its scenarios. */
public record RandomLoss(Rows rows, double[] weights, boolean isCentred) {
    /** The expected loss; a model's exact means take the place of the sample's. */
    public Affine mean() {
        if (isCentred) {
            return Affine.ZERO;
        }
        Scenarios scenarios = rows.scenarios();
        double offset =
                scenarios.offsets().map(all -> Vectors.dot(weights, all)).orElse(0.0);
        return Affine.of(scenarios.meanLosses(), offset).times(rows.sign());
    }

    /** This loss less its mean. */
    public RandomLoss centred() {
        return new RandomLoss(rows.plus(mean().times(-1)), weights, true);
    }

    public RandomLoss negated() {
        return new RandomLoss(rows.negated(), weights, isCentred);
    }

    /** The distribution that given positions have. */
    public Distribution at(Point point) {
        return new Distribution(rows.at(point), weights);
    }

    /** The gradient in the positions of a function that has the given slope in each scenario's loss. */
    public double[] gradient(double[] slopes) {
        return rows.gradient(slopes, rows.scenarios().instruments().count());
    }

    /** The gradient of the expected loss. */
    public double[] meanGradient() {
        double[] gradient = new double[rows.scenarios().instruments().count()];
        mean().addTo(gradient, 1);
        return gradient;
    }

    /** The tail beyond a level, after checking that importance-sampled weights reach that far. */
    public double tail(Confidence level) {
        if (rows.scenarios().likelihoodRatios().isPresent() && Vectors.sum(weights) <= level.tail()) {
            throw new InputException("The scenarios' weights sum to " + Wording.number(Vectors.sum(weights), 4)
                    + ", too little to fill the tail beyond " + level + ". Check the likelihood ratios, which should"
                    + " average about 1, or mix in scenarios drawn without a tilt.");
        }
        return level.tail();
    }

    /** The variance or its root: from the model's covariance if that is known, else from the scenarios. */
    public Squares spread(boolean root) {
        return rows.scenarios()
                .moments()
                .flatMap(Moments::covariance)
                .map(covariance -> {
                    double[][] factor = Covariances.factor(covariance);
                    Scenarios set = Scenarios.ofLosses(rows.scenarios().instruments(), factor);
                    return new Squares(new Rows(set, 1, Affine.ZERO), Vectors.filled(factor.length, 1), false, root);
                })
                .orElseGet(() -> new Squares(centred().rows(), weights, false, root));
    }
}
