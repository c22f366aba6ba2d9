package dev.tailcraft.language.meaning;

import dev.tailcraft.Loss;
import dev.tailcraft.input.Notes;
import dev.tailcraft.scenario.Instruments;
import java.util.Map;

/** What the names in an expression can stand for. */
public record Scope(Instruments instruments, Map<String, Loss> sets, Map<String, Double> constants, Notes notes) {
    /** The name of the positions. */
    static final String X = "x";
    /** The column that conditions find the instruments' names in. */
    static final String NAME = "name";

    boolean hasColumn(String name) {
        return instruments.hasColumn(name) || name.equalsIgnoreCase(Instruments.POSITION);
    }
}
