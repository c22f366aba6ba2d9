package dev.tailcraft.language.setting;

import java.nio.file.Path;

/** The settings of work on a table that holds no scenarios. Each key's description is its documentation. */
public final class DataKeys {
    /** All of them. */
    public static final Topic TOPIC = new Topic("Data");

    public static final Key<Path> DATA =
            TOPIC.one("data", Types.INPUT, "A table whose numbers are taken as they stand.");
    public static final Key<String> RESPONSE = TOPIC.one("response", Types.text("COLUMN"), "The column to explain.");
    public static final Key<Boolean> NO_INTERCEPT = TOPIC.toggle("no-intercept", "Fit through the origin.");

    private DataKeys() {}
}
