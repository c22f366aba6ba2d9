package dev.tailcraft.credit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesOfDistributionsTest {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    @Test
    void theNormalTableIsAccurateAndItsCeilingIsAbove() {
        new SplittableRandom(1).doubles(5000, -8, 8).forEach(z -> {
            double exact = NORMAL.cumulativeProbability(z);
            assertThat(Gaussian.cdf(z)).isCloseTo(exact, withinPercentage(1e-8));
            assertThat(Gaussian.ceiling(z)).isGreaterThanOrEqualTo(exact);
            assertThat(Gaussian.below(exact * (1 - 1e-9), z)).isTrue();
            assertThat(Gaussian.below(exact * (1 + 1e-9), z)).isFalse();
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 4.5, 1e6})
    void theStudentScaleIsTheRootOfAChiSquaredVariable(double freedom) {
        Copula copula = new Copula(1, null, freedom);
        new SplittableRandom(1).doubles(200, -6, 6).forEach(z -> {
            double scale = copula.apply(new double[] {0, z}, new double[1]);
            assertThat(ChiSquaredDistribution.of(freedom).cumulativeProbability(freedom * scale * scale))
                    .isCloseTo(NORMAL.survivalProbability(z), withinPercentage(1e-4));
        });
    }
}
