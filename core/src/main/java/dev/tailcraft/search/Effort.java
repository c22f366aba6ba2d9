package dev.tailcraft.search;

import dev.tailcraft.discrete.DiscreteProgram;
import dev.tailcraft.discrete.Jump;
import dev.tailcraft.form.Rows;
import dev.tailcraft.solver.Outcome;
import java.util.stream.Stream;

/** Work done, estimated from counts so that it is the same on every run. The unit is roughly a second of one core. */
final class Effort {
    private final double pass;
    private double spent;

    Effort(DiscreteProgram program) {
        double rows = Stream.concat(
                        program.skeleton().forms().flatMap(form -> form.allRows().stream()),
                        program.jumps(Jump.OverEvents.class).stream()
                                .map(jump -> jump.events().rows()))
                .mapToDouble(Rows::count)
                .sum();
        pass = 1e-9 * (5e4 + rows * (50 + 0.3 * program.positions()) + 300.0 * program.positions());
    }

    void add(Outcome.Work work) {
        double columns = work.mostColumns();
        double iteration =
                1e4 + work.widestBand() * (60 + 2 * columns + columns * columns / 50) + Math.pow(columns, 3) / 30;
        spent += (work.rounds() + 1) * pass + 1e-9 * work.iterations() * iteration;
    }

    void addPass() {
        spent += pass / 2;
    }

    double spent() {
        return spent;
    }
}
