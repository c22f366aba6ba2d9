package dev.tailcraft.spark;

import static dev.tailcraft.Functions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tailcraft.Status;
import dev.tailcraft.input.InputException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The short run that every build makes. */
class LocalModeTest {
    @Test
    void measuresAndSolvesAsOneMachineDoesAndRefusesTheRest() {
        try (Twins twins = Twins.of(new Market(Market.Shape.TILTED, 30_000, 8), 2)) {
            double[] positions = new double[8];
            Arrays.fill(positions, 0.125);
            twins.assertSameFigures(positions, Figures.ALL);
            twins.assertSameSolution(
                    Status.OPTIMAL,
                    problem -> problem.minimize(cvar(0.95))
                            .subjectTo(position("x8").atLeast(0.2)));

            SparkScenarios spread = twins.spread();
            assertThat(spread.count()).isEqualTo(30_000);
            assertThatThrownBy(() -> spread.current().measure(cvar(0.9).plus(mad())))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("mad does not run on Spark");
            assertThatThrownBy(() -> spread.solve(problem -> problem.minimize(cdar(0.9))))
                    .hasMessageStartingWith("cdar(0.9) does not run on Spark");
            assertThatThrownBy(() -> spread.solve(problem -> problem.subjectTo(var(0.9).atMost(1))))
                    .hasMessageContaining("var(0.9) can only be measured");
            assertThatThrownBy(() ->
                            spread.solve(problem -> problem.maximize(meanGain().over(cvar(0.9)))))
                    .hasMessageContaining("can be measured on Spark, but not optimised");
        }
    }
}
