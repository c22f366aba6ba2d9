package dev.tailcraft.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailcraft.ConstraintResult;
import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Quantity;
import dev.tailcraft.Solution;
import dev.tailcraft.Status;
import dev.tailcraft.scenario.Scenarios;
import java.util.function.UnaryOperator;

/** The same scenarios on one machine, which is the oracle, and on Spark. */
record Twins(Scenarios single, SparkScenarios spread) implements AutoCloseable {
    static Twins of(Market market, int partitions) {
        return new Twins(
                market.onOneMachine(), SparkScenarios.ofReturns(market.frame(LocalSpark.session(), partitions)));
    }

    static void assertClose(Object what, double actual, double expected, double share, double floor) {
        if (Double.isNaN(expected)) {
            assertThat(actual).as("%s", what).isNaN();
        } else {
            assertThat(actual).as("%s", what).isCloseTo(expected, within(share * Math.abs(expected) + floor));
        }
    }

    void assertSameFigures(double[] positions, Iterable<? extends Quantity> figures) {
        Portfolio expected = Portfolio.of(single, positions);
        SparkPortfolio actual = spread.portfolio(positions);
        for (Quantity figure : figures) {
            assertClose(figure, actual.measure(figure), expected.measure(figure), 1e-11, 1e-15);
            double[] slopes = actual.gradient(figure);
            double[] wanted = expected.gradient(figure);
            for (int i = 0; i < slopes.length; i++) {
                assertClose("gradient of " + figure, slopes[i], wanted[i], 1e-9, 1e-13);
            }
        }
    }

    SparkSolution assertSameSolution(Status status, UnaryOperator<Problem> statement) {
        Problem problem = statement.apply(Problem.over(single));
        Solution expected = problem.solve();
        SparkSolution actual = spread.solve(statement);
        String what = problem.objective() + " under " + problem.constraints();
        assertThat(expected.status()).as("one machine, %s", what).isEqualTo(status);
        assertThat(actual.status()).as("%s: %s", what, actual).isEqualTo(status);
        if (status == Status.OPTIMAL) {
            Portfolio found = Portfolio.of(single, actual.positions());
            assertClose(what, actual.objective(), expected.objective(), 1e-8, 1e-13);
            assertClose(what, actual.objective(), found.measure(problem.objective()), 1e-11, 1e-15);
            assertClose("bound of " + what, actual.bound(), actual.objective(), 1e-8, 1e-13);
            for (int c = 0; c < problem.constraints().size(); c++) {
                ConstraintResult result = actual.constraints().get(c);
                double value = found.measure(problem.constraints().get(c).expression());
                assertClose(result, result.value(), value, 1e-11, 1e-15);
                assertThat(value).isBetween(result.least() - 1e-10, result.most() + 1e-10);
                assertClose(
                        result,
                        result.shadowPrice(),
                        expected.constraints().get(c).shadowPrice(),
                        1e-2,
                        1e-9);
            }
        } else if (status == Status.INFEASIBLE) {
            assertThat(actual.conflict()).isEqualTo(expected.conflict());
            assertClose(
                    "nearest",
                    actual.nearestReachable().orElse(Double.NaN),
                    expected.nearestReachable().orElse(Double.NaN),
                    1e-8,
                    1e-13);
        }
        return actual;
    }

    @Override
    public void close() {
        spread.close();
    }
}
