package dev.tailcraft.language.setting;

import static dev.tailcraft.language.setting.Types.COUNT;
import static dev.tailcraft.language.setting.Types.EXPRESSION;

import dev.tailcraft.Bounds;
import dev.tailcraft.input.InputException;
import dev.tailcraft.language.setting.Key.Content;
import dev.tailcraft.language.setting.Key.Form;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The settings of contributions, hedges, frontiers and checks. Each key's description is its documentation. */
public final class AnalysisKeys {
    /** All of them. */
    public static final Topic TOPIC = new Topic("Analysis");

    /** The values of a parameter: those listed, or the two ends of a range. */
    public record Values(List<Double> numbers, boolean isRange) {
        /** The listed values, or so many that divide the range evenly. */
        public List<Double> spreadOver(int points) {
            if (!isRange) {
                return numbers;
            }
            if (points < 2) {
                throw new InputException("A range has two ends, so it needs at least 2 points.");
            }
            return IntStream.range(0, points)
                    .mapToObj(k -> (numbers.get(0) * (points - 1 - k) + numbers.get(1) * k) / (points - 1))
                    .toList();
        }
    }

    /** A number for all instruments if the text is one, and else the name of their column. */
    public record Rate(OptionalDouble number, String text) {}

    private static final Key.Type<Double> NUMBER = Types.number("NUMBER");

    public static final Key<String> OF =
            TOPIC.one("of", EXPRESSION, "The figure to explain. Default: the problem file's objective.");
    public static final Key<String> BY =
            TOPIC.one("by", Types.text("COLUMN"), "Treat the holdings that share a cell in this column as one.");
    public static final Key<Boolean> BETAS =
            TOPIC.toggle("betas", "Add each instrument's beta against the book, and the gain that it requires.");
    public static final Key<String> USING =
            TOPIC.add("using", Form.LIST, Types.text("NAME,..."), "The only instruments or groups that may trade.");
    public static final Key<Boolean> TOGETHER =
            TOPIC.toggle("together", "Trade all of --using at once, in place of each alone.");
    public static final Key<Double> BASKET = TOPIC.add(
            "basket", Form.MAP, Types.number("NAME=AMOUNT"), "A leg of a basket to hedge with; repeat it for each.");
    public static final Key<String> PROFILE =
            TOPIC.add("profile", Form.LIST, Types.text("NAME,..."), "Add the trade risk profiles of these.");
    public static final Key<Bounds> RANGE =
            TOPIC.one("range", Types.BOUNDS, "The positions that profiles cover. Default: around the best hedge.");
    public static final Key<Path> PROFILE_OUT = TOPIC.one("profile-out", Types.OUTPUT, "Save the profiles' points.");
    public static final Key<String> SWEEP =
            TOPIC.one("sweep", EXPRESSION, "The reward along the frontier. Default: mean_gain.");
    public static final Key<Integer> POINTS = TOPIC.one("points", COUNT, "The number of points. Default: 20.");
    public static final Key<Double> UP_TO =
            TOPIC.one("up-to", NUMBER, "The reward at which the frontier ends. Default: the most there is.");
    public static final Key<Values> VARY = TOPIC.add(
            "vary",
            Form.MAP,
            new Key.Type<>("NAME=VALUES", Content.OTHER, List.of(), AnalysisKeys::values),
            "Sweep a named number in place of a reward, as in K=0,250,500 or cap=0.02:0.05.");
    public static final Key<String> COMPARE =
            TOPIC.add("compare", Form.LIST, EXPRESSION, "Another objective, to be judged beside the problem's.");
    public static final Key<Integer> FOLDS =
            TOPIC.one("folds", COUNT, "Test on each of so many groups of scenarios in turn. The default, with 5.");
    public static final Key<Double> HOLD_OUT =
            TOPIC.one("hold-out", Types.number("SHARE"), "Test on this share of the scenarios, the last ones.");
    public static final Key<Integer> SEEDS = TOPIC.one("seeds", COUNT, "Solve again on so many fresh simulations.");
    public static final Key<Integer> BOOTSTRAP =
            TOPIC.one("bootstrap", COUNT, "Solve again on so many resamples of the scenarios.");
    public static final Key<Boolean> SHUFFLE =
            TOPIC.toggle("shuffle", "Deal folds and the hold-out at random. Default: only for simulated scenarios.");
    public static final Key<Integer> WINDOW =
            TOPIC.one("window", COUNT, "The rows that each decision sees. Default: half of the history.");
    public static final Key<Boolean> GROWING = TOPIC.toggle("growing", "Keep old rows in the window.");
    public static final Key<Integer> EVERY = TOPIC.one("every", COUNT, "The rows between rebalances. Default: 1.");
    public static final Key<Rate> COST = TOPIC.one(
            "cost",
            new Key.Type<>("RATE|COLUMN", Content.OTHER, List.of(), AnalysisKeys::rate),
            "The cost of each unit bought or sold, as in 0.1%. Default: 0.");
    public static final Key<Double> PERIODS_PER_YEAR =
            TOPIC.one("periods-per-year", NUMBER, "Add annual figures, with so many rows in a year.");
    public static final Key<Double> RISK_FREE =
            TOPIC.one("risk-free", NUMBER, "The gain without risk, over the horizon of one scenario. Default: 0.");
    public static final Key<Double> LEVEL =
            TOPIC.one("level", NUMBER, "The level of the VaR to check. Default: the objective's, or 0.95.");

    /** The ways to validate, of which one can be chosen. */
    static final List<Key<?>> RESAMPLINGS = List.of(FOLDS, HOLD_OUT, SEEDS, BOOTSTRAP);

    private AnalysisKeys() {}

    private static Values values(String text, Path folder) {
        boolean range = text.contains(":");
        List<Double> numbers = Arrays.stream(text.split(range ? ":" : ",", -1))
                .map(number -> NUMBER.reader().read(number.strip(), folder))
                .toList();
        if (range && numbers.size() != 2) {
            throw new InputException('"' + text + "\" is not a range. Write LO:HI, and --points for their number.");
        }
        return new Values(numbers, range);
    }

    private static Rate rate(String text, Path folder) {
        boolean numeric = "+-.0123456789".indexOf(text.charAt(0)) >= 0;
        return new Rate(numeric ? OptionalDouble.of(NUMBER.reader().read(text, folder)) : OptionalDouble.empty(), text);
    }
}
