package dev.tailcraft.mip;

import static dev.tailcraft.Functions.buyin;
import static dev.tailcraft.Functions.cardinality;
import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.fixedCharge;
import static dev.tailcraft.Functions.mad;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.meanLoss;
import static dev.tailcraft.Functions.probExceed;
import static dev.tailcraft.Functions.probExceedDev;
import static dev.tailcraft.Functions.twoTailVar;
import static dev.tailcraft.Functions.var;
import static dev.tailcraft.Functions.varDev;

import dev.tailcraft.Constraint;
import dev.tailcraft.Expression;
import dev.tailcraft.Loss;
import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Side;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A seeded problem on three instruments, with every kind of discrete function, and its best value on a grid. The grid
 * uses measuring alone. In whole lots it is the optimum, and otherwise no optimum is above it.
 *
 * @param scale the size of the losses and of the objective
 */
record SmallProblem(Problem problem, boolean inLots, double scale) {
    private static final int STEPS = 20;

    static SmallProblem draw(long seed) {
        Random random = new Random(seed * 7919);
        double scale = new double[] {1, 1, 1e-6, 1e9}[random.nextInt(4)];
        int count = 8 + random.nextInt(17);
        double[] weights = random.doubles(count, random.nextInt(3) == 0 ? 0.05 : Math.nextDown(1.0), 1)
                .toArray();
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, j -> weights[j] / total);
        Scenarios scenarios = market(random, scale, weights);
        Loss other = Loss.in("other", market(random, scale, weights));
        double level = new double[] {0.7, 0.75, 0.8, 0.9}[random.nextInt(4)];
        double threshold = scale * random.nextInt(4) / 2;
        List<Expression> losses = List.of(
                var(level),
                varDev(level),
                twoTailVar(level),
                var(level).plus(cvar(0.9).times(0.2)),
                var(1 - level).of(Loss.OWN.negated()).times(-1),
                probExceed(threshold).times(scale),
                probExceed(threshold).of(Loss.OWN, other).times(scale),
                probExceedDev(threshold).times(3 * scale).plus(meanLoss()),
                probExceed(threshold).of(Loss.OWN.negated()).times(-scale),
                mad().plus(fixedCharge("fee").times(scale)),
                cardinality().times(scale),
                meanLoss(),
                cvar(level));
        Expression objective = losses.get(random.nextInt(losses.size()));
        Problem problem =
                Problem.over(scenarios).bounds(random.nextInt(3) == 0 ? -0.5 : 0, random.nextBoolean() ? 1 : 0.6);
        problem = random.nextInt(4) == 0 ? problem.maximize(objective.times(-1)) : problem.minimize(objective);
        List<Constraint> rules = new ArrayList<>(List.of(
                var(level).atMost(threshold),
                probExceed(threshold).atMost(0.25),
                probExceed(threshold + scale).of(Loss.OWN, other).atMost(0.3),
                probExceed(threshold).plus(probExceed(threshold).of(other)).atMost(0.6),
                twoTailVar(level).plus(mad()).atMost(3 * scale),
                meanGain().atLeast(0),
                cardinality().atMost(2),
                cardinality(Side.SHORT).atMost(0),
                fixedCharge("fee", Side.LONG).atMost(0.5),
                buyin(0.25).atMost(0),
                buyin(0.4).atMost(1)));
        for (int more = random.nextInt(3); more > 0; more--) {
            problem = problem.subjectTo(rules.remove(random.nextInt(rules.size())));
        }
        boolean inLots = random.nextInt(3) == 0;
        if (random.nextInt(12) == 0) {
            problem = problem.subjectTo(
                    cardinality().equalTo(2 + random.nextInt(2)), buyin(0.1).atMost(0));
        }
        return new SmallProblem(inLots ? problem.lots(1.0 / STEPS) : problem, inLots, scale);
    }

    /** Half of the markets have whole-number cells, so that ties abound. */
    private static Scenarios market(Random random, double scale, double[] weights) {
        boolean tied = random.nextBoolean();
        double[][] losses = new double[weights.length][3];
        for (double[] row : losses) {
            Arrays.setAll(row, i -> 2 * random.nextGaussian() - 0.3);
            Arrays.setAll(row, i -> scale * (tied ? Math.rint(row[i]) : row[i]));
        }
        return Scenarios.ofLosses(Instruments.numbered(3).withNumbers("fee", 0.1, 0.3, 0.25), losses)
                .withProbabilities(weights);
    }

    /** The objective as a loss. */
    double cost(double objective) {
        return problem.maximizes() ? -objective : objective;
    }

    /** The least cost on the grid, or infinity if no point of it is feasible. */
    double bestOnGrid() {
        Portfolio any = Portfolio.current(problem.scenarios());
        double best = Double.POSITIVE_INFINITY;
        for (int a = -STEPS; a <= STEPS; a++) {
            for (int b = -STEPS; b <= STEPS; b++) {
                Portfolio at =
                        any.withPositions(a / (double) STEPS, b / (double) STEPS, (STEPS - a - b) / (double) STEPS);
                if (isFeasible(at, 1e-13)) {
                    best = Math.min(best, cost(at.measure(problem.objective())));
                }
            }
        }
        return best;
    }

    boolean isFeasible(Portfolio at, double tolerance) {
        double[] x = at.toArray();
        return Arrays.stream(x)
                        .allMatch(position -> position >= problem.bounds().lower()
                                && position <= problem.bounds().upper()
                                && (!inLots || position == Math.rint(position * STEPS) / STEPS))
                && Math.abs(Arrays.stream(x).sum() - 1) < 1e-9
                && problem.constraints().stream().allMatch(rule -> {
                    double value = at.measure(rule.expression());
                    boolean inMoney = rule.name().contains("var") || rule.name().contains("gain");
                    double slack = tolerance * (inMoney ? scale : 1e-1);
                    return value <= rule.most() + slack && value >= rule.least() - slack;
                });
    }
}
