package dev.tailcraft.interior;

import dev.tailcraft.kernel.Kernels;
import dev.tailcraft.kernel.Symmetric;
import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code sum_j w[j] * max(0, d[j] - z)} over drawdowns with {@code d[j] >= 0} and {@code d[j] >= d[j - 1] + g[j]}.
 *
 * <p>The drawdowns couple tridiagonally. Eliminating them is a scalar Kalman filter: the chain is its transition, the
 * floor and the hinge are its observations, and its innovations are the rows that enter the Gram matrix. The filter
 * only adds positive numbers, so it stays accurate where a tridiagonal factorisation would cancel.
 */
public final class DrawdownBlock extends Block {
    private final DenseRows rows;
    private final DenseRows innovations;
    private final boolean[] startsPath;
    private final int threshold;
    private final double thresholdBase;
    private final HingeVariables hinges;
    private final Pairs floor;
    private final Pairs chain;
    private final int count;
    private final double[] losses;
    private final double[] lossSteps;
    private final double[] predicted;
    private final double[] observed;
    private final double[] drawdownSteps;
    private final double[] chainSteps;
    private final double[] work;

    /**
     * Period losses {@code g = rows * v + constants}.
     *
     * @param weights positive
     * @param threshold the variable that is added to {@code thresholdBase} to give {@code z}, or -1 for none
     */
    public DrawdownBlock(
            DenseRows rows,
            double[] constants,
            double[] weights,
            boolean[] startsPath,
            int threshold,
            double thresholdBase) {
        this.count = rows.count();
        this.rows = rows;
        this.innovations = new DenseRows(count, rows.columns());
        this.startsPath = startsPath;
        this.threshold = threshold;
        this.thresholdBase = thresholdBase;
        this.hinges = new HingeVariables(weights);
        this.floor = new Pairs(count);
        this.chain = new Pairs(count);
        this.losses = constants.clone();
        this.lossSteps = new double[count];
        this.predicted = new double[count];
        this.observed = new double[count];
        this.drawdownSteps = new double[count];
        this.chainSteps = new double[count];
        this.work = new double[count];
    }

    /** For each drawdown, the share of its weight that counts. */
    public double[] shares() {
        return hinges.shares();
    }

    /** For each period, the multiplier of its loss. */
    public double[] chainMultipliers() {
        return chain.dual.clone();
    }

    @Override
    void start(double[] variables, double multiplier, double centre) {
        rows.multiply(variables, work);
        Vectors.add(losses, 1, work);
        double margin = centre / multiplier * count / Vectors.sum(hinges.weights);
        double z = thresholdBase + (threshold < 0 ? 0 : variables[threshold]);
        double drawdown = 0;
        for (int j = 0; j < count; j++) {
            double unfloored = (startsPath[j] ? 0 : drawdown) + losses[j];
            drawdown = Math.max(0, unfloored);
            floor.start(j, drawdown + margin, centre);
            chain.start(j, drawdown - unfloored + margin, centre);
            work[j] = drawdown + margin - z;
        }
        hinges.start(work, multiplier, centre);
    }

    @Override
    List<Pairs> pairs() {
        return List.of(hinges.excess, hinges.slack, floor, chain);
    }

    @Override
    double value() {
        return hinges.value();
    }

    @Override
    double linearise(double multiplier, Symmetric hessian, double @Nullable [] coupling) {
        hinges.linearise();
        double[] state = new double[rows.columns()];
        double variance = 0;
        double direct = 0;
        for (int j = 0; j < count; j++) {
            if (startsPath[j]) {
                Arrays.fill(state, 0);
                variance = 0;
            }
            double floorStiffness = floor.dual[j] / floor.primal[j];
            observed[j] = floorStiffness + hinges.stiffness[j];
            predicted[j] = variance + chain.primal[j] / chain.dual[j];
            double kept = 1 / (1 + predicted[j] * observed[j]);
            double towardThreshold = hinges.stiffness[j] / observed[j];
            direct += floorStiffness * towardThreshold;
            rows.addRowTo(j, 1, state);
            shiftThreshold(state, -towardThreshold);
            innovations.setRow(j, state);
            Kernels.forWork(0).scale(kept, state, 0, state, 0, state.length);
            shiftThreshold(state, towardThreshold);
            work[j] = observed[j] * kept;
            variance = predicted[j] * kept;
        }
        innovations.addGram(work, hessian);
        if (threshold >= 0) {
            hessian.add(threshold, threshold, direct);
        }
        return coupling == null ? 0 : couple(coupling);
    }

