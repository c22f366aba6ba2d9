package dev.tailcraft.analysis;

import dev.tailcraft.Status;

/**
 * The best position in one trade while the rest of the book stays as it is. Of equally good positions, it is the one
 * nearest to the present.
 *
 * @param status optimal if no position is better; feasible if a search found it without proof; unbounded if ever larger
 *     trades keep improving the objective; infeasible if no position meets the constraints
 * @param position in the trade's units. If unbounded, infinite with the sign of the improving direction; if there is
 *     none, NaN
 * @param value the objective at the position; NaN unless the status has positions
 */
public record Hedge(Trade trade, Status status, double position, double value) {}
