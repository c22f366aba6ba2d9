package dev.tailcraft.analysis;

import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.turnover;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tailcraft.Problem;
import dev.tailcraft.Status;
import dev.tailcraft.analysis.TrackRecord.Period;
import dev.tailcraft.analysis.TrackRecord.Rebalance;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class BacktestTest {
    private static final Scenarios FOUR_ROWS = history(new double[][] {{0.1, 0}, {0.2, -0.2}, {-0.25, 0.5}, {0.1, 0}});

    private static Scenarios history(double[][] returns) {
        return Scenarios.ofReturns(Instruments.numbered(returns[0].length), returns);
    }

    /**
     * Row 1 favours the first instrument: buy (0.75, 0.25) for 1%. Row 2 gains 10% and drifts to (9, 2) / 11. Row 3
     * loses 1.25 / 11 and drifts to (9, 4) / 13, and favours the second: trade 2 * (9 / 13 - 0.25) = 23 / 26. Row 4 gains
     * 2.5%.
     */
    @Test
    void aBacktestWorkedOutByHand() {
        TrackRecord track = Backtest.rolling(FOUR_ROWS, 1)
                .every(2)
                .withCost(0.01)
                .run(Problem.over(FOUR_ROWS).maximize(meanGain()).bounds(0.25, 0.75));
        double last = 0.96525 * (1 - 0.23 / 26) * 1.025;
        assertThat(track.periods().stream().mapToDouble(Period::wealth).toArray())
                .containsExactly(new double[] {1.089, 0.96525, last}, within(1e-9));
        assertThat(track.turnover()).isCloseTo(1 + 23.0 / 26, within(1e-9));
        assertThat(track.costs()).isCloseTo(1 - 0.99 * (1 - 0.23 / 26), within(1e-9));
        assertThat(track.maxDrawdown()).isCloseTo(1.25 / 11, within(1e-9));
        // The gains 0.089, -0.1136364 and 0.0159327 have the mean -0.0029012 and the deviation 0.1026227.
        assertThat(track.sharpeRatio()).isCloseTo(-0.028271, within(1e-6));
        assertThat(track.periods().stream().mapToDouble(Period::valueAtRisk).toArray())
                .containsExactly(new double[] {-0.075, -1.4 / 11, -0.3125}, within(1e-9));
        assertThat(track.periods()).extracting(Period::exceeds).containsExactly(false, true, true);
    }

    @Test
    void equalWeightsDriftToo() {
        // (0.5, 0.5) becomes (0.6, 0.4), then (0.45, 0.6), then (0.495, 0.6).
        assertThat(Backtest.rolling(FOUR_ROWS, 1).every(9).equalWeights().finalWealth())
                .isCloseTo(1.095, within(1e-12));
    }

    @Test
    void changingLaterRowsChangesNoEarlierPosition() {
        double[][] returns = Markets.returns(1, 60, 4);
        double[][] changed = returns.clone();
        System.arraycopy(Markets.returns(2, 20, 4), 0, changed, 40, 20);
        for (Function<Scenarios, Backtest> design : List.<Function<Scenarios, Backtest>>of(
                rows -> Backtest.rolling(rows, 20), rows -> Backtest.growing(rows, 20))) {
            List<TrackRecord> tracks = List.of(history(returns), history(changed)).stream()
                    .map(rows -> design.apply(rows)
                            .withCost(0.001)
                            .run(Problem.over(rows).minimize(cvar(0.8).minus(meanGain()))))
                    .toList();
            // The decision at the start of the first changed row is the 21st.
            assertThat(tracks.get(1).rebalances().subList(0, 21))
                    .isEqualTo(tracks.get(0).rebalances().subList(0, 21));
            assertThat(tracks.get(1).periods().get(20).valueAtRisk())
                    .isEqualTo(tracks.get(0).periods().get(20).valueAtRisk());
            assertThat(tracks.get(1).rebalances()).isNotEqualTo(tracks.get(0).rebalances());
        }
    }

    @Test
    void turnoverCountsFromTheDriftedPositions() {
        Scenarios rows = history(Markets.returns(1, 40, 4))
                .withInstruments(Instruments.numbered(4).withNumbers("position", 0, 0, 0, 1));
        TrackRecord track = Backtest.rolling(rows, 20)
                .every(5)
                .run(Problem.over(rows).minimize(cvar(0.8)).subjectTo(turnover().atMost(0.1)));
        assertThat(track.rebalances()).allMatch(step -> Math.abs(step.turnover() - 0.1) < 1e-8);
    }

    @Test
    void aFailedSolveKeepsThePositionsAndCashEarnsTheRiskFreeRate() {
        TrackRecord track = Backtest.rolling(FOUR_ROWS, 1)
                .withRiskFree(0.01)
                .run(Problem.over(FOUR_ROWS).subjectTo(meanGain().atLeast(9)));
        assertThat(track.rebalances()).extracting(Rebalance::status).containsOnly(Status.INFEASIBLE);
        assertThat(track.finalWealth()).isCloseTo(1.030301, within(1e-12));
    }

    @Test
    void ruinEndsTheRecord() {
        TrackRecord track = Backtest.rolling(FOUR_ROWS, 1)
                .run(Problem.over(FOUR_ROWS).maximize(meanGain()).bounds(-5, 6));
        assertThat(track.periods()).hasSize(2);
        assertThat(track.maxDrawdown()).isEqualTo(1);
        assertThatThrownBy(() ->
                        Backtest.rolling(history(new double[][] {{1}, {-3}}), 1).equalWeights())
                .hasMessageContaining("no simple return");
    }

    @Test
    void kupiecsStatisticIsTheLikelihoodRatio() {
        double ratio = Math.pow(0.99 / 0.972, 243) * Math.pow(0.01 / 0.028, 7);
        assertThat(new Kupiec(0.99, 250, 7).statistic()).isCloseTo(-2 * Math.log(ratio), within(1e-10));
        // erfc(sqrt(-250 ln 0.99))
        assertThat(new Kupiec(0.99, 250, 0).pValue()).isCloseTo(0.0249815, within(1e-6));
    }
}