    /** The response to a unit step of the multiplier alone. */
    private double couple(double[] coupling) {
        Arrays.fill(drawdownSteps, 0);
        Arrays.setAll(chainSteps, j -> hinges.active[j] * hinges.weights[j]);
        smooth();
        rows.addTransposed(chainSteps, coupling);
        double softness = 0;
        for (int j = 0; j < count; j++) {
            double share = hinges.active[j] * hinges.weights[j];
            shiftThreshold(coupling, -(hinges.stiffness[j] * drawdownSteps[j] + share));
            softness += share * (hinges.weights[j] * hinges.slack.primal[j] / hinges.slack.dual[j] - drawdownSteps[j]);
        }
        return Math.max(0, softness);
    }

    @Override
    double reduce(double multiplier, double[] gradient) {
        double change = hinges.aim();
        Arrays.fill(lossSteps, 0);
        respond(0, 0);
        for (int j = 0; j < count; j++) {
            work[j] = chain.dual[j] + chainSteps[j];
            shiftThreshold(
                    gradient, -(hinges.slack.dual[j] + hinges.stiffness[j] * (drawdownSteps[j] + hinges.pull[j])));
            change += hinges.weights[j] * hinges.active[j] * drawdownSteps[j];
        }
        rows.addTransposed(work, gradient);
        return change;
    }

    @Override
    void expand(double multiplier, double[] step, double multiplierStep) {
        double thresholdStep = threshold < 0 ? 0 : step[threshold];
        rows.multiply(step, lossSteps);
        respond(thresholdStep, multiplierStep);
        for (int j = 0; j < count; j++) {
            floor.stepFromPrimal(j, drawdownSteps[j]);
            chain.stepFromDual(j, chainSteps[j]);
            work[j] = drawdownSteps[j] - thresholdStep;
        }
        hinges.expand(work, multiplierStep);
    }

    /** Solves for the steps of the drawdowns and of the chain's multipliers, given the others. */
    private void respond(double thresholdStep, double multiplierStep) {
        for (int j = 0; j < count; j++) {
            drawdownSteps[j] = lossSteps[j] + chain.target[j] / chain.dual[j] + chainResidual(j);
            chainSteps[j] = hinges.stiffness[j] * (hinges.pull[j] - thresholdStep)
                    + hinges.active[j] * hinges.weights[j] * multiplierStep
                    - floor.target[j] / floor.primal[j]
                    + balanceResidual(j);
        }
        smooth();
    }

    /** Takes each link's stretch in {@code drawdownSteps} and each node's force in {@code chainSteps}, in place. */
    private void smooth() {
        double mean = 0;
        for (int j = 0; j < count; j++) {
            drawdownSteps[j] += startsPath[j] ? 0 : mean;
            mean = (drawdownSteps[j] - predicted[j] * chainSteps[j]) / (1 + predicted[j] * observed[j]);
        }
        double next = 0;
        for (int j = count - 1; j >= 0; j--) {
            double kept = 1 / (1 + predicted[j] * observed[j]);
            double force = chainSteps[j] + next;
            chainSteps[j] = (observed[j] * drawdownSteps[j] + force) * kept;
            drawdownSteps[j] = (drawdownSteps[j] - predicted[j] * force) * kept;
            next = startsPath[j] ? 0 : chainSteps[j];
        }
    }

    private double chainResidual(int j) {
        return chain.primal[j] - floor.primal[j] + (startsPath[j] ? 0 : floor.primal[j - 1]) + losses[j];
    }

    private double balanceResidual(int j) {
        double next = j + 1 == count || startsPath[j + 1] ? 0 : chain.dual[j + 1];
        return hinges.slack.dual[j] - floor.dual[j] + (next - chain.dual[j]);
    }

    private void shiftThreshold(double[] vector, double by) {
        if (threshold >= 0) {
            vector[threshold] += by;
        }
    }

    @Override
    void addGradient(double multiplier, double[] gradient) {
        rows.addTransposed(chain.dual, gradient);
        shiftThreshold(gradient, -Vectors.sum(hinges.slack.dual));
    }

    @Override
    void advance(double primalLength) {
        Vectors.add(losses, primalLength, lossSteps);
    }

    @Override
    double error(double multiplier) {
        double error = 0;
        for (int j = 0; j < count; j++) {
            error += Math.abs(chainResidual(j)) * chain.dual[j] + Math.abs(balanceResidual(j)) * floor.primal[j];
        }
        return error;
    }

    @Override
    boolean isLinear() {
        return true;
    }
}
