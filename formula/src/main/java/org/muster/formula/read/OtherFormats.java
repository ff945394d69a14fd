package org.muster.formula.read;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.muster.formula.read.FirstLines.NumberedLine;
import org.muster.solver.InputException;

/** Names the format of a file that could not be read. It is asked only then, so a wrong guess never costs a good file. */
final class OtherFormats {
    /** A pattern for the start of a line that gives a format away, in a file whose name has that ending. */
    private record Signature(String ending, String line, String verdict) {
        Signature(String line, String verdict) {
            this("", line, verdict);
        }
    }

    /** The fault of a file with such a line lies within it, and its reader has said where. */
    private static final String OURS =
            "(?i:p\\s+[gwk]?cnf\\s)|features\\s*(/|$)|@\\w|\\*\\s*#variable=|(?i:(subject\\s+to|such\\s+that|st|s\\.t\\.)\\s*:?|rows)$|.*<(extendedF|f)eatureModel\\b";

    private static final String TO_UVL = "; FeatureIDE and flamapy can export it as UVL";
    private static final String TO_LP = "; export it as MPS or CPLEX LP";
    private static final String LP_SOLVE = notRead("lp_solve's format") + TO_LP;
    private static final String LOGIC_PROGRAM =
            "this looks like a logic program; ground it with gringo, and 'muster asp' solves it";
    private static final String CONFIGURATION =
            "this looks like a saved configuration, which has no rules; give it as wishes on its model";

    private static final List<Signature> SIGNATURES = List.of(
            new Signature(
                    "asp \\d+ \\d+ \\d+", "this is a ground program in aspif, and no formula; 'muster asp' solves it"),
            new Signature("B\\+$", notRead("a ground program in the smodels format")),
            new Signature("(?i)p\\s+w?cnf\\+", notRead("CNF+ (p cnf+)") + "; KNF and OPB have cardinality constraints"),
            new Signature("(?i)p\\s+inccnf", notRead("incremental CNF (iCNF)")),
            new Signature("(?i)p\\s+dnf", notRead("a formula in disjunctive normal form (p dnf)")),
            new Signature("(?i)p\\s+xnf", notRead("XNF, with XOR constraints")),
            new Signature(
                    "(?i)p\\s+sate?x?\\s", notRead("the DIMACS format for formulas that are not clauses (p sat)")),
            new Signature("(?i)p\\s+(edges?|col|tw|sp|max|min)\\s", notRead("a graph in a DIMACS format")),
            new Signature("a[ai]g( \\d+){5}", notRead("a circuit in AIGER") + "; aigtocnf writes it as CNF"),
            new Signature("\\(\\s*(set-(logic|info|option)|de(clare|fine)-\\w+|assert)\\b", notRead("SMT-LIB")),
            new Signature("(cnf|fof|tff|thf)\\(", notRead("TPTP")),
            new Signature(
                    "var\\s+(bool|int|float|set|[-\\d{])[^:]*:|array\\s*\\[.*]\\s*of\\s|solve\\b.*(satisfy|m(in|ax)imize)",
                    notRead("FlatZinc or MiniZinc")),
            new Signature("(param|var|set)\\s+\\w+.*;|s\\.t\\.\\s+\\w+.*:.*;", notRead("GNU MathProg or AMPL") + TO_LP),
            new Signature("/\\* Objective function \\*/|(int|bin|sec|free)\\s+[\\p{L}_][^<>=]*;", LP_SOLVE),
            new Signature("(<\\?.*)?<feature_(model|tree)\\b", notRead("SPLOT's SXFM") + TO_UVL),
            new Signature("%Relationships", notRead("FaMa's AFM") + TO_UVL),
            new Signature("\\w+\\s*:.*::\\s*\\w+\\s*;", notRead("a GUIDSL grammar") + TO_UVL),
            new Signature("(<\\?.*)?<instance\\b", notRead("XCSP")),
            new Signature("(<\\?.*)?<configuration\\b|CONFIG_\\w+=|# CONFIG_\\w+ is not set", CONFIGURATION),
            new Signature(
                    "(menu)?config\\s+[A-Z\\d_]+$|mainmenu\\s",
                    notRead("Kconfig") + "; kconfigreader and kmax write it as CNF"),
            new Signature("(?i)<!DOCTYPE html|<html\\b", "this is a web page; download the raw file"),
            new Signature("version https://git-lfs", "this is a pointer of Git LFS, and not the file itself"),
            new Signature("PK\\x03\\x04", "this is a zip archive; unpack it"),
            new Signature("[{\\[]*\\s*\"[^\"]*\"\\s*:", notRead("JSON")),
            new Signature("[^%\\\\*/]*:-.*\\.$|#(show|const|program|include|m(in|ax)imize)\\b", LOGIC_PROGRAM),
            new Signature(".lp", "[^\\\\]*[\\p{L})}]\\.$", LOGIC_PROGRAM));

    private OtherFormats() {}

    private static String notRead(String format) {
        return "this looks like " + format + ", which is not read";
    }

    static Optional<InputException> refusal(FirstLines lines, String fileName) throws IOException {
        if (lines.find(OURS).isPresent()) return Optional.empty();
        for (Signature signature : SIGNATURES) {
            if (!fileName.endsWith(signature.ending)) continue;
            Optional<NumberedLine> line = lines.find(signature.line);
            if (line.isPresent())
                return Optional.of(new InputException(line.get().number(), signature.verdict));
        }
        // OPB has the same objective, so the file's name or a comment as in C must tell.
        if (!fileName.endsWith(".lp") && lines.find("(?!\\*).*/[/*]").isEmpty()) return Optional.empty();
        return lines.find("(?i)m(in|ax)(imi[sz]e)?\\s*:.*;").map(line -> new InputException(line.number(), LP_SOLVE));
    }
}
