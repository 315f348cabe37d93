package org.csbench.internal.core.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares names from users' files, and puts them and numbers into messages. */
public final class Words {
    private static final int LONGEST_QUOTED = 80;
    private static final int LONGEST_LIST = 20;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private Words() {}

    /** Equal for names that differ only in letter case, spacing or how their accents are encoded. */
    public static String fold(String name) {
        return SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** Whether none of the names is empty, and none comes twice. */
    public static boolean areDistinct(List<String> names) {
        return !names.contains("") && Set.copyOf(names).size() == names.size();
    }

    /** Without the characters that would steer a terminal. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    public static String shorten(String text) {
        return printable(text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text);
    }

    public static String quote(String text) {
        return "'" + shorten(text) + "'";
    }

    public static String list(Collection<String> names) {
        return names.stream().limit(LONGEST_LIST).map(Words::quote).collect(Collectors.joining(", "))
                + (names.size() > LONGEST_LIST ? " and " + (names.size() - LONGEST_LIST) + " more" : "");
    }

    /** As in "1 row" and "2 rows". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
