package dev.tailcraft.cli.command;

import dev.tailcraft.language.setting.Key;
import java.util.ArrayList;
import java.util.List;

/** The program's commands. A new one is a class and a word here. */
public final class Commands {
    private Commands() {}

    /** The commands, in the order of the help. */
    public static List<Command> all() {
        return List.of(new Measure(), new Optimize(), new Regress(), new Simulate(), new Convert(), new Export());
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
