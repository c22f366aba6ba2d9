package dev.tailcraft.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailcraft.io.option.ReadOptions.DateOrder;
import dev.tailcraft.io.option.ReadOptions.Decimal;
import dev.tailcraft.scenario.Scenarios;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One table, written in the many ways that people write it. */
class SpellingsTest extends FileFixture {
    private void assertTheTable(Path file, String first) {
        Scenarios scenarios = reader(DEFAULTS.withAsIs(true)).returns(file);
        assertThat(scenarios.instruments().names()).containsExactly(first, "B");
        assertReturns(scenarios, 0, 1234.5, -2);
        assertReturns(scenarios, 1, 0.25, -0.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A,B / １２３４．５,０．２５ / －２,-0.5",
                "A, B / 1234.5 ,0.25 / -2,-0.5",
                "A\tB / 1234.5\t.25 / -2.\t-5e-1",
                "A;B / 1.234,5;0,25 / -2;-0,5",
                "A;B / 1234.5;0.25 / -2;-0.5",
                "A|B / 1 234,5|25 % / \u22122|-50%",
                "A;B / 1'234.50;+0.25 / 2-;-.5",
                "  A      B /  1234.5   0.25  /  -2  \t -0.5",
                "A B / 1234,5 0,25 / -2 -0,5",
                "A, B / 1234.5 , 0.25 / -2, -0.5",
                "A,B / \"$1,234.50\",25% / ($2.00),(50%)",
                "A,B / \"1234,5\",\"0,25\" / -2,\"-0,5\"",
                "A;B / 1.234,50 €;EUR 0,25 / -2,00 €;-€0,5",
                "sep=; / A;B / 1234,5;0,25 / -2;-0,5",
                "Returns, made up / As of: 2024-01-31 /  / A,B / 1234.5,0.25 / -2,-0.5 /  / Source: none, 2024",
                "Returns, made up / A,B / 1234.5,0.25 / -2,-0.5",
                "Title,, / ,, / ,A,B / ,1234.5,0.25 / ,, / ,-2,-0.5 / ,, / Made up by us,,",
                "Rows:,2 / A,B / 1234.5,0.25 / -2,-0.5",
                "A,,B, / 1234.5,,0.25, / -2,,-0.5,",
                "# made up / A,B / 1234.5,0.25 / # a remark / -2,-0.5",
                "# A B / 1234.5 0.25 / -2 -0.5",
                "A,B / 1234.5,0.25 / A,B / -2,-0.5",
                ",A,B / 0,1234.5,0.25 / 1,-2,-0.5",
                "\"A\" \"B\" / \"1\" 1234.5 0.25 / \"2\" -2 -0.5",
                "SCENARIO,A,B / 1,1234.5,0.25 / 2,-2,-0.5",
                "year,month,A,B / 2024,1,1234.5,0.25 / 2024,2,-2,-0.5",
                "case,A,B / \"up,\nstrongly\",1234.5,0.25 / down,-2,-0.5 / Total,1232.5,-0.25",
                "A,B,Date / -2,-0.5,2024-01-10 / 1234.5,0.25,2024-01-09",
                "Date,A,B / 2024-01-09,1234.5,0.25 / 2024-01-10,-2,-0.5 / Volatility,874,0.53",
                "instrument,scenario,value / A,1,1234.5 / A,2,-2 / B,2,-0.5 / B,1,0.25"
            })
    void layoutsAndNumbers(String text) {
        assertTheTable(csv(text), "A");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void encodingsAndLineEnds(String charset, boolean mark) {
        for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
            String text = (mark ? "\ufeff" : "") + String.join(end, "Müller €,B", "1234.5,0.25", "-2,-0.5");
            Path file = file("t.csv", text.getBytes(Charset.forName(charset)));
            assertTheTable(file, "Müller €");
            assertThat(told.get(0).contains("--encoding")).isEqualTo(charset.startsWith("windows"));
            assertThat(TextFile.read(file, DEFAULTS, this))
                    .startsWith("Müller €,B\n")
                    .doesNotContain("\r");
        }
    }

    @Test
    void aCodePageCanBeNamed() {
        Charset cyrillic = Charset.forName("windows-1251");
        Path file = file("t.csv", "Газ,B\n1,2\n".getBytes(cyrillic));
        assertThat(reader(DEFAULTS.withEncoding(cyrillic))
                        .losses(file)
                        .instruments()
                        .names())
                .startsWith("Газ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-01-31|2024-02-01",
                "2024/1/31|2024/2/1",
                "20240131|20240201",
                "31/01/2024|01/02/2024",
                "1/31/24|2/1/24",
                "31.01.2024|01.02.2024",
                "31-Jan-24|01-FEB-24",
                "Jan 31, 2024|February 1st, 2024",
                "31JAN2024|01FEB2024",
                "Wed, 31 Jan 2024|Thu, 1 Feb 2024",
                "31. Januar 2024|1. Feb. 2024",
                "45322|45323",
                "2024年1月31日|2024年2月1日",
                "2024-01-31 00:00:00-05:00|2024-02-01T00:00:00.000Z",
                "1/31/2024 12:00:00 AM|2/1/2024 0:00"
            })
    void dates(String older, String newer) {
        Path file = csv("Date,A / \"" + newer + "\",110 / \"" + older + "\",100");
        PriceHistory history = reader().priceHistory(List.of(file));
        assertThat(history.labels()).containsExactly("2024-01-31", "2024-02-01");
        assertReturns(history.returns(), 0, 0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "n/a", "null", ".", "#N/A", "NaN", "-", "-99.99"})
    void markersForGaps(String marker) {
        Path file = csv("A,B / 0.1,0.2 / " + marker + ",0.3");
        assertRefused(() -> reader().returns(file), "line 3, column \"A\"", "--missing drop", "--missing zero");
        assertReturns(reader(DROP).returns(file), 1, 0.2);
    }

