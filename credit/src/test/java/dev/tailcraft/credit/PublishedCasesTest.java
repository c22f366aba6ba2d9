package dev.tailcraft.credit;

import static dev.tailcraft.Functions.meanLoss;
import static dev.tailcraft.Functions.probExceed;
import static dev.tailcraft.Functions.std;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailcraft.Portfolio;
import dev.tailcraft.SamplingError;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Figures of the CreditMetrics Technical Document (1997), of Glasserman and Li (2005) and of Tilke (2006). */
@Tag("shared-data")
class PublishedCasesTest {
    private static final String HEADER = "name,rating,face,coupon,maturity,recovery,recovery_std;";
    private static final String TWO_BONDS = HEADER + "BBB_5y_6pct,BBB,100,6%,5,51.13%,;A_3y_5pct,A,100,5%,3,51.13%,";

    private static CreditModel.Builder creditMetrics(String book) {
        return CreditModel.builder(Tables.of(book))
                .transitions(Tables.shared("creditmetrics-transitions.csv"))
                .curves(Tables.shared("creditmetrics-forward-curves.csv"))
                .correlation(0.3);
    }

    @Test
    void valuesByRating() {
        Instruments printed = Tables.shared("creditmetrics-two-bond-values.csv");
        for (String rating : printed.columns().subList(0, 7)) {
            CreditModel model = creditMetrics(TWO_BONDS
                            .replace(",BBB,", ",?,")
                            .replace(",A,", ",?,")
                            .replace("?", rating))
                    .build();
            assertThat(model.instruments().numbers("base")).containsExactly(printed.numbers(rating), within(0.03));
        }
    }

    @Test
    void theBbbBond() {
        for (double[] spread : new double[][] {{0, 2.99}, {0.2545, 3.18}}) {
            CreditModel model = creditMetrics(HEADER + "BBB_5y_6pct,BBB,100,6%,5,51.13%," + spread[0])
                    .ratingValues(Tables.shared("creditmetrics-two-bond-values.csv"))
                    .build();
            assertThat(model.instruments().numbers("base")[0] - model.meanLosses()[0])
                    .isCloseTo(107.09, within(0.005));
            Portfolio held = Portfolio.current(Simulation.of(model)
                    .withSamples(400_000)
                    .tunedToLevels(0.99)
                    .scenarios());
            assertThat(held.measure(std())).isCloseTo(spread[1], within(0.015));
        }
    }

    @Test
    void theTwoBonds() {
        CreditModel model = creditMetrics(TWO_BONDS)
                .ratingValues(Tables.shared("creditmetrics-two-bond-values.csv"))
                .build();
        assertThat(Arrays.stream(model.instruments().numbers("base")).sum()
                        - Arrays.stream(model.meanLosses()).sum())
                .isCloseTo(213.29, within(0.01));
        int count = 2_000_000;
        Scenarios scenarios = Simulation.of(model).withSamples(count).scenarios();
        double[] first = scenarios.column(0);
        double[] second = scenarios.column(1);
        assertThat(IntStream.range(0, count)
                                .filter(j -> first[j] == 0 && second[j] == 0)
                                .count()
                        / (double) count)
                .isCloseTo(0.7969, within(0.001));
    }

    @Test
    void aMatrixWithWithdrawnRatingsGoesWithOtherCurves() {
        CreditModel model = creditMetrics(HEADER + "b,CCC,100,6%,5,0.5,")
                .transitions(Tables.shared("sp-transitions-with-nr.csv"))
                .build();
        assertThat(model.instruments().numbers("pd")[0]).isCloseTo(26.78 / (100 - 15.39), within(1e-9));
    }

    @Test
    void glassermanAndLi() {
        CreditModel model = CreditModel.builder(Tables.shared("glasserman-li-book.csv"))
                .loadings(Tables.shared("glasserman-li-loadings.csv"))
                .build();
        int count = 10_000;
        Portfolio held = Portfolio.current(
                Simulation.of(model).withSamples(count).tunedToLoss(10_000).scenarios());
        assertThat(held.measure(meanLoss())).isCloseTo(485.289, within(0.0005));
        double[][] published = {
            {10_000, 0.0114, 33}, {14_000, 0.0065, 53}, {18_000, 0.0037, 83},
            {22_000, 0.0021, 125}, {30_000, 0.0006, 278}, {40_000, 0.0001, 977}
        };
        for (double[] row : published) {
            double chance = held.measure(probExceed(row[0]));
            double error =
                    SamplingError.of(held).standardError(probExceed(row[0])).orElseThrow();
            double theirVariance = row[1] * (1 - row[1]) / count / row[2];
            assertThat(chance).isCloseTo(row[1], within(0.00005 + 3 * Math.sqrt(theirVariance + error * error)));
            assertThat(chance * (1 - chance) / count / (error * error)).isGreaterThan(row[2]);
        }
    }

    @Test
    void theExampleIsTilkesTable() {
        for (String column : new String[] {"exposure", "pd", "lgd", "yield"}) {
            assertThat(Tables.example("twenty-bonds.csv").numbers(column))
                    .containsExactly(Tables.shared("twenty-bonds.csv").numbers(column));
        }
    }
}
