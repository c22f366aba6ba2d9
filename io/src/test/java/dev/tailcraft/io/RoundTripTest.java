package dev.tailcraft.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailcraft.io.option.ReadOptions.Storage;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** What is written reads back the same, to the last bit. */
class RoundTripTest extends FileFixture {
    static final List<String> FORMATS = List.of("csv", "tsv", "csv.gz", "xlsx", "parquet", "npy");
    private static final List<String> NAMES = List.of(
            "A",
            "Müller & Söhne",
            "a,b",
            "a;b",
            "say \"x\"",
            "=1+1",
            "-x",
            "@home",
            "7203",
            "007",
            "NA",
            "DAY",
            "東京",
            "two\nlines",
            "<b>",
            "1.5",
            "# 1",
            "Note: x",
            "2030-01-15");

    private static Scenarios random(Random random, int rows, int columns) {
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        double[][] losses = new double[rows][columns];
        int style = random.nextInt(3);
        for (double[] row : losses) {
            for (int i = 0; i < columns; i++) {
                row[i] = style == 0
                        ? random.nextInt(19) - 9
                        : random.nextGaussian() * Math.pow(10, style == 1 ? 0 : random.nextInt(600) - 300);
            }
        }
        Scenarios scenarios = Scenarios.ofLosses(Instruments.named(names.subList(0, columns)), losses);
        if (random.nextBoolean()) {
            scenarios = scenarios.withLikelihoodRatios(random.doubles(rows).toArray());
        }
        if (random.nextBoolean()) {
            scenarios = scenarios.withProbabilities(IntStream.rangeClosed(1, rows)
                    .mapToDouble(j -> 2.0 * j / rows / (rows + 1))
                    .toArray());
        }
        if (random.nextBoolean()) {
            scenarios = scenarios.withOffsets(random.doubles(rows).toArray());
        }
        boolean dated = random.nextBoolean();
        return random.nextBoolean()
                ? scenarios
                : scenarios.withLabels(IntStream.range(0, rows)
                        .mapToObj(j -> dated ? LocalDate.ofEpochDay(j).toString() : "case\n" + j)
                        .toList());
    }

    private static void assertAllKept(Scenarios read, Scenarios written) {
        assertSame(read, written);
        double[] weights = read.weights();
        double[] expected = written.weights();
        assertThat(IntStream.range(0, weights.length)
                        .mapToDouble(j -> Math.abs(weights[j] / expected[j] - 1))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-15);
        assertThat(read.offsets().orElse(null)).isEqualTo(written.offsets().orElse(null));
        written.labels().ifPresent(labels -> assertThat(read.labels()).contains(labels));
    }

    @ParameterizedTest
    @FieldSource("FORMATS")
    void scenariosKeepEverything(String format) {
        Random random = new Random(format.hashCode());
        Path file = folder.resolve("s." + format);
        TableReader reader = reader(DEFAULTS.withAsIs(true));
        for (int trial = 0; trial < 40; trial++) {
            Scenarios written = random(random, 1 + random.nextInt(12), 1 + random.nextInt(5));
            if (trial % 2 == 0) {
                writer(file).writeLosses(written);
                assertAllKept(reader.losses(file), written);
            } else {
                writer(file).writeReturns(written);
                assertAllKept(reader.returns(file), written);
            }
        }
    }

    @Test
    void conversionThroughEveryFormatKeepsEverything() {
        Scenarios written = random(new Random(1), 30, 6)
                .withLikelihoodRatios(new Random(2).doubles(30).toArray());
        Path from = folder.resolve("start.csv");
        writer(from).writeLosses(written);
        for (String format : List.of("npy", "xlsx", "parquet", "tsv")) {
            Path to = folder.resolve("next." + format);
            writer(to).convert(reader(), from);
            assertAllKept(reader().losses(to), written);
            from = to;
        }
        assertThat(warned).singleElement().asString().contains("NumPy", "is likelihood_ratio");
    }

