package org.muster.formula.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.muster.formula.text.TextLines;

/** The families of formats, each with its own reader. */
enum Format {
    DIMACS,
    OPB,
    LP,
    MPS,
    UVL;

    private static final int LONGEST_COMPARED = 1000;

    // Each is compiled only if it is reached, since most files are settled by the first.
    /** A comment, a header, or a clause. */
    private static final String DIMACS_LINE =
            "(?i)[cp](\\s|$)|[hk]\\s+[-+]?\\d|\\{|[-+.\\de\\s]++($|(?<=(^|\\s)0\\s)[chkp{%])";

    private static final String UVL_START = "/[/*]|(?i:features|namespace|imports|include)\\b(?!\\s*:)";
    /** A comment, an objective, a label, a term that another follows, or a whole comparison. */
    private static final String OPB_LINE =
            "\\*|(min|max|soft)\\s*:|@|(\\w+\\s*:)?[-+\\s]*+\\d++[\\s*~]*+[xv]\\d++\\s*+[-+\\d<>=]|(?!c\\s).*[<>=]\\s*[-+]?\\d+\\s*;";

    /** A comment, or a heading. With a colon, as in {@code min: x;}, it is OPB or lp_solve. */
    private static final String LP_START =
            "(?i)\\\\|((min|max)(imi[sz]e|imum)?|subject\\s+to|such\\s+that|st|s\\.t\\.)(\\s++(?!:)|$)";

    private static final String MPS_START = "(?i)NAME(\\s++(?!:)|$)|ROWS$|OBJSENSE?\\b";

    /** By the first lines or, where those say nothing, by the name, which is in lower case. */
    static Format of(byte[] start, String fileName) throws IOException {
        TextLines text = new TextLines(new ByteArrayInputStream(start), 0);
        List<String> lines = lines(text, 1);
        if (anyStartsWith(DIMACS_LINE, lines.stream())) return DIMACS;
        if (anyStartsWith(UVL_START, lines.stream())) return UVL;
        if (anyStartsWith(LP_START, lines.stream())) return LP;
        lines.addAll(lines(text, Integer.MAX_VALUE));
        if (anyStartsWith(
                MPS_START, lines.stream().filter(line -> !line.startsWith("*")).limit(1))) return MPS;
        // Any line that starts with c may be a comment of DIMACS, but also a label of OPB.
        Stream<String> others = lines.stream().filter(line -> Character.toLowerCase(line.charAt(0)) != 'c');
        if (anyStartsWith(DIMACS_LINE, others.limit(1))) return DIMACS;
        return anyStartsWith(OPB_LINE, lines.stream()) ? OPB : byName(fileName);
    }

    private static Format byName(String fileName) {
        return fileName.endsWith(".opb") ? OPB : fileName.endsWith(".uvl") ? UVL : DIMACS;
    }

    /** The next that are not blank. */
    private static List<String> lines(TextLines text, int most) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String line; lines.size() < most && (line = text.next()) != null; ) {
            String stripped = line.replace('\u00a0', ' ').strip();
            if (!stripped.isEmpty()) lines.add(stripped.substring(0, Math.min(stripped.length(), LONGEST_COMPARED)));
        }
        return lines;
    }

    private static boolean anyStartsWith(String pattern, Stream<String> lines) {
        Pattern compiled = Pattern.compile(pattern);
        return lines.anyMatch(line -> compiled.matcher(line).lookingAt());
    }
}
