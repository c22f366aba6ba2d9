package dev.tailcraft.language.setting;

import java.nio.file.Path;
import java.util.List;

/**
 * One setting, which is both the flag {@code --name} and the key {@code name} of a problem file.
 *
 * @param <T> the type of its values
 */
public final class Key<T> {
    /** How many values a setting takes, and whether they have names. */
    public enum Form {
        /** True or false; the flag alone means true. */
        SWITCH,
        /** One value. */
        ONE,
        /** Any number of values: a repeated flag, or a list. */
        LIST,
        /** Like a list, but a value may have a name: {@code name: value}. */
        LABELLED,
        /** Values that each have a name: a repeated flag {@code NAME=VALUE}, or a map. */
        MAP
    }

    /** What a setting's values are, where that matters beyond their type. */
    public enum Content {
        /** Nothing of the following. */
        OTHER,
        /** Files that are read, which no output may replace. */
        INPUT,
        /** Files that are written. */
        OUTPUT,
        /** Text in the expression language. A credit simulation is tuned to the tail levels in it. */
        EXPRESSION,
        /** Settings of their own. */
        SETTINGS
    }

    /** Turns text into a value. Paths are relative to the folder. */
    interface Reader<T> {
        T read(String text, Path folder);
    }

    /** A kind of value: its placeholder in help, how it is read, and the words it is limited to, if any. */
    record Type<T>(String label, Content content, List<String> choices, Reader<T> reader) {}

    private final String name;
    private final Form form;
    private final Type<T> type;
    private final String description;

    Key(String name, Form form, Type<T> type, String description) {
        this.name = name;
        this.form = form;
        this.type = type;
        this.description = description;
    }

    /** The key in a problem file, which is the flag without its dashes. */
    public String name() {
        return name;
    }

    /** How many values it takes. */
    public Form form() {
        return form;
    }

    /** What its values are. */
    public Content content() {
        return type.content();
    }

    /** The placeholder for a value in help, such as {@code FILE}. */
    public String label() {
        return type.label();
    }

    /** The words that it accepts; empty if it is not limited to a few. */
    public List<String> choices() {
        return type.choices();
    }

    /** What it does, in a sentence or two. */
    public String description() {
        return description;
    }

    /** Whether it can be given several times. */
    public boolean repeats() {
        return form != Form.SWITCH && form != Form.ONE;
    }

    T read(String text, Path folder) {
        return type.reader().read(text, folder);
    }

    /** The flag, such as {@code --bounds}. */
    @Override
    public String toString() {
        return "--" + name;
    }
}
