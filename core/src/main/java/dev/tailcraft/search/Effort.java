package dev.tailcraft.search;

import dev.tailcraft.discrete.DiscreteProgram;
import dev.tailcraft.discrete.Jump;
import dev.tailcraft.form.Rows;
import java.util.stream.Stream;

/** Work done, estimated from counts so that it is the same on every run. The unit is roughly a second of one core. */
final class Effort {
    private final int positions;
    private final double rows;
    private final double pass;
    private double spent;

    Effort(DiscreteProgram program) {
        positions = program.positions();
        rows = Stream.concat(
                        program.skeleton().forms().flatMap(form -> form.allRows().stream()),
                        program.jumps(Jump.OverEvents.class).stream()
                                .map(jump -> jump.events().rows()))
                .mapToDouble(Rows::count)
                .sum();
        pass = 1e-9 * (3e4 + rows * (30 + 0.2 * Math.min(positions, 500)) + 400.0 * positions);
    }

    /** Adds a convex solve, whose dense matrices are about as wide as its answer has variables off their bounds. */
    void addSolve(int iterations, int loose) {
        double columns = Math.min(positions, 20 + 1.3 * loose);
        double band = Math.min(rows, 6 * columns + rows / 50);
        double iteration = 1e4 + band * (60 + 2 * columns + columns * columns / 50) + Math.pow(columns, 3) / 30;
        spent += (2 + iterations / 15.0) * pass + 1e-9 * iterations * iteration;
    }

    void addPass() {
        spent += pass / 2;
    }

    double spent() {
        return spent;
    }
}
