package dev.tailcraft.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailcraft.io.option.ReadOptions.Duplicates;
import dev.tailcraft.io.option.ReadOptions.Storage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faulty tables are refused by place and with a remedy; none loses a row in silence. */
class BadInputTest extends FileFixture {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "A,B,C / -10,4,2 / 4,,3 / 6,2,-4|line 3, column \"B\": the value is missing",
                "A,B / 1, / ,2 / NA,NA|and so are 3 more",
                "A,B / 1,2 / 3,abc / 5,6|line 3, column \"B\": \"abc\" is not a number",
                "A,B / 1,2 / abc,4 / 5,6|line 3, column \"A\": \"abc\" is not a number",
                "A,B / abc,2 / 3,4 / 5,6|line 2, column \"A\"",
                "A,B / abc,def / 3,4 / 5,6|line 2, column \"A\"",
                "A / abc / 3 / 5|line 2, column \"A\"",
                "A / 3 / 5 / abc|line 4, column \"A\"",
                "A,B / 1,2 / 3,#DIV/0!|\"#DIV/0!\" is not a number",
                "A,B / 1,2 / 3,inf|line 3, column \"B\": the number is infinite",
                "A,B / 1,2 / 3,1e999|infinite",
                "A,B,C / 1,2,3 / 4,5 / 6,7,8|line 3 has 2 cells, but the table has 3",
                "A,B,C / 1,2,3 / 4|line 3 has 1 cell",
                "A,B,C / 1,2 / 4,5|line 2 has 2 cells",
                "A,B / 1,2 / 3,4,5|line 3 has 3 cells",
                "A,B / 7,8,9 / 3,4,5|line 2 has 3 cells",
                "case,A,B / s1,1,2 / s2|line 3 has 1 cell",
                "Date,A / 2024-01-09,1 / 2024-01-10|line 3 has 1 cell",
                "Date,A / 2024-01-09,1 / 2024-02-30,2 / 2024-03-01,3|\"2024-02-30\" is not a date",
                "A,B / 1,2 / see below / 3,4|line 3: \"see below\" is not a row",
                "A,B / 1,\"2 / 3,4|line 2: a quote is never closed",
                "A,,B / 1,2,3 / 4,5,6|column 2, which has no name",
                "A,B,sector / 1,2,oil / 3,4,gas|--columns",
                "A,probability / 1,1.2 / 2,-0.2|line 3, column \"probability\": -0.2 is not a probability",
                "A,probability / 1,0.2 / 2,0.2|sum to 0.4",
                "A,A / 1,2|--duplicates",
                "Date,A / 2024-01-09,1 / 2024-01-09,2|line 3 repeats the date 2024-01-09 of line 2",
                "Date,A / 2024-01-09,100 / 2024-01-10,101 / 2024-01-11,99 / 2024-01-12,98|--as-is",
                "Date,Open,High,Low,Close / 2024-01-09,1,2,3,4|Give it as --prices",
                "name,2024-01-09,2024-01-10,2024-01-11 / A,1,2,3|Transpose",
                "A,B|no rows",
                "A,B / 1,2 / 3,4,5 / 6,7,8|line 3 has 3 cells",
                "1,2 / 3,4,5 / 6,7,8|line 1 has 2 cells",
                "Acme Corp,B / 3,4,5 / 6,7,8|line 2 has 3 cells",
                "A,B / 1,#REF! / 2,#REF! / 3,#REF!|line 2, column \"B\"",
                "Date,A / ,% / 2024-01-09,1|line 2 looks like a row of units",
                "Date,A / Jan 30,1 / Jan 31,2 / Feb 01,3|four digits",
                "``|is empty",
                "<!DOCTYPE html><html>|web page"
            })
    void refusals(String text, String phrase) {
        assertRefused(() -> reader().returns(csv(text)), "t.csv", phrase);
    }

    @Test
    void misspeltNamesGetASuggestion() {
        Path file = csv("returns.csv", "ACME,Index / 1,2");
        assertRefused(() -> reader(DEFAULTS.withColumns(List.of("ACEM"))).returns(file), "Did you mean \"ACME\"");
        assertRefused(() -> reader(DEFAULTS.withBenchmark("Indx")).returns(file), "Did you mean \"Index\"");
        assertRefused(() -> reader().returns(folder.resolve("retruns.csv")), "Did you mean \"returns.csv\"");
    }

    @Test
    void duplicatesAreSettledAsTold() {
        Path names = csv("A,A / 1,2");
        assertThat(reader(DEFAULTS.withDuplicates(Duplicates.FIRST))
                        .losses(names)
                        .row(0))
                .containsExactly(1);
        assertThat(reader(DEFAULTS.withDuplicates(Duplicates.LAST))
                        .losses(names)
                        .row(0))
                .containsExactly(2);
        assertThat(reader(DEFAULTS.withDuplicates(Duplicates.KEEP))
                        .losses(names)
                        .instruments()
                        .names())
                .containsExactly("A", "A (2)");
        Path dates = csv("Date,A / 2024-01-10,1 / 2024-01-09,2 / 2024-01-10,3");
        assertThat(reader(DEFAULTS.withDuplicates(Duplicates.FIRST))
                        .losses(dates)
                        .column(0))
                .containsExactly(2, 1);
        assertThat(reader(DEFAULTS.withDuplicates(Duplicates.LAST))
                        .losses(dates)
                        .column(0))
                .containsExactly(2, 3);
        assertThat(reader(DEFAULTS.withDuplicates(Duplicates.KEEP))
                        .losses(dates)
                        .column(0))
                .containsExactly(2, 1, 3);
    }

    @Test
    void returnsThatLookLikePercentagesGetAWarning() {
        reader().returns(csv("A,B / -10,4 / 4,-6 / 6,2 / 3,1"));
        assertThat(warned).isEmpty();
        reader().returns(csv("A / 1.5 / -2.3 / 0.4 / 3.1"));
        assertThat(warned).singleElement().asString().contains("--percent", "--as-is");
    }

    @Test
    void otherDoubtsGetAWarning() {
        assertThat(reader().losses(csv("A,remark / 1,checked / 2, / 3,see p. 4"))
                        .instruments()
                        .names())
                .containsExactly("A");
        reader().returns(csv("A (%) / 0.5"));
        reader().losses(csv("n,A / 1,0.5 / 2,0.5 / 3,0.5 / 4,0.5 / 5,0.5"));
        reader().losses(file("t.csv", "Газ\n1\n".getBytes(Charset.forName("windows-1251"))));
        assertThat(warned)
                .zipSatisfy(
                        List.of("left out \"remark\"", "--percent", "counts the rows", "--encoding"),
                        (warning, phrase) -> assertThat(warning).contains(phrase));
    }

    @Test
    void aGapInABinaryFileIsFoundWhereverTheFileIsKept() {
        Path file = folder.resolve("t.npy");
        writer(file).write(Table.EMPTY.withNumbers("x1", 1, 2, 3).withNumbers("x2", 4, Double.NaN, 6));
        for (Storage storage : Storage.values()) {
            assertRefused(
                    () -> reader(DEFAULTS.withStorage(storage)).losses(file).losses(1, 1),
                    "row 2, column \"x2\"",
                    "--missing drop");
            assertThat(reader(DROP.withStorage(storage)).losses(file).losses(1, 1))
                    .containsExactly(5, 9);
        }
    }

    @Test
    void limitsOnCellsLinesAndColumns() {
        assertRefused(() -> reader().losses(csv("A,B / 1," + "x".repeat(70_000))), "line 2", "65536 bytes");
        assertRefused(() -> reader().losses(csv("1,".repeat(200_001) + "1")), "200000 columns");
        assertRefused(() -> reader().losses(csv("x".repeat(1 << 25))), "32 MiB");
    }

    @Test
    void aFileThatExpandsWithoutEndIsRefused() throws IOException {
        Path file = folder.resolve("t.csv.gz");
        byte[] blanks = new byte[1 << 20];
        Arrays.fill(blanks, (byte) '\n');
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write("A,B\n1,2\n".getBytes(StandardCharsets.UTF_8));
            for (int i = 0; i < 140; i++) {
                out.write(blanks);
            }
        }
        assertRefused(() -> reader().losses(file), "700 times its size");
    }

    /** The file is sparse, and takes next to no room on file systems that allow that. */
    @Test
    @Tag("ci-only")
    void aMatrixBeyondMemoryIsRefusedBySizeOrLeftOnDisk() throws IOException {
        int columns = 100_000;
        int rows = (int) (Math.max(Runtime.getRuntime().maxMemory(), 3L << 30) / 8 / columns) + 1;
        String header = "{'descr': '>f8', 'fortran_order': False, 'shape': (" + rows + ", " + columns + ")}\n";
        Path file = file(
                "t.npy",
                ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(StandardCharsets.ISO_8859_1));
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.seek(out.length() + 8L * rows * columns - 8);
            out.writeDouble(7);
        }
        assertRefused(() -> reader(DEFAULTS.withStorage(Storage.MEMORY)).losses(file), "needs about", "GiB", "-Xmx");
        assertThat(reader().losses(file).row(rows - 1)[columns - 1]).isEqualTo(7);
        assertThat(told).singleElement().asString().contains("left on disk for lack of memory");
    }
}
