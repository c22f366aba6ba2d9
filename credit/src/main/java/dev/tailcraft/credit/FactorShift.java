package dev.tailcraft.credit;

/** How {@link Sampler#TWO_STEP} approximates the chance of exceeding the tuned loss when it shifts the factors. */
public enum FactorShift {
    /** Given the factors, the loss equals its mean. */
    CONSTANT,
    /** Given the factors, the loss is normal. */
    NORMAL,
    /** Chernoff's bound stands for the chance. */
    TAIL_BOUND
}
