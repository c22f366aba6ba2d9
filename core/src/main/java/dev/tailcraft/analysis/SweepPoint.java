package dev.tailcraft.analysis;

import dev.tailcraft.Problem;
import dev.tailcraft.Solution;

/**
 * One solve of a series.
 *
 * @param target the floor on a frontier's reward, or the value of a swept parameter
 * @param problem the problem at that target
 * @param seconds how long its solve took
 */
public record SweepPoint(double target, Problem problem, Solution solution, double seconds) {}
