package dev.tailcraft.credit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.time.LocalDate;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuationTest {
    static final String MATRIX = "from,A,B,D;A,90,8,2;B,10,80,10";
    static final String CURVES = "rating,1,3;A,4,6;B,10,10";
    private static final String BOND = "name,rating,face,coupon,maturity,recovery";

    private static CreditModel.Builder rated(String book) {
        return CreditModel.builder(Tables.of(book))
                .transitions(Tables.of(MATRIX))
                .curves(Tables.of(CURVES))
                .correlation(0.2);
    }

    private static double cell(CreditModel.Builder model, String column) {
        return model.build().instruments().numbers(column)[0];
    }

    @Test
    void aBondIsRevaluedOnEachRatingsCurve() {
        CreditModel model = rated(BOND + ";b,A,100,0.05,3,0.4").build();
        double kept = 5 + 5 / 1.04 + 105 / (1.05 * 1.05);
        double downgraded = 5 + 5 / 1.1 + 105 / 1.21;
        assertThat(model.instruments().numbers("base")[0]).isCloseTo(kept, within(1e-10));
        assertThat(model.instruments().numbers("value")[0]).isCloseTo(kept / 1.04, within(1e-10));
        assertThat(model.meanLosses()[0]).isCloseTo(0.08 * (kept - downgraded) + 0.02 * (kept - 40), within(1e-10));
    }

    @Test
    void datesFrequencyAndHorizonPlaceTheCoupons() {
        double expected = 3 + 3 + 3 / Math.pow(1.1, 0.5) + 103 / 1.1;
        assertThat(cell(rated(BOND + ",frequency;b,B,100,6%,2,0.4,2"), "base")).isCloseTo(expected, within(1e-10));
        assertThat(cell(
                        rated(BOND + ",frequency;b,B,100,6,2032-03-15,0.4,2").valuationDate(LocalDate.of(2030, 3, 15)),
                        "base"))
                .isCloseTo(expected, within(2e-3));
        assertThat(cell(rated(BOND + ";b,B,100,6%,2,0.4").horizon(0.5), "base"))
                .isCloseTo(6 / Math.pow(1.1, 0.5) + 106 / Math.pow(1.1, 1.5), within(1e-10));
        assertThat(rated(BOND + ";b,B,100,6%,0.25,0.4").build().meanLosses()[0]).isCloseTo(0.1 * 66, within(1e-10));
    }

    @Test
    void currenciesAreConvertedAndMayHaveTheirOwnCurves() {
        CreditModel model = rated(BOND + ",currency,price;b,B,100,0,2,0.4,EUR,80;c,B,100,0,2,0.4,USD,")
                .curves(Tables.of(CURVES + ";EUR A,2,2;EUR B,25,25"))
                .exchangeRates(Tables.of("currency,rate;USD,1;EUR,1.5"))
                .build();
        assertThat(model.instruments().numbers("base")).containsExactly(new double[] {120, 100 / 1.1}, within(1e-10));
        assertThat(model.instruments().numbers("value")).containsExactly(new double[] {120, 100 / 1.21}, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,A,B,D;A,0.9,0.08,0.02;B,0.1,0.8,0.1;D,0,0,1 | PROPORTIONAL | 0.02
            from,A,B,D;A,90%,8%,2%;B,10%,80%,10%             | PROPORTIONAL | 0.02
            from,A,B,D;A,89.97,8,2;B,10,80.02,10             | PROPORTIONAL | 0.02
            from,Default,B,A;B,10,80,10;A,2,8,90             | PROPORTIONAL | 0.02
            from,A/A-,B,D,NR;A/A-,70,8,2,20;B,10,70,10,10    | PROPORTIONAL | 0.025
            from,A,B,NR,D;A,70,8,20,2;B,10,70,10,10          | STAY         | 0.02
            from,A,B,D,WR;A,70,8,2,20;B,10,70,10,10          | DEFAULT      | 0.22
            """)
    void transitionMatricesComeInManyForms(String matrix, NotRated notRated, double pd) {
        CreditModel model = CreditModel.builder(Tables.of("name,rating,exposure,lgd;loan,A,200,0.5"))
                .transitions(Tables.of(matrix))
                .notRated(notRated)
                .build();
        assertThat(model.meanLosses()[0]).isCloseTo(100 * pd, within(1e-10));
    }

    @Test
    void protectionCancelsAParBondInEveryScenarioAtTheCostOfItsPremium() {
        Scenarios scenarios = Simulation.of(
                        rated("name,obligor,type,rating,face,coupon,maturity,recovery,recovery_std,spread;"
                                        + "bond,X,bond,B,100,10%,4,0.4,0.2,;swap,X,CDS,B,100,,4,0.4,0.2,3%")
                                .build())
                .withSamples(2000)
                .scenarios();
        assertThat(scenarios.instruments().numbers("value")[1]).isZero();
        // On default the coupon due at the horizon is lost too, and protection does not cover it.
        assertThat(Arrays.stream(scenarios.losses(1, 1))
                        .map(loss -> Math.rint(1e8 * loss) / 1e8)
                        .distinct()
                        .sorted()
                        .toArray())
                .containsExactly(3, 13);
        assertThat(Arrays.stream(scenarios.column(0)).distinct().count()).isGreaterThan(100);
    }

    @Test
    void aBetaRecoveryHasItsMeanAndDeviation() {
        CreditModel model = CreditModel.builder(Tables.of("name,exposure,pd,lgd,lgd_std;a,10,1,0.7,0.2"))
                .build();
        double[] losses = Simulation.of(model).withSamples(100_000).scenarios().column(0);
        assertThat(Arrays.stream(losses).summaryStatistics().getAverage()).isCloseTo(7, within(0.03));
        assertThat(Arrays.stream(losses)
                        .map(loss -> (loss - 7) * (loss - 7))
                        .average()
                        .orElseThrow())
                .isCloseTo(4, withinPercentage(2));
        assertThat(Arrays.stream(losses).allMatch(loss -> loss >= -1e-12 && loss <= 10 + 1e-12))
                .isTrue();
    }

    @Test
    void groupsSumAmountsAndAverageTheRestByValue() {
        Instruments book = Tables.of(
                "name,obligor,sector,note,exposure,pd,lgd,yield,position,upper;"
                        + "a,X,Oil,p,100,0.1,1,0.1,1,3;b,X,Oil,q,100,0.1,0.5,0.06,3,6;c,Y,Oil,r,100,0.2,1,0.02,,;d,Z,Gas,s,50,0.3,1,0.2,1,");
        Scenarios each = Simulation.of(
                        CreditModel.builder(book).correlation(0.3).build())
                .withSamples(500)
                .scenarios();
        Scenarios byObligor = Simulation.of(CreditModel.builder(book)
                        .correlation(0.3)
                        .decideBy("obligor")
                        .build())
                .withSamples(500)
                .scenarios();
        Scenarios bySector = Simulation.of(CreditModel.builder(book)
                        .correlation(0.3)
                        .decideBy("Sector")
                        .build())
                .withSamples(500)
                .scenarios();
        assertThat(byObligor.losses(2, 1, 0)).containsExactly(each.losses(2, 6, 1, 0));
        assertThat(bySector.losses(1, 4)).containsExactly(each.losses(1, 3, 1, 4));
        Instruments obligors = byObligor.instruments();
        assertThat(obligors.names()).containsExactly("X", "Y", "Z");
        assertThat(obligors.positions()).containsExactly(1, 1, 1);
        assertThat(obligors.numbers("value")).containsExactly(400, 100, 50);
        assertThat(obligors.numbers("yield")[0]).isCloseTo(0.07, within(1e-15));
        assertThat(obligors.numbersOrBlanks("upper")[0]).isEqualTo(2);
        assertThat(obligors.numbers("expected_loss")).containsExactly(byObligor.meanLosses(), within(1e-12));
        assertThat(obligors.texts("sector")).containsExactly("Oil", "Oil", "Gas");
        assertThat(obligors.hasColumn("note")).isFalse();
    }

    @Test
    void theMadeUpBookHasThePapersShape() {
        Instruments bonds = Examples.emergingMarkets().build().instruments();
        assertThat(bonds.count()).isEqualTo(197);
        assertThat(bonds.texts("obligor").stream().distinct()).hasSize(86);
        assertThat(bonds.texts("country").stream().distinct()).hasSize(29);
        assertThat(Arrays.stream(bonds.numbers("value")).sum()).isCloseTo(8800, within(0.05));
    }
}
