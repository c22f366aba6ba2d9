package dev.tailcraft.function;

import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;

/** A confidence level such as 0.95, strictly between 0 and 1. */
public record Confidence(double level) {
    public Confidence {
        if (!(level > 0 && level < 1)) {
            String remedy = level > 1 && level < 100
                    ? "Write " + Wording.number(level / 100, 12) + "."
                    : level == 1 || level == 100
                            ? "Write a level below 1, or use max_loss for the worst case."
                            : "Write a number between 0 and 1, such as 0.95.";
            throw new InputException(Wording.number(level) + " is not a confidence level. " + remedy);
        }
    }

    /** The probability beyond the level. */
    public double tail() {
        return 1 - level;
    }

    @Override
    public String toString() {
        return Wording.number(level);
    }
}
