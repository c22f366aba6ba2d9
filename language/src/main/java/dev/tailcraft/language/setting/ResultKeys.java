package dev.tailcraft.language.setting;

import dev.tailcraft.language.setting.Key.Form;
import java.nio.file.Path;

/** The settings of what is reported, and where. Each key's description is its documentation. */
public final class ResultKeys {
    /** All of them. */
    public static final Topic TOPIC = new Topic("Result");

    /** The sign of scenarios in a file. */
    public enum Sign {
        /** Gains are positive. */
        RETURNS,
        /** Losses are positive. */
        LOSSES
    }

    public static final Key<String> SHOW =
            TOPIC.add("show", Form.LIST, Types.EXPRESSION, "A figure to add to the result.");
    public static final Key<Double> LET =
            TOPIC.add("let", Form.MAP, Types.number("NAME=NUMBER"), "A name for a number, to use in any expression.");
    public static final Key<Boolean> JSON = TOPIC.toggle("json", "Print one JSON object in place of tables.");
    public static final Key<Path> OUT =
            TOPIC.one("out", Types.OUTPUT, "Save the main table; the ending picks the format: .csv, .xlsx, .parquet.");
    public static final Key<Path> REPORT =
            TOPIC.one("report", Types.OUTPUT, "Save a report with charts: one HTML file that works offline.");
    public static final Key<Sign> WRITE =
            TOPIC.one("write", Types.choice(Sign.values()), "The sign of the scenarios that are saved.");
    public static final Key<Path> INSTRUMENTS_OUT = TOPIC.one(
            "instruments-out", Types.OUTPUT, "Save the instruments' columns too, for use with --instruments.");

    private ResultKeys() {}
}
