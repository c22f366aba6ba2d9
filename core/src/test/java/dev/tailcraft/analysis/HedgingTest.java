package dev.tailcraft.analysis;

import static dev.tailcraft.Functions.cardinality;
import static dev.tailcraft.Functions.cdar;
import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.cvarDev;
import static dev.tailcraft.Functions.cvarLower;
import static dev.tailcraft.Functions.gross;
import static dev.tailcraft.Functions.logUtility;
import static dev.tailcraft.Functions.maxLoss;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.meanLoss;
import static dev.tailcraft.Functions.position;
import static dev.tailcraft.Functions.probExceed;
import static dev.tailcraft.Functions.regret;
import static dev.tailcraft.Functions.semidev;
import static dev.tailcraft.Functions.std;
import static dev.tailcraft.Functions.sum;
import static dev.tailcraft.Functions.twoTailVar;
import static dev.tailcraft.Functions.var;
import static dev.tailcraft.Functions.varDev;
import static dev.tailcraft.Functions.variance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailcraft.Bounds;
import dev.tailcraft.Budget;
import dev.tailcraft.Expression;
import dev.tailcraft.Loss;
import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Solution;
import dev.tailcraft.Status;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.NormalModel;
import dev.tailcraft.scenario.Scenarios;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HedgingTest {
    private static final int SEEDS = Integer.getInteger("seeds", 15);

    static List<Expression> quantileSums() {
        return List.of(
                var(0.8),
                varDev(0.9),
                twoTailVar(0.75),
                var(0.8).of(Loss.OWN.negated()),
                var(0.9).times(2).minus(var(0.6)).plus(sum().times(0.1)).plus(3),
                var(0.7).plus(meanLoss().times(2)));
    }

    static List<Expression> others() {
        return List.of(
                cvar(0.8),
                cvarDev(0.7).plus(gross().times(0.1)),
                maxLoss(),
                regret(1.5),
                std(),
                semidev(),
                probExceed(0.5));
    }

    @ParameterizedTest
    @MethodSource({"quantileSums", "others"})
    void noPointOfAFineGridBeatsTheBestHedge(Expression risk) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Portfolio book = Markets.awkward(seed);
            for (Hedge hedge : Hedging.minimizing(book, risk).bestOfEach()) {
                Trade trade = hedge.trade();
                String place = "seed " + seed + ": " + hedge;
                if (hedge.status() == Status.UNBOUNDED) {
                    double far = Math.copySign(1e6, hedge.position());
                    assertThat(trade.appliedTo(book, 2 * far).measure(risk))
                            .as(place)
                            .isLessThan(trade.appliedTo(book, far).measure(risk) - 1);
                    continue;
                }
                assertThat(hedge.status()).as(place).isEqualTo(Status.OPTIMAL);
                assertThat(trade.appliedTo(book, hedge.position()).measure(risk))
                        .as(place)
                        .isCloseTo(hedge.value(), within(1e-10));
                double least = Double.POSITIVE_INFINITY;
                for (int k = -150; k <= 150; k++) {
                    least = Math.min(
                            least, trade.appliedTo(book, 2 * Math.tan(k / 96.0)).measure(risk));
                }
                assertThat(least).as(place).isGreaterThan(hedge.value() - 1e-10);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("quantileSums")
    void theProfileIsExactAndItsLowestCornerIsTheBestHedge(Expression risk) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Portfolio book = Markets.awkward(seed);
            Hedging hedging = Hedging.of(hedged(book).minimize(risk).bounds(-4, 3));
            for (Hedge hedge : hedging.bestOfEach()) {
                TradeRiskProfile profile = hedging.profile(hedge.trade(), -4, 3);
                assertThat(profile.isExact()).isTrue();
                for (double position = -4; position <= 3; position += 0.13) {
                    assertThat(profile.at(position))
                            .isCloseTo(hedge.trade().appliedTo(book, position).measure(risk), within(1e-10));
                }
                double held = hedge.trade().held();
                assertThat(profile.points())
                        .as("seed %d: %s", seed, hedge)
                        .allMatch(corner -> corner.value() > hedge.value() - 1e-10)
                        .filteredOn(corner -> corner.value() < hedge.value() + 1e-14)
                        .allMatch(tie -> Math.abs(tie.position() - held) > Math.abs(hedge.position() - held) - 1e-9);
                assertThat(hedge.position()).isBetween(-4.0, 3.0);
            }
        }
    }

    @Test
    void manyScenariosGiveTheLowestCornerToo() {
        Portfolio book = Portfolio.current(Markets.smooth(3, 30_000, 4));
        Hedging hedging = Hedging.minimizing(book, var(0.99));
        for (Hedge hedge : hedging.bestOfEach()) {
            TradeRiskProfile profile = hedging.profile(hedge);
            assertThat(profile.points().stream()
                            .mapToDouble(TradeRiskProfile.Point::value)
                            .min()
                            .orElseThrow())
                    .isCloseTo(hedge.value(), within(1e-13));
            assertThat(profile.smoothedMinimum().value()).isCloseTo(hedge.value(), within(0.03 * hedge.value()));
        }
    }

    @Test
    void theLeastVarianceHedgeIsTheTextbookRatioOfTheModel() {
        Scenarios scenarios = NormalModel.of(
                        Instruments.named("stock", "future", "cash"),
                        new double[] {0.01, 0, 0.001},
                        new double[][] {{0.04, 0.018, 0}, {0.018, 0.01, 0}, {0, 0, 0}})
                .sample(50, 1);
        Hedging hedging = Hedging.minimizing(Portfolio.of(scenarios, 1, 0, 2), variance());
        List<Hedge> hedges = hedging.bestOfEach();
        assertThat(hedges.get(0).position()).isCloseTo(0, within(1e-10));
        assertThat(hedges.get(1).position()).isCloseTo(-1.8, within(1e-10));
        assertThat(hedges.get(1).value()).isCloseTo(0.04 - 0.018 * 1.8, within(1e-14));
        assertThat(hedges.get(2).position()).isEqualTo(2);
        assertThat(hedging.profile(hedges.get(1)).smoothedMinimum().position()).isCloseTo(-1.8, within(1e-3));
    }

    @Test
    void anInstrumentThatAlwaysGainsIsAnUnboundedHedge() {
        Portfolio book = Markets.awkward(6);
        for (Expression risk : List.of(var(0.9), cvar(0.9), cvarLower(0.9))) {
            Hedge hedge = Hedging.minimizing(book, risk).best(Trade.instrument(book, "x4"));
            assertThat(hedge.status()).isEqualTo(Status.UNBOUNDED);
            assertThat(hedge.position()).isEqualTo(Double.POSITIVE_INFINITY);
        }
    }

    @Test
    void ofEquallyGoodHedgesTheSmallestIsChosen() {
        Scenarios scenarios = Scenarios.ofLosses(Instruments.numbered(2), new double[][] {{10, -1}, {4, -1}, {0, 0}});
        Portfolio book = Portfolio.of(scenarios, 1, 0);
        Trade cover = Trade.instrument(book, "x2");
        assertThat(Hedging.minimizing(book, regret(2)).best(cover).position()).isCloseTo(8, within(1e-12));
        assertThat(Hedging.minimizing(book, var(0.9)).best(cover).position()).isCloseTo(10, within(1e-12));
        assertThat(Hedging.minimizing(book, probExceed(1)).best(cover).position())
                .isCloseTo(9, within(1e-12));
    }

    @Test
    void theLineSearchAgreesWithTheSolverWithinLimitsAndOutsideAFunctionsDomain() {
        Portfolio book = Portfolio.current(Markets.smooth(5, 200, 4));
        Problem capped = hedged(book).minimize(cvar(0.9)).subjectTo(meanGain().atLeast(0.003));
        for (Problem problem :
                List.of(capped, capped.minimize(cdar(0.8)), hedged(book).maximize(logUtility()))) {
            Hedging hedging = Hedging.of(problem);
            for (Hedge hedge : hedging.bestOfEach()) {
                Solution solved =
                        hedging.restrictedTo(List.of(hedge.trade().name())).solve();
                assertThat(hedge.value()).isCloseTo(solved.objective(), within(1e-8));
            }
        }
    }

    @Test
    void aBasketKeepsItsProportionsUnderAConstraintThatIsNotLinear() {
        Portfolio book = Portfolio.current(Markets.smooth(5, 200, 4));
        Trade spread = Trade.basket("spread", Map.of("x4", 2.0, "x1", -1.0));
        double cap = spread.appliedTo(book, 0.3).measure(std());
        Hedge hedge = Hedging.of(hedged(book).maximize(meanGain()).subjectTo(std().atMost(cap)))
                .best(spread);
        assertThat(hedge.position()).isCloseTo(0.3, within(1e-7));
    }

    @Test
    void aLimitThatTheTradeCannotMeetIsReported() {
        Portfolio book = Portfolio.current(Markets.smooth(5, 50, 4));
        List<Hedge> hedges = Hedging.of(
                        hedged(book).minimize(var(0.9)).subjectTo(position("x2").atLeast(0.5)))
                .bestOfEach();
        assertThat(hedges.get(0).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(hedges.get(1).position()).isGreaterThanOrEqualTo(0.5);
    }

    @Test
    void aFunctionWithoutStructureIsSearchedAndNotCalledOptimal() {
        Portfolio book = Portfolio.current(Markets.smooth(5, 50, 4));
        Hedge hedge = Hedging.minimizing(book, std().plus(cardinality())).best(Trade.instrument(book, "x3"));
        assertThat(hedge.status()).isEqualTo(Status.FEASIBLE);
        assertThat(hedge.position()).isZero();
    }

    @Test
    void hedgingTogetherLeavesTheRestAndBeatsEachAlone() {
        Portfolio book = Portfolio.current(Markets.smooth(8, 300, 4));
        Hedging hedging = Hedging.minimizing(book, cvar(0.9));
        Solution together = hedging.restrictedTo(List.of("x2", "x3")).solve();
        assertThat(together.positions()).containsEntry("x1", 0.25).containsEntry("x4", 0.25);
        assertThat(hedging.bestOfEach().subList(1, 3)).allMatch(alone -> together.objective() < alone.value());
    }

    private static Problem hedged(Portfolio book) {
        Instruments held = book.scenarios().instruments().withNumbers(Instruments.POSITION, book.toArray());
        return Problem.over(book.scenarios().withInstruments(held))
                .budget(Budget.NONE)
                .bounds(Bounds.NONE);
    }
}
