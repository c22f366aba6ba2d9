package dev.tailcraft;

import static dev.tailcraft.Functions.avgDrawdown;
import static dev.tailcraft.Functions.bpoe;
import static dev.tailcraft.Functions.cdar;
import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.cvarDev;
import static dev.tailcraft.Functions.cvarLower;
import static dev.tailcraft.Functions.cvarUpper;
import static dev.tailcraft.Functions.evar;
import static dev.tailcraft.Functions.expUtility;
import static dev.tailcraft.Functions.logUtility;
import static dev.tailcraft.Functions.mad;
import static dev.tailcraft.Functions.maxDev;
import static dev.tailcraft.Functions.maxDrawdown;
import static dev.tailcraft.Functions.maxLoss;
import static dev.tailcraft.Functions.maxRegret;
import static dev.tailcraft.Functions.meanAbs;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.meanLoss;
import static dev.tailcraft.Functions.meanSquare;
import static dev.tailcraft.Functions.mixedQuantileError;
import static dev.tailcraft.Functions.normalCvar;
import static dev.tailcraft.Functions.normalVar;
import static dev.tailcraft.Functions.partialMoment;
import static dev.tailcraft.Functions.partialMomentDev;
import static dev.tailcraft.Functions.powerUtility;
import static dev.tailcraft.Functions.probExceed;
import static dev.tailcraft.Functions.probExceedDev;
import static dev.tailcraft.Functions.quantileError;
import static dev.tailcraft.Functions.regret;
import static dev.tailcraft.Functions.rms;
import static dev.tailcraft.Functions.semidev;
import static dev.tailcraft.Functions.std;
import static dev.tailcraft.Functions.twoTailVar;
import static dev.tailcraft.Functions.var;
import static dev.tailcraft.Functions.varDev;
import static dev.tailcraft.Functions.variance;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Every function of the loss, with its definition written out naively and the axioms that it claims. */
record Catalogue(Expression function, Definition definition, Set<Axiom> axioms) {
    enum Axiom {
        /** Larger losses never lower it. */
        MONOTONE,
        /** Adding a constant to the loss adds it to the value. */
        TRANSLATES,
        /** Adding a constant to the loss changes nothing, and it is never negative. */
        DEVIATION,
        /** Its gradient is a kernel estimate, or that of a function with jumps. */
        ROUGH
    }

    interface Definition {
        double of(double[] losses, double[] weights);
    }

    @Override
    public String toString() {
        return function.toString();
    }

    private static Catalogue entry(Expression function, Definition definition, Axiom... axioms) {
        return new Catalogue(function, definition, Set.of(axioms));
    }

