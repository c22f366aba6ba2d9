package dev.tailcraft.language.setting;

import dev.tailcraft.input.InputException;
import java.util.Optional;
import java.util.function.Function;

/**
 * One value of a setting.
 *
 * @param <T> the type of the value
 * @param name what the user calls it, if anything
 * @param value the value
 * @param place where it was given, such as {@code --bounds} or {@code problem.yaml, line 4}
 */
public record Given<T>(Optional<String> name, T value, String place) {
    /** Uses the value, and puts its place in front of any refusal. */
    public <R> R use(Function<? super T, R> step) {
        try {
            return step.apply(value);
        } catch (InputException e) {
            throw e.at(place);
        }
    }
}
