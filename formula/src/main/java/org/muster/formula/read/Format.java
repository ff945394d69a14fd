package org.muster.formula.read;

import java.io.IOException;

/** The families of formats, each with its own reader. */
enum Format {
    DIMACS,
    OPB,
    LP,
    MPS,
    UVL,
    XML;

    // Each is compiled only if it is reached, since most files are settled by the first.
    /** A comment, a header, or a clause. */
    private static final String DIMACS_LINE =
            "(?i)[cp](\\s|$)|[hk]\\s+[-+]?\\d|\\{|[-+.\\de\\s]++($|(?<=(^|\\s)0\\s)[chkp{%])";

    private static final String UVL_START = "/[/*]|(?i:features|namespace|imports|include)\\b(?!\\s*:)";
    private static final String XML_START = "<[?!\\p{L}]";
    /** A comment, or a heading. A line that ends in a semicolon is OPB, whatever its variables are called. */
    private static final String LP_START =
            "(?i)\\\\|(m(in|ax)(imi[sz]e|imum)?|subject\\s+to|such\\s+that|st|s\\.t\\.)(\\s++(?!:|.*;$)|$)";
    /** With a colon, an objective may also be OPB's, so the heading after it decides. */
    private static final String LP_HEADING = "(?i)(subject\\s+to|such\\s+that|st|s\\.t\\.)\\s*:?$";

    /** Both MPS and OPB have them, and may start with more than is looked at. */
    private static final String STAR_COMMENT = "\\*";

    private static final String MPS_START = "(?i)(NAME|OBJSENSE?)(\\s++(?!:|.*;$)|$)|ROWS$";
    /** A comment, an objective, a label, a term that another follows, or a whole comparison. */
    private static final String OPB_LINE = "\\*|(min|max|soft|preserved)\\s*:|@"
            + "|(\\w+\\s*:)?[-+\\s]*+\\d++[\\s*~]*+[xv]\\d++\\s*+[-+\\d<>=]"
            + "|([-+][\\d.]++\\s++~?[\\p{L}_\"]\\S*+\\s++){2}"
            + "|(?!c\\s).*[<>=≤≥≠]\\s*[-+]?[\\d.]+([eE][-+]?\\d+)?\\s*;";

    /** By the first lines or, where those say nothing, by the name, which is in lower case. */
    static Format of(FirstLines lines, String fileName) throws IOException {
        if (lines.startWith(DIMACS_LINE)) return DIMACS;
        if (lines.startWith(UVL_START)) return UVL;
        if (lines.startWith(XML_START)) return XML;
        if (lines.startWith(LP_START)) return LP;
        if (lines.startWith(MPS_START, STAR_COMMENT)) return MPS;
        if (fileName.endsWith(".mps") && !lines.startWith("", STAR_COMMENT)) return MPS;
        // Any line that starts with c may be a comment of DIMACS, but also a label of OPB.
        if (lines.startWith(DIMACS_LINE, "[cC]")) return DIMACS;
        if (lines.startWith("(?i)m(in|ax)") && lines.find(LP_HEADING).isPresent()) return LP;
        return lines.find(OPB_LINE).isPresent() ? OPB : byName(fileName);
    }

    private static Format byName(String fileName) {
        return switch (fileName.substring(fileName.lastIndexOf('.') + 1)) {
            case "opb" -> OPB;
            case "lp" -> LP;
            case "mps" -> MPS;
            case "uvl" -> UVL;
            case "xml" -> XML;
            default -> DIMACS;
        };
    }
}
