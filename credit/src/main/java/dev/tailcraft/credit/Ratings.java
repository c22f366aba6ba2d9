package dev.tailcraft.credit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Matches the names of ratings across tables, which seldom spell them alike. */
final class Ratings {
    private static final Set<String> DEFAULT = Set.of("d", "def", "default", "defaults", "defaulted", "d/sd", "sd/d");
    private static final Set<String> WITHDRAWN =
            Set.of("nr", "n.r.", "not rated", "not_rated", "unrated", "wr", "wd", "withdrawn");

    private Ratings() {}

    static boolean isDefault(String name) {
        return DEFAULT.contains(name.strip().toLowerCase(Locale.ROOT));
    }

    static boolean isWithdrawn(String name) {
        return WITHDRAWN.contains(name.strip().toLowerCase(Locale.ROOT));
    }

    /** The place of a rating, or -1: spelt the same, in any case, or as part of a merged class such as CCC/C. */
    static int find(String rating, List<String> names) {
        int exact = names.indexOf(rating);
        if (exact >= 0) {
            return exact;
        }
        return IntStream.concat(
                        IntStream.range(0, names.size())
                                .filter(k -> names.get(k).equalsIgnoreCase(rating)),
                        IntStream.range(0, names.size())
                                .filter(k -> isPart(rating, names.get(k))
                                        || isPart(names.get(k), rating)
                                        || (isDefault(rating) && isDefault(names.get(k)))))
                .findFirst()
                .orElse(-1);
    }

    private static boolean isPart(String rating, String merged) {
        return Arrays.stream(merged.split("/", -1))
                .anyMatch(part -> part.strip().equalsIgnoreCase(rating));
    }
}
