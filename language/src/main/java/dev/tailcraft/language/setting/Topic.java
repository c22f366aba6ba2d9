package dev.tailcraft.language.setting;

import dev.tailcraft.language.setting.Key.Form;
import java.util.ArrayList;
import java.util.List;

/** Settings that belong together, as under one heading of the help. */
public final class Topic {
    private final String heading;
    private final List<Key<?>> keys = new ArrayList<>();

    Topic(String heading) {
        this.heading = heading;
    }

    /** What the settings are about. */
    public String heading() {
        return heading;
    }

    /** The settings, in the order in which to present them. */
    public List<Key<?>> keys() {
        return List.copyOf(keys);
    }

    Key<Boolean> toggle(String name, String description) {
        return add(name, Form.SWITCH, Types.TRUTH, description);
    }

    <T> Key<T> one(String name, Key.Type<T> type, String description) {
        return add(name, Form.ONE, type, description);
    }

    <T> Key<T> add(String name, Form form, Key.Type<T> type, String description) {
        Key<T> key = new Key<>(name, form, type, description);
        keys.add(key);
        return key;
    }
}