    @Test
    void largeFilesReadTheSameOnAnyNumberOfThreadsAndFromDisk() {
        Scenarios written = random(new Random(3), 70_000, 3)
                .withLabels(IntStream.range(0, 70_000)
                        .mapToObj(j -> "a\n\"\n1,2,3\n" + j)
                        .toList());
        for (String format : List.of("csv", "parquet", "npy")) {
            Path file = folder.resolve("s." + format);
            writer(file).writeLosses(written);
            assertAllKept(reader(DEFAULTS.withThreads(1)).losses(file), written);
            Storage storage = format.equals("csv") ? Storage.AUTO : Storage.DISK;
            Scenarios read =
                    reader(DEFAULTS.withThreads(5).withStorage(storage)).losses(file);
            assertAllKept(read, written);
            assertThat(read.row(65_537)).isEqualTo(written.row(65_537));
        }
    }

    @Test
    void aFaultFarDownIsPlacedExactly() {
        Path file = file(
                "t.csv",
                ("A,B\r\n" + "0.125,0.25\r\n".repeat(200_000) + "1,x\r\n1,2\r\n").getBytes(StandardCharsets.UTF_8));
        assertRefused(() -> reader(DEFAULTS.withThreads(4)).losses(file), "line 200002, column \"B\"");
    }

    @Test
    void numbersOfAnyLengthAreRoundedAsTheJdkRoundsThem() {
        Random random = new Random(4);
        List<String> cells = IntStream.range(0, 20_000)
                .mapToObj(j -> String.format(
                        Locale.ROOT,
                        "%." + random.nextInt(22) + (j % 4 == 0 ? "e" : "f"),
                        random.nextGaussian() * 1000))
                .toList();
        double[] expected =
                cells.stream().mapToDouble(cell -> Double.parseDouble(cell) + 0).toArray();
        String text = "A;B\n" + String.join(";0.5\n", cells) + ";0.5";
        assertThat(reader().losses(csv(text)).column(0)).isEqualTo(expected);
        assertThat(reader().losses(csv(text.replace('.', ','))).column(0)).isEqualTo(expected);
    }

    @ParameterizedTest
    @FieldSource("FORMATS")
    void aResultTableKeepsTextAndGaps(String format) {
        Path file = folder.resolve("r." + format);
        double[] positions = IntStream.range(0, NAMES.size())
                .mapToDouble(j -> j == 3 ? Double.NaN : j / 7.0 - 1)
                .toArray();
        writer(file).write(Table.EMPTY.withTexts("name", NAMES).withNumbers("position", positions));
        Table read = reader().table(file);
        assertThat(read.texts("name")).isEqualTo(NAMES);
        assertThat(read.numbers("position")).isEqualTo(positions);
    }

    @Test
    void noTextBecomesAFormula() throws IOException {
        Table table = Table.EMPTY
                .withTexts("=name", List.of("=1+1", "+1", "-1", "@a", "\t=1", "a;=1"))
                .withNumbers("x", -1, 1, 1, 1, 1, 1);
        writer(folder.resolve("r.csv")).write(table);
        assertThat(Files.readAllLines(folder.resolve("r.csv")))
                .containsExactly(
                        "\"'=name\",\"x\"", "'=1+1,-1", "'+1,1", "'-1,1", "'@a,1", "\"'\t=1\",1", "\"a;=1\",1");
        writer(folder.resolve("r.xlsx")).write(table);
        try (ZipFile zip = new ZipFile(folder.resolve("r.xlsx").toFile())) {
            byte[] sheet =
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes();
            assertThat(new String(sheet, StandardCharsets.UTF_8))
                    .contains("t=\"s\"")
                    .doesNotContain("<f>");
        }
    }

    @ParameterizedTest
    @FieldSource("FORMATS")
    void standardInputAndArchivesCarryAnyFormat(String format) throws IOException {
        Scenarios written = random(new Random(5), 9, 3);
        Path file = folder.resolve("s." + format);
        writer(file).writeLosses(written);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("s.zip")))) {
            zip.putNextEntry(new ZipEntry("s"));
            Files.copy(file, zip);
        }
        assertAllKept(reader().losses(folder.resolve("s.zip")), written);
        InputStream original = System.in;
        try {
            System.setIn(new ByteArrayInputStream(Files.readAllBytes(file)));
            assertAllKept(reader().losses(Path.of("-")), written);
        } finally {
            System.setIn(original);
        }
    }
}
