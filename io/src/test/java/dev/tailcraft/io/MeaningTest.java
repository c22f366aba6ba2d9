package dev.tailcraft.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailcraft.io.option.ReadOptions;
import dev.tailcraft.io.option.ReadOptions.Missing;
import dev.tailcraft.scenario.Instruments;
import dev.tailcraft.scenario.Scenarios;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Signs, weights, benchmarks and prices. */
class MeaningTest extends FileFixture {
    @Test
    void theLossIsTheBenchmarksGainMinusThePortfoliosInEveryKindOfTable() {
        TableReader reader = reader(DEFAULTS.withBenchmark("I"));
        Instruments bases = Instruments.named("I", "A").withNumbers("base", 5, 2);
        for (Scenarios scenarios : List.of(
                reader.returns(csv("I,A / 0.03,0.1")),
                reader.losses(csv("I,A / -0.03,-0.1")),
                reader.prices(List.of(csv("I,A / 100,50 / 103,55"))),
                reader.values(csv("I,A / 5.03,2.1"), bases),
                reader().returns(csv("A,Scenario_Benchmark / 0.1,0.03")))) {
            assertThat(scenarios.losses(1)).containsExactly(new double[] {-0.07}, within(1e-14));
        }
        assertRefused(() -> reader().values(csv("A,Z / 1,2"), bases), "\"base\"", "\"Z\"");
    }

    @Test
    void percentLeavesWeightsAloneAndNeverDividesTwice() {
        Scenarios scenarios = reader(DEFAULTS.withPercent(true))
                .returns(csv("A,Probability,likelihood_ratio / 5,25%,2 / -7%,0.75,0.5"));
        assertReturns(scenarios, 0, 0.05, -0.07);
        assertThat(scenarios.weights()).containsExactly(0.5, 0.375);
    }

    @Test
    void probabilitiesFollowTheirRowsAndAreConditionalOnThoseKept() {
        Scenarios scenarios = reader(DROP)
                .losses(csv("date,A,probability / 2024-01-11,1,0.125 / 2024-01-10,,0.5 / 2024-01-09,3,0.375"));
        assertThat(scenarios.column(0)).containsExactly(3, 1);
        assertThat(scenarios.weights()).containsExactly(0.75, 0.25);
        assertThat(told).singleElement().asString().contains("dropped 1 of 3 rows", "rescaled", "sorted oldest first");
    }

    @Test
    void columnsAndDatesAreChosenBeforeGapsCount() {
        Path file = csv(
                "Date,A,B,C,note / 2024-01-08,,1,1,a / 2024-01-09,10,,20,b / 2024-01-10,11,x,30,c / 2024-01-11,5,1,,d");
        ReadOptions options = DEFAULTS.withColumns(List.of("c", "A"))
                .withFrom(LocalDate.of(2024, 1, 9))
                .withTo(LocalDate.of(2024, 1, 10));
        assertThat(reader(options).prices(List.of(file)).row(0)).containsExactly(-0.5, -0.1);
        assertThat(reader(options).losses(file).row(1)).containsExactly(30, 11);
    }

    @Test
    void aGapInPricesIsBridgedOrHeld() {
        List<Path> file = List.of(csv("Date,A / 2024-01-08, / 2024-01-09,100 / 2024-01-10, / 2024-01-11,120"));
        assertReturns(reader(DROP).prices(file), 0, 0.2);
        assertReturns(reader(DEFAULTS.withMissing(Missing.ZERO)).prices(file), 0, 0, 0, 0.2);
    }

    @Test
    void pricesMustGiveReturns() {
        assertRefused(() -> reader().prices(List.of(csv("A / 0.1 / -0.2"))), "line 3", "--returns");
        assertRefused(() -> reader().prices(List.of(csv("A / 5 / 0 / 5"))), "line 3");
        assertRefused(() -> reader().prices(List.of(csv("A / 5"))), "needs two");
        assertReturns(reader().prices(List.of(csv("A / 500 / 50"))), 0, -0.9);
        assertThat(warned).singleElement().asString().contains("line 3", "split");
    }

