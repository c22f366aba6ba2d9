package dev.tailcraft.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Names that every MPS and LP reader accepts: letters, digits and underscores, short, and unique in any case. */
final class SafeNames {
    private static final int LONGEST = 48;

    private SafeNames() {}

    /** The prefix keeps a name from looking like a number or a keyword. */
    static List<String> of(String prefix, List<String> wanted) {
        Set<String> taken = new HashSet<>();
        Map<String, Integer> repeats = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (String name : wanted) {
            String plain = prefix + name.replaceAll("[^A-Za-z0-9]+", "_");
            plain = plain.substring(0, Math.min(LONGEST, plain.length()));
            String unique = plain;
            while (!taken.add(unique.toLowerCase(Locale.ROOT))) {
                unique = plain + "_" + repeats.merge(plain, 2, (last, unused) -> last + 1);
            }
            names.add(unique);
        }
        return names;
    }

    /** Text that cannot end the comment that it stands in. */
    static String inComment(String text) {
        String ascii = text.replaceAll("[^ -~]", "?");
        return ascii.substring(0, Math.min(160, ascii.length()));
    }
}
