package dev.tailcraft;

import java.util.OptionalDouble;

/**
 * What minimising VaR costs. VaR ignores how bad the losses beyond it are, so its minimum stretches them, and it fits
 * the scenarios at hand more closely than CVaR's does.
 *
 * @param measure the objective's VaR function, such as {@code var(0.99)} or {@code var_dev(0.99)}
 * @param found the solution's tail
 * @param leastCvar that of the best portfolio found with CVaR in VaR's place
 */
public record TailComparison(String measure, double level, Tail found, Tail leastCvar) {
    /**
     * One portfolio's tail.
     *
     * @param var the VaR function
     * @param cvar CVaR of the same loss at the same level
     * @param freshVar the VaR function on as many new scenarios, if their source can draw them
     */
    public record Tail(double var, double cvar, double maxLoss, OptionalDouble freshVar) {}
}