    @Test
    void filesAreJoinedOnDatesNotOnOrder() {
        List<Path> files = List.of(
                csv(
                        "ACME.csv",
                        "Date,Open,Close,Volume / 2024-01-15,1,100,9 / 2024-01-16,1,105,9 / 2024-01-17,1,110,9"),
                csv("other.csv", "Datum;Index / 17.01.2024;45,0 / 15.01.2024;50,0"));
        assertRefused(() -> reader().prices(files), "2024-01-16, column \"Index\"", "--missing drop");
        PriceHistory history = reader(DROP.withBenchmark("index")).priceHistory(files);
        assertThat(history.names()).containsExactly("ACME");
        assertThat(history.levels(1)).containsExactly(110);
        assertThat(history.benchmark().orElseThrow()).containsExactly(50, 45);
    }

    @Test
    void aSeriesMayGoOnInAnotherFileButNotContradictIt() {
        Path early = csv("a.csv", "Date,A / 2023-12-28,100 / 2023-12-29,110");
        assertReturns(reader().prices(List.of(csv("Date,A / 2023-12-29,110 / 2024-01-02,99"), early)), 0, 0.1, -0.1);
        assertRefused(() -> reader().prices(List.of(early, csv("Date,A / 2023-12-29,111"))), "--duplicates");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Price,Adj Close,Adj Close,Close,Close / Ticker,LOW,B,LOW,B / Date,,,, / 2024-01-09,10,20,1,1 / 2024-01-10,11,10,1,1",
                "Ticker,LOW,,B, / Price,Open,Close,Open,Close / 2024-01-09,1,10,1,20 / 2024-01-10,1,11,1,10",
                "Index,LOW.Close,LOW.Adjusted,B.Volume,B.Adjusted / 2024-01-09,1,10,1,20 / 2024-01-10,1,11,1,10",
                "date,close_LOW,close_B,volume_LOW,volume_B / 2024-01-09,10,20,1,1 / 2024-01-10,11,10,1,1",
                "symbol,date,close,adj_close,volume / LOW,20240109,1,10,1 / LOW,20240110,1,11,1 / B,20240110,1,10,1 / B,20240109,1,20,1",
                "Date,LOW,LOW Volume,B / 2024-01-09,10,1,20 / 2024-01-10,11,1,10",
                "Date,LOW,B / 2024-01-09,10,20 / 2024-01-10,11,10"
            })
    void vendorsLayouts(String text) {
        Scenarios scenarios = reader().prices(List.of(csv(text)));
        assertThat(scenarios.instruments().names()).containsExactly("LOW", "B");
        assertThat(scenarios.row(0)).containsExactly(-0.1, 0.5);
    }

    @Test
    void namesThatResembleFieldsStay() {
        assertThat(reader().priceHistory(List.of(csv("Gold Price,Oil Price / 1,2 / 1,2")))
                        .names())
                .containsExactly("Gold Price", "Oil Price");
        assertThat(reader(DEFAULTS.withColumns(List.of("NAV", "LOW")))
                        .priceHistory(List.of(csv("NAV,LOW / 1,2 / 1,2")))
                        .names())
                .containsExactly("NAV", "LOW");
    }

    @Test
    void anotherFieldOrTableCanBeChosen() {
        List<Path> download = List.of(csv("Date,Open,High,Low / 2024-01-09,10,1,1 / 2024-01-10,12,1,1"));
        assertRefused(() -> reader().prices(download), "no closing price", "--field");
        assertReturns(reader(DEFAULTS.withField("open")).prices(download), 0, 0.2);
        Path stacked = csv("Monthly / ,A,B / 202401,1,2 /  / Annual / ,A,B / 2024,3,4");
        assertThat(reader().losses(stacked).column(0)).containsExactly(1);
        assertThat(warned).singleElement().asString().contains("--header-line 6");
        assertThat(reader(DEFAULTS.withHeaderLine(6)).losses(stacked).row(0)).containsExactly(3, 4);
    }

    @Test
    void namedRowsKeepTheirTextAndPlace() {
        Instruments book = reader().instruments(
                        csv(
                                "Book of bonds /  / Region,Name,PD,maturity,upper / NA,007,3.5%,31/01/2030,NA / EU,NA,0.01,,inf / EU,Total,0.2,01/02/2031,2"));
        assertThat(book.names()).containsExactly("007", "NA", "Total");
        assertThat(book.texts("region")).startsWith("NA");
        assertThat(book.texts("pd")).startsWith("3.5%");
        assertThat(book.numbers("pd")).containsExactly(0.035, 0.01, 0.2);
        assertThat(book.texts("maturity")).containsExactly("2030-01-31", "", "2031-02-01");
        assertThat(book.numbersOrBlanks("upper")).containsExactly(Double.NaN, Double.POSITIVE_INFINITY, 2);
        assertThat(book.place(1, "pd")).endsWith("t.csv, line 5 (\"NA\"), column \"PD\"");
    }

    @Test
    void otherTablesOfNamedRows() {
        assertThat(reader().instruments(csv("component_name\tvalue / x1\t0.25 / x2\t-1"))
                        .positions())
                .containsExactly(0.25, -1);
        assertThat(reader().instruments(csv("name,sector / Acme Corp,Oil and gas / B,Tier 1"))
                        .texts("sector"))
                .containsExactly("Oil and gas", "Tier 1");
        assertThat(reader().instruments(csv(",F1,F2 / F1,1,0.5 / F2,0.5,1")).names())
                .containsExactly("F1", "F2");
        assertThat(reader().instruments(csv("name,lower / A, / B,0.1")).names()).containsExactly("A", "B");
        assertThat(reader().instruments(csv("name,face / A,1 / B,2 / Total,3")).names())
                .containsExactly("A", "B");
        assertThat(reader().instruments(csv("name,face / A,1 / Total,7 / B,2")).names())
                .containsExactly("A", "Total", "B");
        assertRefused(
                () -> reader().instruments(csv("name,pd / A,high / B,0.1 / C,0.2"))
                        .numbers("pd"),
                "line 2",
                "high");
        assertRefused(
                () -> reader().instruments(csv("name,pd / A,1 / A,2")), "line 3 repeats the name \"A\" of line 2");
    }

    @Test
    void inDataALeadingNumberIsData() {
        Table data = reader(DROP).numbers(csv("year,y / 2001,-1.5 / 2002, / 2003,4"));
        assertThat(data.numbers("year")).containsExactly(2001, 2003);
        assertThat(data.numbers("y")).containsExactly(-1.5, 4);
        assertThat(warned).singleElement().asString().contains("\"year\" looks like labels", "--columns");
        assertThat(reader().numbers(csv("town,y / Ulm,1 / Ulm,2")).columns()).containsExactly("y");
    }

    @Test
    void inDataASpreadsheetsDayNumbersAreNoFactor() {
        assertThat(reader().numbers(csv("date,y,f / 44568,0.5,1.5 / 44575,0.25,2.5"))
                        .columns())
                .containsExactly("y", "f");
    }

    @Test
    void aMarkerAmongNamedRowsIsNotTakenForBlankInSilence() {
        Instruments loadings = reader().instruments(csv("obligor,F,G / A,0.5, / B,#N/A,- / C,NaN,0.1 / D,0.2,0.3"));
        assertThat(loadings.numbersOrBlanks("F")).containsExactly(0.5, Double.NaN, Double.NaN, 0.2);
        assertThat(warned).singleElement().asString().contains("line 3", "\"F\"", "\"#N/A\" and 1 more");
    }

    @Test
    void rowsAreNamedByTheWordsIfFractionsComeFirst() {
        Instruments rates = reader().instruments(csv("rate,currency / 1,USD / 1.1,EUR"));
        assertThat(rates.names()).containsExactly("USD", "EUR");
        assertThat(rates.numbers("rate")).containsExactly(1, 1.1);
        assertThat(reader().instruments(csv("loan,sector / 17,Oil / 18,Gas")).names())
                .containsExactly("17", "18");
    }
}
