package dev.tailcraft.cli.command;

import dev.tailcraft.language.setting.Key;
import dev.tailcraft.language.setting.Keys;
import dev.tailcraft.language.setting.ProblemKeys;
import dev.tailcraft.language.setting.ResultKeys;
import java.util.ArrayList;
import java.util.List;

/** The program's commands. A new one is a class and a word here. */
public final class Commands {
    /** What says where a result goes. */
    static final List<Key<?>> OUTPUTS = List.of(ResultKeys.JSON, ResultKeys.OUT, ResultKeys.REPORT);

    private Commands() {}

    /** The commands, in the order of the help. */
    public static List<Command> all() {
        return List.of(
                new Measure(),
                new Optimize(),
                new Contribute(),
                new FindHedges(),
                new TraceFrontier(),
                new Validate(),
                new RunBacktest(),
                new Regress(),
                new Simulate(),
                new Convert(),
                new Export());
    }

    /** The settings of a command that solves a problem, with some more. */
    static List<Key<?>> solving(Key<?>... more) {
        return keys(keys(Keys.ofScenarios(), ProblemKeys.TOPIC.keys(), ResultKeys.SHOW, ResultKeys.LET), OUTPUTS, more);
    }

    /** A list of settings with some more. */
    static List<Key<?>> keys(List<Key<?>> first, Key<?>... more) {
        return keys(first, List.of(), more);
    }

    /** Two lists of settings with some more. */
    static List<Key<?>> keys(List<Key<?>> first, List<Key<?>> second, Key<?>... more) {
        List<Key<?>> keys = new ArrayList<>(first);
        keys.addAll(second);
        keys.addAll(List.of(more));
        return keys;
    }
}
