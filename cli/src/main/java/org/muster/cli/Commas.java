package org.muster.cli;

import java.util.ArrayList;
import java.util.List;

/** Lists whose items may hold commas of their own, as {@code atmost(1, a, b)} and {@code ship[2,3]} do. */
final class Commas {
    private Commas() {}

    /** Splits at the commas that are outside quotes, parentheses and brackets. */
    static List<String> split(String list) {
        List<String> items = new ArrayList<>();
        boolean quoted = false;
        int depth = 0;
        int start = 0;
        for (int at = 0; at < list.length(); at++) {
            char c = list.charAt(at);
            if (c == '"') quoted = !quoted;
            if (quoted) continue;
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (c != ',' || depth > 0) continue;
            items.add(list.substring(start, at));
            start = at + 1;
        }
        items.add(list.substring(start));
        return items;
    }
}