    /** For losses of order 0.1, so that wealth stays positive. */
    static List<Catalogue> all() {
        Axiom up = Axiom.MONOTONE;
        Axiom cash = Axiom.TRANSLATES;
        Axiom deviation = Axiom.DEVIATION;
        Axiom rough = Axiom.ROUGH;
        return List.of(
                entry(meanLoss(), Catalogue::mean, up, cash),
                entry(meanGain(), (l, p) -> -mean(l, p)),
                entry(var(0.8), (l, p) -> quantile(l, p, 0.8), up, cash, rough),
                entry(cvar(0.8), (l, p) -> tailMean(l, p, 0.8), up, cash),
                entry(cvarLower(0.8), (l, p) -> meanAbove(l, p, Math.nextDown(quantile(l, p, 0.8))), cash),
                entry(cvarUpper(0.8), (l, p) -> meanAbove(l, p, quantile(l, p, 0.8)), cash),
                entry(maxLoss(), (l, p) -> quantile(l, p, 1), up, cash),
                entry(varDev(0.8), (l, p) -> quantile(centred(l, p), p, 0.8), rough),
                entry(cvarDev(0.8), (l, p) -> tailMean(centred(l, p), p, 0.8), deviation),
                entry(maxDev(), (l, p) -> quantile(centred(l, p), p, 1), deviation),
                entry(
                        twoTailVar(0.8),
                        (l, p) -> quantile(l, p, 0.8) + quantile(map(l, v -> -v), p, 0.8),
                        deviation,
                        rough),
                entry(regret(0.02), (l, p) -> moment(l, p, 0.02, 1), up),
                entry(maxRegret(0.02), (l, p) -> Math.max(0, quantile(l, p, 1) - 0.02), up),
                entry(partialMoment(1.3, 0.01), (l, p) -> moment(l, p, 0.01, 1.3), up),
                entry(partialMoment(2, 0), (l, p) -> moment(l, p, 0, 2), up),
                entry(partialMoment(4, -0.02), (l, p) -> moment(l, p, -0.02, 4), up),
                entry(partialMomentDev(3, 0), (l, p) -> moment(centred(l, p), p, 0, 3), deviation),
                entry(probExceed(0.03), (l, p) -> mean(map(l, v -> v > 0.03 ? 1 : 0), p), up, rough),
                entry(
                        probExceedDev(0.03),
                        (l, p) -> mean(map(centred(l, p), v -> v > 0.03 ? 1 : 0), p),
                        deviation,
                        rough),
                entry(meanAbs(), (l, p) -> mean(map(l, Math::abs), p)),
                entry(mad(), (l, p) -> mean(map(centred(l, p), Math::abs), p), deviation),
                entry(meanSquare(), (l, p) -> mean(map(l, v -> v * v), p)),
                entry(rms(), (l, p) -> Math.sqrt(mean(map(l, v -> v * v), p))),
                entry(variance(), (l, p) -> Math.pow(spread(l, p), 2), deviation),
                entry(std(), Catalogue::spread, deviation),
                entry(semidev(), (l, p) -> Math.sqrt(moment(centred(l, p), p, 0, 2)), deviation),
                // The 95% point of the standard normal, and its density there over 0.05.
                entry(normalVar(0.95), (l, p) -> mean(l, p) + 1.6448536269514722 * spread(l, p), cash),
                entry(normalCvar(0.95), (l, p) -> mean(l, p) + 2.0627128075074257 * spread(l, p), cash),
                entry(cdar(0.8), (l, p) -> tailMean(drawdowns(l), p, 0.8), up),
                entry(maxDrawdown(), (l, p) -> quantile(drawdowns(l), p, 1), up),
                entry(avgDrawdown(), (l, p) -> mean(drawdowns(l), p), up),
                entry(quantileError(0.8), (l, p) -> error(l, p, 0.8, 0)),
                entry(
                        mixedQuantileError(List.of(0.6, 0.9), List.of(0.75, 0.25)),
                        (l, p) -> least(b -> 0.75 * error(l, p, 0.6, b) + 0.25 * error(l, p, 0.9, -3 * b), -10, 10)),
                entry(expUtility(8), (l, p) -> mean(map(l, v -> -Math.exp(8 * v)), p)),
                entry(logUtility(), (l, p) -> mean(map(l, v -> Math.log(1 - v)), p)),
                entry(powerUtility(-3), (l, p) -> mean(map(l, v -> Math.pow(1 - v, -3) / -3), p)),
                entry(powerUtility(0.5), (l, p) -> mean(map(l, v -> 2 * Math.sqrt(1 - v)), p)),
                entry(evar(0.8), (l, p) -> least(log -> chernoff(l, p, Math.exp(log), 0.2), -40, 5), up, cash),
                entry(bpoe(0.06), (l, p) -> least(a -> moment(map(l, v -> a * (v - 0.06)), p, -1, 1), 0, 1e5), up));
    }

    private static double[] map(double[] values, DoubleUnaryOperator function) {
        return Arrays.stream(values).map(function).toArray();
    }

    private static double mean(double[] values, double[] weights) {
        return IntStream.range(0, values.length)
                .mapToDouble(j -> values[j] * weights[j])
                .sum();
    }

    private static double[] centred(double[] values, double[] weights) {
        double mean = mean(values, weights);
        return map(values, value -> value - mean);
    }

    private static double spread(double[] values, double[] weights) {
        return Math.sqrt(mean(map(centred(values, weights), value -> value * value), weights));
    }

    private static double moment(double[] values, double[] weights, double threshold, double order) {
        return mean(map(values, value -> Math.pow(Math.max(0, value - threshold), order)), weights);
    }

    private static double quantile(double[] values, double[] weights, double level) {
        return Arrays.stream(values)
                .filter(z -> mean(map(values, value -> value <= z ? 1 : 0), weights) >= level - 1e-13)
                .min()
                .orElseThrow();
    }

    private static double tailMean(double[] values, double[] weights, double level) {
        return Arrays.stream(values)
                .map(z -> z + moment(values, weights, z, 1) / (1 - level))
                .min()
                .orElseThrow();
    }

    private static double meanAbove(double[] values, double[] weights, double z) {
        return mean(map(values, value -> value > z ? value : 0), weights)
                / mean(map(values, value -> value > z ? 1 : 0), weights);
    }

    private static double error(double[] values, double[] weights, double level, double shift) {
        return mean(map(values, v -> v > shift ? level / (1 - level) * (v - shift) : shift - v), weights);
    }

    private static double chernoff(double[] values, double[] weights, double scale, double tail) {
        double top = quantile(values, weights, 1);
        return top + scale * Math.log(mean(map(values, v -> Math.exp(Math.min(0, v - top) / scale)), weights) / tail);
    }

    private static double[] drawdowns(double[] losses) {
        double[] drawdowns = new double[losses.length];
        double wealth = 0;
        double peak = 0;
        for (int j = 0; j < losses.length; j++) {
            wealth -= losses[j];
            peak = Math.max(peak, wealth);
            drawdowns[j] = peak - wealth;
        }
        return drawdowns;
    }

    /** The least value of a function with one valley, by ternary search. */
    private static double least(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        for (int step = 0; step < 150; step++) {
            double third = (high - low) / 3;
            if (function.applyAsDouble(low + third) < function.applyAsDouble(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return function.applyAsDouble(low);
    }
}
