package dev.tailcraft.function;

import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Rows;
import dev.tailcraft.input.InputException;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.RowSource;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The scenarios that give functions their meaning, and what has been derived from them so far. */
public final class Context {
    private final Scenarios own;
    private final Map<Argument.Source, Scenarios> sets = new HashMap<>();
    private final Map<Scenarios, double[]> weights = new HashMap<>();

    public Context(Scenarios own) {
        this.own = own;
    }

    public Scenarios scenarios() {
        return own;
    }

    public Instruments instruments() {
        return own.instruments();
    }

    /** The random loss that an argument stands for. */
    public synchronized RandomLoss resolve(Argument argument) {
        Scenarios scenarios = sets.computeIfAbsent(argument.source(), this::scenariosOf);
        return new RandomLoss(
                new Rows(scenarios, argument.sign(), Affine.ZERO),
                weights.computeIfAbsent(scenarios, Scenarios::weights),
                false);
    }

    private Scenarios scenariosOf(Argument.Source source) {
        if (source instanceof Argument.Named named) {
            try {
                return named.scenarios().selectInstruments(instruments().names());
            } catch (InputException e) {
                throw e.at("Scenario set \"" + named.name() + "\" must cover every instrument");
            }
        }
        return source instanceof Argument.Own
                ? own
                : Scenarios.stream(instruments(), new Identity(instruments().count()));
    }

    private record Identity(int rows) implements RowSource {
        @Override
        public int columns() {
            return rows;
        }

        @Override
        public int blockRows() {
            return 1;
        }

        @Override
        public void read(int block, double[] into) {
            Arrays.fill(into, 0, rows, 0);
            into[block] = 1;
        }
    }
}
