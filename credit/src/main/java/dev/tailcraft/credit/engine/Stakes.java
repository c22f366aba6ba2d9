package dev.tailcraft.credit.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The loss of the portfolio that a sampler is tuned to, by obligor and state, at the mean recovery.
 *
 * @param sure the loss that no state changes; every other figure here leaves it out
 */
record Stakes(int states, double[] losses, double sure) implements Serializable {
    int obligors() {
        return losses.length / states;
    }

    double of(int obligor, int state) {
        return losses[obligor * states + state];
    }

    /** The loss from the moves drawn so far. */
    double of(Draw draw) {
        double loss = 0;
        for (int move = 0; move < draw.moves; move++) {
            loss += of(draw.movers[move], draw.endStates[move]);
        }
        return loss;
    }

    /** The most that one obligor can gain or lose. */
    double size(int obligor) {
        double size = 0;
        for (int k = 0; k < states; k++) {
            size = Math.max(size, Math.abs(of(obligor, k)));
        }
        return size;
    }

    /** The expected number of obligors that cause a loss. */
    double expectedLosers(Obligors obligors) {
        return IntStream.range(0, losses.length)
                .filter(at -> losses[at] > 0)
                .mapToDouble(at -> obligors.probabilities[at / states][at % states])
                .sum();
    }

    double largest() {
        return Arrays.stream(losses).map(Math::abs).max().orElse(0);
    }

    /** The loss when every obligor ends in its worst state ({@code sign} 1) or its best (-1). */
    double extreme(int sign) {
        return sign
                * IntStream.range(0, obligors())
                        .mapToDouble(i -> Arrays.stream(losses, i * states, (i + 1) * states)
                                .map(loss -> sign * loss)
                                .max()
                                .orElse(0))
                        .sum();
    }
}
