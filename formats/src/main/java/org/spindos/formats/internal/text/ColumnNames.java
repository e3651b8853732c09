package org.spindos.formats.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The names of columns, as people and programs spell them. */
public final class ColumnNames {
    private static final Pattern ENERGY = Pattern.compile("(?i)(e|energy|energies|total[_ ]energy)\\h*+([(\\[].*)?");
    private static final Pattern PER_SPIN = Pattern.compile("(/n|/spins?|/sites?|perspin|persite)$");
    private static final Pattern INDEX = Pattern.compile("|index|idx|i|row|unnamed0");
    private static final Pattern PREFACE = Pattern.compile("(?i)^(columns?|fields|format)\\h*+[:=]|\\b[0-9]{1,2}:");
    private static final Pattern BLANK_WITHIN_NAME = Pattern.compile(
            "(?i)(?<=\\b(ln|lg|log|log2|log10|log_10|per))\\h++(?=g\\b|omega|\u03a9|dos|count|spin|site)"
                    + "|\\h++(?=[(\\[)\\]/]|per\\h)|(?<=[(\\[/])\\h++");
    private static final Pattern BETWEEN_NAMES = Pattern.compile("[,;|\\h]++");
    private static final Pattern DECORATION = Pattern.compile("[(\\[]e[)\\]]|[^\\p{L}0-9/%]");

    private ColumnNames() {}

    /** Splits a heading such as {@code E  ln g(E)  H(E)}, in which not every blank ends a name. */
    public static List<String> split(String heading) {
        String joined = BLANK_WITHIN_NAME
                .matcher(PREFACE.matcher(heading).replaceAll(" "))
                .replaceAll("");
        return BETWEEN_NAMES
                .splitAsStream(joined)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Returns a name in lower case and without brackets or an argument: {@code lng} for {@code ln[g(E)]}. */
    public static String key(String name) {
        return DECORATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("").replace("\u03c9", "omega");
    }

    public static boolean isEnergy(String name) {
        return ENERGY.matcher(name).matches() && !isPerSpin(name);
    }

    public static boolean isPerSpin(String name) {
        return PER_SPIN.matcher(key(name)).find();
    }

    /** Tells whether this is what pandas and spreadsheets call the number of a row. */
    public static boolean isIndex(String name) {
        return INDEX.matcher(key(name)).matches();
    }

    /** Names some columns in a message. */
    public static String listed(List<String> names) {
        return (names.size() == 1 ? "the column " : "the columns ")
                + names.stream().limit(12).map(Source::quote).collect(Collectors.joining(", "))
                + (names.size() > 12 ? " and " + (names.size() - 12) + " more" : "");
    }
}
