package dev.tailcraft.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailcraft.io.option.ReadOptions;
import dev.tailcraft.io.option.ReadOptions.Storage;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that NumPy, PyArrow, pandas and openpyxl wrote; write.py beside them says what they hold. */
class ForeignFilesTest extends FileFixture {
    static final Path FOREIGN = Path.of(System.getProperty("project.root"), "io/src/test/resources/foreign");

    private static Scenarios matrix(int copies) {
        double[][] cells = new double[150 * copies][3];
        for (int j = 0; j < cells.length; j++) {
            for (int i = 0; i < 3; i++) {
                cells[j][i] = ((37 * (j % 150) + 11 * i) % 101 - 50) / 64.0;
            }
        }
        return Scenarios.ofLosses(Instruments.numbered(3), cells);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "c-f8.npy",
                "fortran-f4.npy",
                "fortran-big-f8.npy",
                "version2-big-f4.npy",
                "snappy.parquet",
                "gzip-plain.parquet",
                "zstd-v2.parquet",
                "lz4-split.parquet"
            })
    void matricesInMemoryAndOnDisk(String name) {
        for (Storage storage : Storage.values()) {
            assertSame(reader(DEFAULTS.withStorage(storage)).losses(FOREIGN.resolve(name)), matrix(1));
        }
        assertThat(told.get(2)).contains("left on disk");
    }

    @Test
    void aFolderOfPartsIsOneTable() throws IOException {
        Files.copy(FOREIGN.resolve("snappy.parquet"), folder.resolve("part-00000.snappy.parquet"));
        Files.copy(FOREIGN.resolve("zstd-v2.parquet"), folder.resolve("part-00001.zstd.parquet"));
        file("_SUCCESS", new byte[0]);
        file(".part-00000.snappy.parquet.crc", new byte[4]);
        assertSame(reader().losses(folder), matrix(2));
        Files.copy(FOREIGN.resolve("spark-book.parquet"), folder.resolve("part-00002.parquet"));
        assertRefused(() -> reader().losses(folder), "part-00002.parquet has other columns");
    }

    @Test
    void aVectorIsOneInstrument() {
        assertReturns(reader().returns(FOREIGN.resolve("vector-i2.npy")), 0, -3, 0, 7);
    }

    @Test
    void whatIsNoFlatTableIsRefused() {
        assertRefused(() -> reader().losses(FOREIGN.resolve("cube.npy")), "(1,1,1)");
        assertRefused(() -> reader().losses(FOREIGN.resolve("fields.npy")), "named fields");
        assertRefused(() -> reader().losses(FOREIGN.resolve("nested.parquet")), "column \"a\" holds lists");
    }

    @Test
    void aPandasIndexGivesTheDaysOfItsOwnZone() {
        Scenarios scenarios = reader(DROP).prices(List.of(FOREIGN.resolve("pandas-download.parquet")));
        assertThat(scenarios.instruments().names()).containsExactly("ACME");
        assertThat(scenarios.labels().orElseThrow()).containsExactly("2024-01-11", "2024-01-12");
        assertReturns(scenarios, 0, 0.1, -0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spark-book.parquet", "delta-book.parquet"})
    void everyTypeOfColumn(String name) {
        Instruments book = reader().instruments(FOREIGN.resolve(name));
        assertThat(book.count()).isEqualTo(300);
        for (int j = 0; j < 300; j++) {
            assertThat(book.names().get(j)).isEqualTo("bond " + j);
            assertThat(book.texts("sector").get(j)).isEqualTo(j % 7 == 3 ? "" : "Énergie".repeat(j % 3));
            assertThat(book.numbers("face")[j]).isEqualTo(j % 2 == 0 ? j * j : -j * j);
            assertThat(book.texts("lots").get(j)).isEqualTo(j % 5 == 0 ? "" : "-" + j);
            assertThat(book.numbers("coupon")[j]).isEqualTo((j - 9) / 100.0);
            assertThat(book.texts("maturity").get(j))
                    .isEqualTo(LocalDate.of(2030, 1, 1).plusDays(j).toString());
            assertThat(book.texts("traded").get(j))
                    .isEqualTo(LocalDate.of(2024, 1, 1).plusDays(j) + "T09:30");
            assertThat(book.texts("senior").get(j)).isEqualTo(Boolean.toString(j % 2 == 0));
        }
    }

    @Test
    void aWorkbookAsPeopleKeepIt() {
        Path workbook = FOREIGN.resolve("workbook.xlsx");
        Scenarios scenarios =
                reader(DEFAULTS.withMissing(ReadOptions.Missing.ZERO)).returns(workbook);
        assertThat(scenarios.instruments().names()).containsExactly("ACME", "7203");
        assertThat(scenarios.labels().orElseThrow()).containsExactly("2024-01-31", "2024-02-29");
        assertReturns(scenarios, 0, 0.1, -0.07);
        assertReturns(scenarios, 1, 0, 0.025);
        assertThat(warned).singleElement().asString().contains("\"Returns\" and \"Formulas\"", "--sheet");
        assertRefused(() -> reader().returns(workbook), "sheet \"Returns\", row 4, column \"7203\"");
        assertRefused(() -> reader(DROP.withSheet("formulas")).returns(workbook), "row 3, column \"B\"", "=A3+1");
        assertRefused(() -> reader(DROP).returns(Path.of(workbook + "#Formulas")), "sheet \"Formulas\"", "=A3+1");
        assertRefused(() -> reader(DEFAULTS.withSheet("Retruns")).returns(workbook), "Did you mean \"Returns\"");
    }
}
