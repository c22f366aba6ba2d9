package dev.tailcraft.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailcraft.Constraint;
import dev.tailcraft.input.InputException;
import dev.tailcraft.language.setting.Key;
import dev.tailcraft.language.setting.Keys;
import dev.tailcraft.language.setting.ProblemFile;
import dev.tailcraft.language.setting.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Damaged input gives a result or a short refusal, and never any other exception. */
@Timeout(120)
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 2_000);
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            ",",
            ":",
            ": ",
            "- ",
            "\n",
            "\n  ",
            "\t",
            "#",
            "&a ",
            "*a",
            "!!",
            "? ",
            "|",
            "---\n",
            "\"",
            "'",
            "\\",
            "\\U",
            "\\x",
            "%",
            "^",
            "*",
            "/",
            "-",
            "+",
            "<=",
            ">=",
            "==",
            "=",
            ".",
            "0",
            "1e308",
            "1e-320",
            "e9999999999",
            "x",
            "x[A]",
            " where ",
            " in ",
            " not ",
            " and ",
            "abs(",
            "sum(",
            "value",
            "sector",
            "name",
            "loss",
            "std",
            "\0",
            "é",
            "\ud83d",
            "\ud83d\ude00",
            "\u2028");

    @Test
    void expressions() {
        List<String> seeds = List.of(
                "0.5 * cvar(95%, -loss) + partial_moment_dev(2, K, stress) - mean_gain",
                "(sum(value * x where sector in (\"Energy\", Banks) and not cost > 3) - 1) / std",
                "sum(cost * abs(x - position) ^ 1.5) + fixed_charge(cost) + x[\"S&P 500\"]",
                "mixed_quantile_error(0.75, 1/2, 0.9, 1/2) + cdar(0.9, loss, stress) + sqrt(value[A])");
        fuzz(1, seeds, text -> {
            Book.PORTFOLIO.measure(Book.LANGUAGE.quantity(text));
            Book.LANGUAGE.figuresIn(text);
        });
    }

    @Test
    void constraints() {
        List<String> seeds = List.of(
                "0.1 <= x[A] + x[B] <= 0.5",
                "value * x <= 0.2 * sum(value * x) where duration != \"\" or name == B",
                "abs(x - position) <= min(cost, 2) / 100");
        fuzz(2, seeds, text -> {
            for (Constraint constraint : Book.LANGUAGE.constraints(text)) {
                Book.PORTFOLIO.measure(constraint.expression());
            }
        });
    }

    @Test
    void problemFiles() {
        List<String> seeds = List.of("""
                prices: [a.csv, "b.csv"]
                samples: 20_000
                minimize: &risk cvar(0.99)
                show: [*risk, std]
                subject-to:
                  cap: x <= 0.2
                bounds: 0:
                """, """
                scenario-set:
                  stress: {losses: s.csv, percent: yes, from: 2024-01-31}
                let: {K: 5%}
                subject-to:
                  - >-
                    std <= 1
                  - floor: 'mean_gain >= 0'
                bounds: [-1, 1]
                """);
        fuzz(3, seeds, text -> ProblemFile.parse(text, "p.yaml", Path.of("")));
    }

    @Test
    void flags() {
        List<Key<?>> keys = Keys.all();
        SplittableRandom random = new SplittableRandom(4);
        fuzz(5, List.of("0:0.25", "20,000", "a=losses:b", "a={losses: b}", "2024-01-31", "5%"), text -> {
            Settings.EMPTY.with(keys.get(random.nextInt(keys.size())), text);
        });
    }

    private static void fuzz(long seed, List<String> seeds, Consumer<String> parser) {
        SplittableRandom random = new SplittableRandom(seed);
        int accepted = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = damaged(seeds.get(random.nextInt(seeds.size())), random);
            try {
                parser.accept(text);
                accepted++;
            } catch (InputException e) {
                assertThat(e.getMessage()).as(text).hasSizeBetween(10, 2_000);
            } catch (RuntimeException | StackOverflowError e) {
                throw new AssertionError("No clear refusal of: " + text, e);
            }
        }
        assertThat(accepted).isBetween(ROUNDS / 100, ROUNDS - ROUNDS / 100);
    }

    private static String damaged(String seed, SplittableRandom random) {
        StringBuilder text = new StringBuilder(seed);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int start = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), start + random.nextInt(8));
            switch (random.nextInt(4)) {
                case 0 -> text.delete(start, end);
                case 1 -> text.insert(start, text.substring(start, end));
                case 2 -> text.replace(start, end, PIECES.get(random.nextInt(PIECES.size())));
                default -> text.insert(start, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString();
    }
}
