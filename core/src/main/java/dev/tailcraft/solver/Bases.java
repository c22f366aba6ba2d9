package dev.tailcraft.solver;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Program;
import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;
import java.util.List;

/** For each variable, the size of a move that matters as much as the same move of any other. */
final class Bases {
    private Bases() {}

    /**
     * Equilibrates the columns. A variable that no linear limit holds, such as a shift in units of loss, is then sized
     * against those that one does.
     *
     * @param slopes by row, the size of each variable's slope
     */
    static double[] of(Program program, List<Affine> slopes) {
        double[] strongest = new double[program.variables()];
        for (Affine row : slopes) {
            strengthen(strongest, row, Vectors.largestMagnitude(row.coefficients()));
        }
        boolean[] held = new boolean[strongest.length];
        program.limits().stream()
                .filter(limit -> limit.sum().isLinear())
                .flatMapToInt(limit -> Arrays.stream(limit.sum().affine().indices()))
                .forEach(i -> held[i] = true);
        double[] relative = new double[strongest.length];
        for (Affine row : slopes) {
            int[] indices = row.indices();
            double largest = Vectors.largestMagnitude(Vectors.of(
                    indices.length, k -> held[indices[k]] ? row.coefficients()[k] / strongest[indices[k]] : 0));
            if (largest > 0) {
                strengthen(relative, row, largest);
            }
        }
        return Vectors.of(
                strongest.length,
                i -> !held[i] && relative[i] > 0 ? 1 / relative[i] : strongest[i] > 0 ? 1 / strongest[i] : 1);
    }

    private static void strengthen(double[] strongest, Affine row, double largest) {
        for (int k = 0; k < row.indices().length; k++) {
            int i = row.indices()[k];
            strongest[i] = Math.max(strongest[i], row.coefficients()[k] / largest);
        }
    }
}
