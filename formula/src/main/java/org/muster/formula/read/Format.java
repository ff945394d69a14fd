package org.muster.formula.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.muster.formula.text.TextLines;

/** The families of formats, each with its own reader. */
enum Format {
    DIMACS,
    OPB,
    UVL;

    private static final int LONGEST_COMPARED = 1000;
    private static final Pattern DIMACS_HEADER = Pattern.compile("(?i)p\\s+([gw]?c|k)nf\\b");
    private static final Pattern DIMACS_START =
            Pattern.compile("(?i)c(\\s|$)|[hk]\\s+-?\\d|\\{|[-+.\\de\\s]*+($|c\\s)");
    private static final Pattern UVL_START = Pattern.compile("/[/*]|(?i:features|namespace|imports|include)\\b");
    /** A comment, an objective, a label, a first term, or a comparison. */
    private static final Pattern OPB_START = Pattern.compile(
            "\\*|(min|max|soft)\\s*:|@|(\\w+\\s*:)?[-+\\s]*+\\d++[\\s*~]*+[a-z]\\d++\\s*+[-+\\d<>=]|.*[<>=]\\s*[-+]?\\d+\\s*;");

    /** By the first line that is not blank, or where that says nothing, by the name, in lower case. */
    static Format of(byte[] start, String fileName) throws IOException {
        List<String> lines = new ArrayList<>();
        TextLines text = new TextLines(new ByteArrayInputStream(start), 0);
        for (String line = text.next(); line != null; line = text.next()) {
            String stripped = line.replace('\u00a0', ' ').strip();
            if (!stripped.isEmpty()) lines.add(stripped.substring(0, Math.min(stripped.length(), LONGEST_COMPARED)));
        }
        String first = lines.isEmpty() ? "" : lines.get(0);
        if (UVL_START.matcher(first).lookingAt()) return UVL;
        // Any line that starts with c may be a comment of DIMACS, but also a label of OPB.
        if (!first.startsWith("*")
                && lines.stream().anyMatch(line -> DIMACS_HEADER.matcher(line).lookingAt())) return DIMACS;
        if (!first.isEmpty() && DIMACS_START.matcher(first).lookingAt()) return DIMACS;
        if (OPB_START.matcher(first).lookingAt() || fileName.endsWith(".opb")) return OPB;
        return fileName.endsWith(".uvl") ? UVL : DIMACS;
    }
}
