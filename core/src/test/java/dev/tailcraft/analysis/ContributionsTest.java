package dev.tailcraft.analysis;

import static dev.tailcraft.Functions.cdar;
import static dev.tailcraft.Functions.cvar;
import static dev.tailcraft.Functions.cvarDev;
import static dev.tailcraft.Functions.evar;
import static dev.tailcraft.Functions.gross;
import static dev.tailcraft.Functions.mad;
import static dev.tailcraft.Functions.meanGain;
import static dev.tailcraft.Functions.regret;
import static dev.tailcraft.Functions.semidev;
import static dev.tailcraft.Functions.std;
import static dev.tailcraft.Functions.var;
import static dev.tailcraft.Functions.variance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tailcraft.Bounds;
import dev.tailcraft.Expression;
import dev.tailcraft.Loss;
import dev.tailcraft.Portfolio;
import dev.tailcraft.Problem;
import dev.tailcraft.Quantity;
import dev.tailcraft.analysis.Contributions.Part;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ContributionsTest {
    private static final Scenarios MARKET = Markets.smooth(1, 303, 4);
    private static final Portfolio BOOK = Portfolio.of(
            MARKET.withInstruments(Instruments.numbered(4)
                    .withTexts("sector", List.of("a", "b", "a", ""))
                    .withNumbers("value", 10, 20, 30, 40)),
            0.5,
            -0.2,
            0.7,
            0.3);

    static List<Quantity> figures() {
        return List.of(
                cvar(0.9),
                variance(),
                semidev().plus(gross()),
                cdar(0.8),
                evar(0.9),
                regret(0.01),
                cvar(0.9).plus(mad().of(Loss.in("other", Markets.smooth(2, 40, 4)))),
                meanGain().over(std()));
    }

    @ParameterizedTest
    @MethodSource("figures")
    void marginalsAreFiniteDifferencesAndClosingIsMeasuredAnew(Quantity figure) {
        Contributions contributions = Contributions.of(BOOK, figure);
        for (List<Trade> trades : List.of(Trade.instruments(BOOK), Trade.groups(BOOK, "sector"))) {
            List<Part> parts = contributions.by(trades, Progress.NONE);
            double sum = contributions.remainder();
            for (int k = 0; k < parts.size(); k++) {
                Trade trade = trades.get(k);
                Part part = parts.get(k);
                double perScale =
                        (trade.appliedTo(BOOK, trade.held() * (1 + 1e-6)).measure(figure)
                                        - trade.appliedTo(BOOK, trade.held() * (1 - 1e-6))
                                                .measure(figure))
                                / 2e-6;
                assertThat(part.marginal() * part.exposure()).isCloseTo(perScale, within(1e-8));
                assertThat(part.contribution()).isCloseTo(perScale / (figure.equals(variance()) ? 2 : 1), within(1e-8));
                assertThat(part.closing())
                        .isCloseTo(trade.appliedTo(BOOK, 0).measure(figure) - contributions.total(), within(1e-12));
                sum += part.contribution();
            }
            assertThat(sum).isCloseTo(contributions.total(), within(1e-12));
        }
    }

    @Test
    void valueAtRiskAddsUpAndRegretDoesNot() {
        Contributions quantile = Contributions.of(BOOK, var(0.95));
        assertThat(quantile.by("sector")).extracting(Part::name).containsExactly("a", "b", "(blank)");
        assertThat(quantile.byInstrument().stream()
                        .mapToDouble(Part::contribution)
                        .sum())
                .isCloseTo(quantile.total(), within(1e-14));
        Contributions excess = Contributions.of(BOOK, regret(0.01));
        assertThat(excess.addsUp()).isFalse();
        assertThat(excess.remainder()).isNegative();
    }

    @Test
    void betasUnderTheStandardDeviationAreTheClassicalOnes() {
        double[] market = BOOK.losses();
        double mean = -BOOK.measure(meanGain());
        List<Beta> betas = Beta.against(BOOK, std(), 0);
        for (int i = 0; i < 4; i++) {
            double[] own = MARKET.column(i);
            double covariance = 0;
            for (int j = 0; j < own.length; j++) {
                covariance += own[j] * (market[j] - mean) / own.length;
            }
            assertThat(betas.get(i).beta()).isCloseTo(covariance / BOOK.measure(variance()), within(1e-12));
        }
    }

    @Test
    void againstTheMasterFundNoInstrumentHasAlpha() {
        Scenarios scenarios = Markets.smooth(4, 4000, 4);
        for (Expression deviation : List.of(std(), semidev(), cvarDev(0.8))) {
            Portfolio fund = Problem.over(scenarios)
                    .maximize(meanGain().minus(0.0005).over(deviation))
                    .bounds(Bounds.NONE)
                    .solve()
                    .portfolio();
            // CVaR has a corner at the fund, so its gradient is right only to the weight of a few scenarios.
            assertThat(Beta.against(fund, deviation, 0.0005)).allMatch(beta -> Math.abs(beta.alpha()) < 3e-5);
        }
        assertThatThrownBy(() -> Beta.against(BOOK, cvar(0.9), 0)).hasMessageContaining("need a deviation");
    }
}
