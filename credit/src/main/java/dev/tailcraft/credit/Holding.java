package dev.tailcraft.credit;

import dev.tailcraft.credit.engine.Payoffs.Recovery;

/**
 * One row of the book, valued in the reporting currency.
 *
 * @param value today's value
 * @param base the value at the horizon if the obligor keeps its rating
 * @param losses by state, against {@code base}, at the mean recovery
 * @param recoverable the amount that the recovery rate applies to; negative for protection bought
 * @param premium what is paid up to the horizon in every state
 * @param exchangeRate units of the reporting currency for one of the instrument's
 */
record Holding(
        double value,
        double base,
        double[] losses,
        double recoverable,
        Recovery recovery,
        double premium,
        double exchangeRate) {}
