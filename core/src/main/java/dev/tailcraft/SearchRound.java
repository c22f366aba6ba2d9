package dev.tailcraft;

/**
 * One portfolio on the way to the solution of a problem that is not convex.
 *
 * @param step what found it, such as {@code start}, {@code round 3} or {@code local search}
 * @param var the problem's first VaR function there; NaN if it has none
 * @param cvar CVaR of the same loss at the same level; NaN if there is no VaR function
 */
public record SearchRound(String step, double objective, double var, double cvar) {}
