package dev.tailcraft.solver;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Distances;
import dev.tailcraft.form.Program;
import dev.tailcraft.kernel.Vectors;
import java.util.List;

/** Turns the interior-point method's answer, which is never quite on a bound, into positions without dust. */
final class Tidying {
    private static final double DUST = 1e-12;
    private static final int SWEEPS = 4;

    private Tidying() {}

    /**
     * Moves variables onto the bounds and kinks that they are near, and then restores the equalities.
     *
     * @param near a distance to a bound, in units, that counts as none
     */
    static void tidy(Program program, double[] x, double[] units, double near) {
        boolean[] settled = new boolean[x.length];
        List<Distances> kinked = program.forms()
                .filter(form -> form instanceof Distances distances && distances.power() == 1)
                .map(Distances.class::cast)
                .toList();
        for (int i = 0; i < x.length; i++) {
            double least = program.lower()[i];
            double most = program.upper()[i];
            double reach = Math.max(near, DUST) * units[i];
            double rest = x[i] - least <= most - x[i] ? least : most;
            if (!(Math.abs(x[i] - rest) <= reach) && x[i] > least && x[i] < most) {
                rest = Math.abs(x[i]) <= Math.min(reach, 10 * DUST * units[i]) ? 0 : Double.NaN;
                for (Distances form : kinked) {
                    boolean onKink = i < form.weights().length
                            && form.weights()[i] > 0
                            && Math.abs(x[i] - form.centres()[i]) <= Math.min(reach, 1e3 * DUST * units[i]);
                    rest = onKink ? form.centres()[i] : rest;
                }
            }
            settled[i] = rest >= least && rest <= most;
            x[i] = settled[i] ? rest : x[i];
        }
        restore(program, x, settled);
    }

    /** Projects onto each equality in turn, moving a variable in proportion to its size and its room. */
    static void restore(Program program, double[] x, boolean[] settled) {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (Program.Limit limit : program.limits()) {
                if (limit.equality()) {
                    project(limit.sum().affine(), program, x, settled);
                }
            }
        }
    }

    private static void project(Affine row, Program program, double[] x, boolean[] settled) {
        int[] indices = row.indices();
        double[] moves = Vectors.of(indices.length, k -> {
            int i = indices[k];
            double room = Math.min(Math.abs(x[i]), Math.min(x[i] - program.lower()[i], program.upper()[i] - x[i]));
            return settled[i] ? 0 : room * Math.signum(row.coefficients()[k]);
        });
        double length = -row.at(x) / Vectors.dot(moves, row.coefficients());
        for (int k = 0; Math.abs(length) <= 1 && k < indices.length; k++) {
            int i = indices[k];
            x[i] = Math.max(program.lower()[i], Math.min(program.upper()[i], x[i] + length * moves[k]));
        }
    }
}
