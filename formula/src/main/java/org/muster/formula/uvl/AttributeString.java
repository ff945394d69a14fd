package org.muster.formula.uvl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the end of a string among attributes. UVL has no way to escape an apostrophe, and exporters write
 * {@code {description 'the owner's car', abstract}} all the same. So a string ends at the first apostrophe after which
 * the attributes can go on.
 */
final class AttributeString {
    private static final String LINE_END = "$|/[/*]";
    private static final String KEY = "(?:[\\p{L}\\p{M}\\d_#§%?\\\\;][\\p{L}\\p{M}\\d_#§%?\\\\;']*+|\"[^\"]*+\")";
    private static final String VALUE = "['\"{\\[]|[-+]?\\.?\\d[-+.\\deE]*+\\h*+(?:[,}]|" + LINE_END + ")|-?(?:"
            + String.join("|", Attributes.FLAGS) + "|" + String.join("|", Attributes.NOT_FINITE) + ")\\b";
    private static final String NEXT_ITEM =
            "}|constraints?\\b|" + LINE_END + "|" + KEY + "\\h*+(?:[,}]|" + VALUE + "|" + LINE_END + ")";
    private static final Pattern CLOSER = Pattern.compile(
            "'(?=\\h*+(?:" + LINE_END + "|}\\h*+(?:[,}\\]]|" + LINE_END + ")|,\\h*+(?:" + NEXT_ITEM + ")))");
    /** What a forgotten comma leaves, as in {@code {a 'x' w 3, b 'y'}}. */
    private static final Pattern SEVERAL = Pattern.compile("[^']*+'\\h.*,\\h*+[^\\h,]++\\h++'[^']*+");

    private AttributeString() {}

    /** The place of the closing apostrophe, or -1. */
    static int end(String line, int opening) {
        Matcher closer = CLOSER.matcher(line);
        return closer.find(opening + 1) ? closer.start() : -1;
    }

    static boolean mayBeSeveral(String content) {
        return SEVERAL.matcher(content).matches();
    }
}
