package dev.tailcraft.language.setting;

import static dev.tailcraft.language.setting.Types.EXPRESSION;

import dev.tailcraft.Bounds;
import dev.tailcraft.Budget;
import dev.tailcraft.language.setting.Key.Form;
import java.nio.file.Path;
import java.time.Duration;

/** The settings that state an objective and its constraints. Each key's description is its documentation. */
public final class ProblemKeys {
    /** All of them. */
    public static final Topic TOPIC = new Topic("Problem");

    public static final Key<String> MINIMIZE =
            TOPIC.one("minimize", EXPRESSION, "The objective: a weighted sum of functions, or one ratio.");
    public static final Key<String> MAXIMIZE = TOPIC.one("maximize", EXPRESSION, "The objective, to be made large.");
    public static final Key<String> SUBJECT_TO = TOPIC.add(
            "subject-to", Form.LABELLED, EXPRESSION, "A constraint, as in 'mean_gain >= 0.01' or 'cap: x <= 0.2'.");
    public static final Key<String> ALSO_SUBJECT_TO = TOPIC.add(
            "also-subject-to",
            Form.LABELLED,
            EXPRESSION,
            "A constraint beside those of the problem file, which --subject-to would replace.");
    public static final Key<Path> LINEAR_CONSTRAINTS = TOPIC.add(
            "linear-constraints",
            Form.LIST,
            Types.INPUT,
            "A table with a row for each constraint: its name, coefficients by instrument, lower and upper.");
    public static final Key<Budget> BUDGET = TOPIC.one(
            "budget",
            Types.BUDGET,
            "What the positions sum to, or the column whose total they keep. Default: 1; value for a credit book; none for regress.");
    public static final Key<Bounds> BOUNDS = TOPIC.one(
            "bounds",
            Types.BOUNDS,
            "The range of each position; a side may be empty, or write none. Default: 0: (none for regress)");
    public static final Key<Duration> TIME_LIMIT =
            TOPIC.one("time-limit", Types.SECONDS, "When to stop and return the best positions so far.");

    private ProblemKeys() {}
}
