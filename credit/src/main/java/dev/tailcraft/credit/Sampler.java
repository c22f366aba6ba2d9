package dev.tailcraft.credit;

/** How a {@link Simulation} draws its scenarios. Each is unbiased; they differ in where they are precise. */
public enum Sampler {
    /** Independent, equally likely draws from the model. */
    CRUDE,
    /**
     * Glasserman and Li's factor shift and exponential twist, with one draw in 25 left untilted. Precise at and beyond
     * the tuned loss, and coarse for the body of the distribution or for very different positions.
     */
    TWO_STEP,
    /**
     * Quasi-random draws from a proposal fitted to the tail, mixed with a tenth from the model itself. No likelihood
     * ratio exceeds ten, so the mean, the body and other positions can be measured too.
     */
    IMPORTANCE
}
