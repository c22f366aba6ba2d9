package dev.tailcraft.language;

import static dev.tailcraft.language.Book.LANGUAGE;
import static dev.tailcraft.language.Book.PORTFOLIO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tailcraft.Constraint;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.scenario.Instruments;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintsTest {
    /** Each constraint is spelt as its name, lower limit, value at the book's positions, and upper limit. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            max_loss <= 2%                              | c -infinity 0.045 0.02
            0.3 >= x[A]                                 | c -infinity 0.5 0.3
            x[A] + 1 = 2                                | c 2 1.5 2
            x[A] ≥ x[B] + 1                             | c 1 0.75 infinity
            0 <= x[A] <= sum(value)                     | c 0 0.5 100
            1 >= x[A] >= -1                             | c -1 0.5 1
            x[B] <= x[A] <= 1                           | c (lower) 0 0.75 infinity, c (upper) -infinity 0.5 1
            value * x <= 0.2 * sum(value) where cost < 3 | c[A] -infinity 5 20, c[B] -infinity -5 20
            position / 2 <= x <= 2 * position where name == B | c[B] 0.1 -0.25 0.4
            x <= 0.5 * sum(x) where name == A           | c[A] -infinity 0 0
            x <= gross where name == A                  | c[A] -infinity 0.5 9
            abs(x - position) <= 0.05 where name == A   | c[A] -0.05 0.4 0.05
            x ^ 2 <= cost where name == B               | c[B] -infinity 0.0625 2
            """)
    void statesTheseLimits(String text, String expected) {
        List<String> found = LANGUAGE.constraints("c", text).stream()
                .map(constraint -> String.join(
                        " ",
                        constraint.name(),
                        Wording.number(constraint.least(), 9),
                        Wording.number(PORTFOLIO.measure(constraint.expression()), 9),
                        Wording.number(constraint.most(), 9)))
                .toList();
        assertThat(String.join(", ", found)).isEqualTo(expected);
    }

    @Test
    void isNamedByItsText() {
        assertThat(LANGUAGE.constraints(" std<=1 "))
                .extracting(Constraint::name)
                .containsExactly("std<=1");
    }

    @Test
    void expandsForTenThousandInstruments() {
        List<Constraint> each = Expressions.over(Instruments.numbered(10_000)).constraints("cap", "x <= 3 * position");
        assertThat(each).hasSize(10_000).allMatch(one -> one.expression().isLinear());
        assertThat(each.get(9_999).name()).isEqualTo("cap[x10000]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            std                           | needs <=, >= or ==
            cardinality < 3               | includes its limit
            0 <= std >= 1                 | point the same way
            std <= 1 and mad <= 1         | Give each on its own
            1 <= sum(value)               | Nothing here depends
            2 <= x[A] <= 1                | lower one first
            mean_gain / std >= 0.5        | multiply it out
            sum(x) <= 1 where value > 10  | inside the sum
            """)
    void refusesWithARemedy(String text, String remedy) {
        assertThatThrownBy(() -> LANGUAGE.constraints(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(remedy);
    }
}
