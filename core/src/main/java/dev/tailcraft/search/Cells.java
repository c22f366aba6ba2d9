package dev.tailcraft.search;

import dev.tailcraft.discrete.Box;
import dev.tailcraft.discrete.DiscreteProgram;
import dev.tailcraft.discrete.Jump;
import dev.tailcraft.discrete.Mixture;
import java.util.List;

/** The ranges of a position over which no count gets worse: nothing, or one side from a buy-in size upward. */
final class Cells {
    private final DiscreteProgram program;
    private final Box bounds;
    private final List<Jump.Count> counts;
    /** Whether holding an instrument can be a gain in itself, so that a position must not fade to nothing. */
    private final boolean rewarded;

    Cells(DiscreteProgram program) {
        this.program = program;
        this.bounds = program.box();
        this.counts = program.jumps(Jump.Count.class);
        this.rewarded = program.mixtures().stream()
                .flatMap(mixture -> mixture.uses().stream())
                .anyMatch(use -> use.weight() < 0);
    }

    /** The box of the cells in which some positions lie. */
    Box around(double[] x) {
        Box box = bounds.copy();
        for (int i = 0; i < program.positions(); i++) {
            place(box, i, x[i]);
        }
        return box;
    }

    /** Confines one variable to the cell of a position that its bounds allow. */
    void place(Box box, int i, double position) {
        double least = bounds.lower()[i];
        double most = bounds.upper()[i];
        for (Jump.Count count : counts) {
            if (count.charges()[i] == 0) {
                continue;
            }
            double floor = count.covers(position) && count.charge(i, position) == 0 ? count.below() : 0;
            floor = Math.max(floor, rewarded ? program.lots().sizes()[i] : 0);
            if (count.covers(position) && floor > 0) {
                double whole = program.lots().above(i, floor);
                least = position > 0 ? Math.max(least, Math.min(whole, most)) : least;
                most = position < 0 ? Math.min(most, Math.max(-whole, least)) : most;
            } else if (count.charge(i, position) == 0) {
                least = count.shorts() ? Math.max(least, Math.min(0, most)) : least;
                most = count.longs() ? Math.min(most, Math.max(0, least)) : most;
            }
        }
        box.set(i, least, most);
    }

    /** The least position on a side that clears every buy-in, or NaN if the bounds allow none. */
    double entry(int i, double side) {
        double size = Math.max(Double.MIN_NORMAL, program.lots().sizes()[i]);
        for (Jump.Count count : counts) {
            if (count.covers(side) && count.charges()[i] != 0 && Double.isFinite(count.below())) {
                size = Math.max(size, program.lots().above(i, count.below()));
            }
        }
        double position = Math.copySign(size, side);
        return bounds.allows(i, position) ? position : Double.NaN;
    }

    /** By how much a mixture's counts change when one position does. */
    static double change(Mixture mixture, int i, double from, double to) {
        double change = 0;
        for (Mixture.Use use : mixture.uses()) {
            if (use.jump() instanceof Jump.Count count) {
                change += use.weight() * (count.charge(i, to) - count.charge(i, from));
            }
        }
        return change;
    }
}
