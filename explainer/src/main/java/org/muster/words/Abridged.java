package org.muster.words;

import java.util.List;
import org.muster.tuning.ExplainerTuning;

/** Lists and texts, cut in the middle where they are long. No name is ever cut. */
final class Abridged {
    private static final String GAP = "...";

    private Abridged() {}

    /** As in "a, b and c", or "a, b, ... and z". */
    static String list(List<String> items, String lastWord) {
        int last = items.size() - 1;
        if (last <= 0) return String.join("", items);
        int shown = leading(items, 2);
        return String.join(", ", items.subList(0, shown)) + (shown < last ? ", " + GAP : "") + " " + lastWord + " "
                + items.get(last);
    }

    /** A list that is cut only if it has many items, for names that no other line shows. */
    static String fullerList(List<String> items) {
        int last = items.size() - 1;
        if (last <= 0 || items.size() > ExplainerTuning.SHORT_LIST) return list(items, "and");
        return String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** As in "a, b, c", or "a, ..., z". It is shorter than a list, to share a line with one. */
    static String names(List<String> items) {
        String whole = String.join(", ", items);
        if (items.size() <= 3 || whole.length() <= ExplainerTuning.LONGEST_LIST / 2) return whole;
        return items.get(0) + ", " + GAP + ", " + items.get(items.size() - 1);
    }

    /** Joins summands, of which all but the first start with their sign. */
    static String sum(List<String> summands) {
        int last = summands.size() - 1;
        int shown = leading(summands, 1);
        if (shown >= last) return String.join(" ", summands);
        return String.join(" ", summands.subList(0, shown)) + " "
                + summands.get(shown).charAt(0) + " " + GAP + " " + summands.get(last);
    }

    /** How many items to show before the last: all if they fit or only one would go, and otherwise one or two. */
    private static int leading(List<String> items, int separator) {
        long length =
                items.stream().mapToLong(item -> item.length() + separator).sum();
        if (items.size() <= 3 || length <= ExplainerTuning.LONGEST_LIST) return items.size() - 1;
        int ofThree = items.get(0).length()
                + items.get(1).length()
                + items.get(items.size() - 1).length();
        return items.size() > 4 && ofThree <= ExplainerTuning.LONGEST_LIST * 2 / 3 ? 2 : 1;
    }

    /** Cuts at spaces outside of quotes. */
    static String text(String text) {
        int kept = ExplainerTuning.LONGEST_RULE / 3;
        if (text.length() <= ExplainerTuning.LONGEST_RULE) return text;
        int from = -1;
        int to = -1;
        boolean isQuoted = false;
        for (int i = 0; i < text.length() - kept; i++) {
            isQuoted ^= text.charAt(i) == '"';
            if (isQuoted || text.charAt(i) != ' ' || i < kept) continue;
            if (from < 0) from = i;
            to = i;
        }
        return to - from <= GAP.length() + 2 ? text : text.substring(0, from + 1) + GAP + text.substring(to);
    }
}
