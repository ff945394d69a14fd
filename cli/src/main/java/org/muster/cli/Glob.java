package org.muster.cli;

/** Patterns in which {@code *} is any text and {@code ?} any one character. Brackets are plain, as LP's names have them. */
final class Glob {
    private final int[] pattern;

    Glob(String pattern) {
        this.pattern = pattern.codePoints().toArray();
    }

    /** Only the last star is ever given more text, so this is quadratic where a regular expression is exponential. */
    boolean matches(String label) {
        int[] text = label.codePoints().toArray();
        int next = 0;
        int afterStar = -1;
        int starEnd = 0;
        for (int at = 0; at < text.length; ) {
            if (next < pattern.length && pattern[next] == '*') {
                afterStar = ++next;
                starEnd = at;
            } else if (next < pattern.length && (pattern[next] == '?' || pattern[next] == text[at])) {
                next++;
                at++;
            } else if (afterStar >= 0) {
                next = afterStar;
                at = ++starEnd;
            } else {
                return false;
            }
        }
        while (next < pattern.length && pattern[next] == '*') next++;
        return next == pattern.length;
    }
}