    @Test
    void theMarkerIsANumberWhenToldOrAmongLowerOnes() {
        assertReturns(reader(DEFAULTS.withAsIs(true)).returns(csv("A / -99.99 / 5")), 0, -99.99, 5);
        assertReturns(reader(DROP).returns(csv("A / -99.99 / -250")), 0, -99.99, -250);
    }

    @Test
    void aCommaAfterAWholeNumberIsADelimiter() {
        assertThat(reader().losses(csv("A, B / -10, 4 / 4, -6")).instruments().names())
                .containsExactly("A", "B");
    }

    @Test
    void oneColumn() {
        assertReturns(reader().returns(csv("ACME / 0,1 / -0,25")), 0, 0.1, -0.25);
        assertReturns(reader().returns(csv("Daily returns / Acme Corp / 0.1 / -0.25")), 0, 0.1, -0.25);
        assertReturns(reader().returns(csv("\"Acme, Inc\" / 0.1 / -0.25")), 0, 0.1, -0.25);
        assertThat(reader().losses(csv("loss / 1 / 2 / 3 / 4 / 5 / 6")).column(0))
                .containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(warned).isEmpty();
    }

    @Test
    void headersThatAreMissingOrNumbers() {
        assertThat(reader().losses(csv("0.1,0.2 / 0.3,0.4")).column(1)).containsExactly(0.2, 0.4);
        assertThat(reader().losses(csv("1,2 / 3,4")).column(1)).containsExactly(2, 4);
        assertThat(reader().losses(csv("2024-01-09,0.1 / 2024-01-10,0.3"))
                        .instruments()
                        .names())
                .containsExactly("x1");
        assertThat(reader().losses(csv("0,1 / 0.3,0.4")).instruments().names()).containsExactly("0", "1");
        assertThat(reader().losses(csv(",0,1 / 0,0.3,0.4 / 1,0.5,0.6"))
                        .instruments()
                        .names())
                .containsExactly("0", "1");
        assertThat(reader().losses(csv("Date,7203 / 2024-01-09,0.1"))
                        .instruments()
                        .names())
                .containsExactly("7203");
        Path codes = csv("7203,6758 / 0.1,0.2 / 0.3,0.4");
        assertRefused(() -> reader().losses(codes), "--header-line 1", "--header-line 0");
        assertThat(reader(DEFAULTS.withHeaderLine(1)).losses(codes).count()).isEqualTo(2);
        assertThat(reader(DEFAULTS.withHeaderLine(0)).losses(codes).count()).isEqualTo(3);
    }

    @Test
    void anAmbiguousNumberNamesItsFlag() {
        Path file = csv("A,B / \"1,234\",5 / 7,8");
        assertRefused(() -> reader().losses(file), "line 2, column \"A\"", "\"1,234\"", "--decimal");
        assertThat(reader(DEFAULTS.withDecimal(Decimal.POINT)).losses(file).column(0))
                .startsWith(1234);
        assertThat(reader(DEFAULTS.withDecimal(Decimal.COMMA)).losses(file).column(0))
                .startsWith(1.234);
        assertRefused(() -> reader().losses(csv("A;B / 1.234;5")), "--decimal");
        assertRefused(() -> reader().losses(csv("A\tB / 1.100\t5 / 990\t6")), "--decimal");
        assertRefused(() -> reader().losses(csv("A;B / 0,5;0,25 / 0.5;0,1")), "line 3", "decimal comma");
        assertRefused(() -> reader().instruments(csv("name,face / A,\"1,234\"")), "--decimal");
        assertThat(reader().losses(csv("A,B / 1.234,5")).column(0)).containsExactly(1.234);
    }

    @Test
    void anAmbiguousDateNamesItsFlag() {
        List<Path> file = List.of(csv("Date,A / 03/04/2024,100 / 04/03/2024,125"));
        assertRefused(() -> reader().prices(file), "line 2", "03/04/2024", "--date-order");
        assertReturns(reader(DEFAULTS.withDateOrder(DateOrder.MDY)).prices(file), 0, 0.25);
        assertReturns(reader(DEFAULTS.withDateOrder(DateOrder.DMY)).prices(file), 0, -0.2);
        assertRefused(
                () -> reader().prices(List.of(csv("Date,A / 13/04/2024,1 / 04/14/2024,2"))), "line 3", "day first");
    }
}
