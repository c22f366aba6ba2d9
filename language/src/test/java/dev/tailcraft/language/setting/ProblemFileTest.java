package dev.tailcraft.language.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tailcraft.Bounds;
import dev.tailcraft.credit.Sampler;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Notes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemFileTest {
    private static final Path FOLDER = Path.of("study");

    private static Settings parse(String text) {
        return ProblemFile.parse(text.replace(" // ", "\n"), "p.yaml", FOLDER);
    }

    private static List<String> constraints(Settings settings) {
        return settings.all(ProblemKeys.SUBJECT_TO).stream()
                .map(rule -> rule.name().orElse("") + "|" + rule.value())
                .toList();
    }

    @Test
    void readsTypedValuesAndPathsBesideTheFile() {
        Settings settings = parse("""
                credit: data\\bonds.csv
                Samples: 2e4
                sampling: two-step
                tune_level: 99.9%
                benchmark: NO
                scenario-set:
                  stress: {losses: stress.csv}
                  week: returns:week.csv
                """);
        assertThat(settings.get(SourceKeys.SAMPLES)).contains(20_000);
        assertThat(settings.get(CreditKeys.SAMPLING)).contains(Sampler.TWO_STEP);
        assertThat(settings.values(CreditKeys.TUNE_LEVEL)).containsExactly(0.999);
        assertThat(settings.get(TableKeys.BENCHMARK)).contains("NO");
        assertThat(settings.inputs())
                .containsExactly(
                        FOLDER.resolve("data/bonds.csv"), FOLDER.resolve("stress.csv"), FOLDER.resolve("week.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0:0.25        | 0         | 0.25
            0:            | 0         | Infinity
            0:  # long    | 0         | Infinity
            :25%          | -Infinity | 0.25
            -1:1          | -1        | 1
            1:30          | 1         | 30
            [-1, 1/2]     | -1        | 0.5
            [0, null]     | 0         | Infinity
            none          | -Infinity | Infinity
            """)
    void readsBounds(String text, double lower, double upper) {
        assertThat(parse("bounds: " + text).get(ProblemKeys.BOUNDS)).contains(new Bounds(lower, upper));
    }

    @Test
    void takesConstraintsAsOneAListOrAMap() {
        assertThat(constraints(parse("subject-to: x[A:1] <= 1"))).containsExactly("|x[A:1] <= 1");
        assertThat(constraints(parse("subject-to: // - std <= 1 // - cap: x <= 1")))
                .containsExactly("|std <= 1", "cap|x <= 1");
        assertThat(constraints(parse("subject-to: //   no: std <= 1 //   cap: x <= 1")))
                .containsExactly("no|std <= 1", "cap|x <= 1");
        assertThat(constraints(parse("subject-to: // minimize: std"))).isEmpty();
        assertThat(constraints(Settings.EMPTY.with(ProblemKeys.SUBJECT_TO, "cap: x <= 1")))
                .containsExactly("cap|x <= 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2020-01-31",
                "2020/1/31",
                "20200131",
                "31.01.2020",
                "1/31/2020",
                "31-jan-2020",
                "January 31, 2020"
            })
    void readsTheUsualDates(String text) {
        assertThat(parse("from: " + text).get(TableKeys.FROM)).contains(LocalDate.of(2020, 1, 31));
    }

    @Test
    void readsWhatWasPastedWithTabsAndFences() {
        assertThat(constraints(parse("```yaml // subject-to: // \tcap: x <= 1 // ```")))
                .containsExactly("cap|x <= 1");
        assertThatThrownBy(() -> parse("subject-to: //   a: x <= 1 // \tb: x >= 0"))
                .hasMessageContaining("not tabs");
    }

    @Test
    void flagsOverrideTheFileAndItsAlternatives() {
        Settings file =
                parse("returns: a.csv // minimize: std // seed: 3 // subject-to: std <= 1 // let: {a: 1, b: 2}");
        Settings flags = Settings.EMPTY
                .with(SourceKeys.LOSSES, "b.csv")
                .with(ProblemKeys.MAXIMIZE, "mean_gain")
                .with(ProblemKeys.SUBJECT_TO, "mad <= 1")
                .with(ResultKeys.LET, "b=5");
        Settings both = file.overriddenBy(flags, Notes.IGNORE);
        assertThat(both.inputs()).containsExactly(Path.of("b.csv"));
        assertThat(both.expressions()).extracting(Given::value).containsExactly("mean_gain", "mad <= 1");
        assertThat(both.get(SourceKeys.SEED)).contains(3L);
        assertThat(both.values(ResultKeys.LET)).containsExactly(1.0, 5.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            seed: 1 // minimise: std               | p.yaml, line 2: There is no key "minimise". Did you mean "minimize"?
            seed: 1 // seed: 2                     | line 2: seed is given twice
            returns: a // losses: b                | line 2: returns and losses exclude each other
            subject-to: {a: std<=1, a: mad<=1}     | "a" is given twice
            samples: 20.000                        | could have a fraction or thousands
            from: 03/04/2024                       | Write 2024-04-03 or 2024-03-04
            from: 2023-02-29                       | is not a date
            samples: 0                             | from 1 to
            missing: dorp                          | Did you mean "drop"?
            bounds: 0.25                           | Write LO:HI
            bounds: 1:0                            | lower bound first
            correlation: 0,2                       | is not a number
            budget: 1,5                            | is not a number
            minimize:                              | The value is empty
            minimize: [std, mad]                   | a single value of minimize
            minimize:std                           | settings are expected
            show: [x[A], std]                      | put single quotes
            let: 5                                 | has no name
            scenario-set: {s: s.csv}               | does not say what the file holds
            scenario-set: {s: {minimize: std}}     | Move it to the top level
            seed: 1 // --- // seed: 2              | a second document
            seed: *gone                            | refers to nothing
            show: &a [*a]                          | refers to nothing
            ~# nothing~                            | p.yaml is empty
            """)
    void refusesWithPlaceAndRemedy(String text, String message) {
        assertThatThrownBy(() -> parse(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void refusesWhatWouldTakeTooMuchMemory() {
        assertThatThrownBy(() -> parse("show: " + "[".repeat(100_000))).hasMessageContaining("nested more than 20");
        StringBuilder doubling = new StringBuilder("a0: &a0 [std, std]\n");
        IntStream.range(0, 60).forEach(i -> doubling.append("a%d: &a%1$d [*a%d, *a%2$d]\n".formatted(i + 1, i)));
        assertThatThrownBy(() -> parse(doubling.toString())).hasMessageContaining("aliases");
        assertThatThrownBy(() -> parse("#".repeat(4_000_001))).hasMessageContaining("longer than");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsWhatWindowsEditorsSave(String encoding, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("p.yaml");
        Files.writeString(file, "\ufeffbenchmark:\u00a0Börse\r\nbounds: 0:\r\n", Charset.forName(encoding));
        Settings settings = ProblemFile.read(file, Notes.IGNORE);
        assertThat(settings.get(TableKeys.BENCHMARK)).contains("Börse");
        assertThat(settings.get(ProblemKeys.BOUNDS)).contains(Bounds.LONG_ONLY);
        assertThat(settings.inputs()).containsExactly(file);
    }
}
