package dev.tailcraft.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    /** Returns whether an answer was given. */
    private static boolean check(long digits, int scale) {
        double quick = Decimals.nearest(digits, scale);
        String text = Long.toUnsignedString(digits) + "e" + -scale;
        if (!Double.isNaN(quick) && quick != Double.parseDouble(text)) {
            throw new AssertionError(text + " gave " + quick);
        }
        return !Double.isNaN(quick);
    }

    @Test
    void agreesWithTheJdkAndSeldomGivesUp() {
        Random random = new Random(1);
        int answered = 0;
        for (int trial = 0; trial < 100_000; trial++) {
            answered += check(random.nextLong() >>> random.nextInt(64), random.nextInt(48)) ? 1 : 0;
        }
        assertThat(answered).isGreaterThan(98_000);
    }

    @Test
    void agreesAroundHalfwayPointsAndPowersOfTwo() {
        Random random = new Random(2);
        int answered = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            double above = Math.scalb(trial % 8 == 0 ? 1 : 1 + random.nextDouble(), random.nextInt(140) - 80);
            BigDecimal halfway = new BigDecimal(above)
                    .add(new BigDecimal(Math.nextDown(above)))
                    .divide(BigDecimal.valueOf(2))
                    .round(new MathContext(17 + trial % 3, RoundingMode.DOWN));
            for (int step = -1; step <= 2; step++) {
                answered += check(halfway.unscaledValue().longValue() + step, halfway.scale()) ? 1 : 0;
            }
        }
        assertThat(answered).isGreaterThan(40_000);
    }
}
