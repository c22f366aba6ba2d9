package dev.tailcraft;

import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.NormalModel;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Small scenario sets that several tests share. */
final class Samples {
    private static final double[][] FIVE_GAINS = {{-10, 4, 2}, {4, -6, 3}, {6, 2, -4}, {8, 3, 1}, {12, 7, 3}};

    private Samples() {}

    /** Five made-up scenarios of gains on A, B and C. */
    static Scenarios five() {
        return five(gain -> gain);
    }

    static Scenarios five(DoubleUnaryOperator change) {
        return Scenarios.ofReturns(
                Instruments.named("A", "B", "C"),
                Arrays.stream(FIVE_GAINS)
                        .map(row -> Arrays.stream(row).map(change).toArray())
                        .toArray(double[][]::new));
    }

    /** One unit of one instrument with these equally likely losses. */
    static Portfolio losing(double... losses) {
        double[][] rows =
                Arrays.stream(losses).mapToObj(loss -> new double[] {loss}).toArray(double[][]::new);
        return Portfolio.current(Scenarios.ofLosses(Instruments.numbered(1), rows));
    }

    /** The three assets of Rockafellar and Uryasev (2000). */
    static NormalModel threeAssets() {
        return NormalModel.of(
                Instruments.named("S&P", "Gov Bond", "Small Cap"),
                new double[] {0.0101110, 0.0043532, 0.0137058},
                new double[][] {
                    {0.00324625, 0.00022983, 0.00420395},
                    {0.00022983, 0.00049937, 0.00019247},
                    {0.00420395, 0.00019247, 0.00764097}
                });
    }
}
