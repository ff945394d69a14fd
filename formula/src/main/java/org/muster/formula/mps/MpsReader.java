package org.muster.formula.mps;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.muster.formula.expression.Cursor;
import org.muster.formula.mip.MipModel;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.text.TextLines;
import org.muster.solver.InputException;

/**
 * Reads MPS. Each row with a limit is a rule.
 *
 * <p>A file in the fixed format is also one in the free format, unless a name holds a blank. So the free format is tried
 * first, and the fixed one where that fails.
 */
public final class MpsReader {
    /** A line of the comment with which GLPK starts its files. */
    private static final Pattern GLPK_MARK = Pattern.compile("\\* Format: {5}(?:Fixed|Free) MPS\\s*");

    private final List<MpsLine> lines = new ArrayList<>();
    private boolean isFromGlpk;

    private MpsReader(TextLines text) throws IOException {
        for (String line = text.next(); line != null; line = text.next()) {
            int start = 0;
            while (start < line.length() && Cursor.isBlank(line.charAt(start))) start++;
            if (start == line.length()) continue;
            boolean isComment = line.startsWith("*") || line.startsWith("* ", start);
            if (!isComment) lines.add(new MpsLine(text.number(), line));
            else if (lines.isEmpty() && GLPK_MARK.matcher(line).matches()) isFromGlpk = true;
        }
        if (lines.isEmpty()) throw new InputException(1, "the file is empty: it has no rows and no columns");
    }

    public static RuleFile read(InputStream in, ReadOptions options) throws IOException {
        return new MpsReader(new TextLines(in, 0)).model().toRules(options);
    }

    /** If both formats fail, the fault is that of the one that came further. */
    private MipModel model() throws IOException {
        try {
            return new MpsSections(false, isFromGlpk).read(lines);
        } catch (InputException asFree) {
            try {
                return new MpsSections(true, isFromGlpk).read(lines);
            } catch (InputException asFixed) {
                throw asFixed.line() > asFree.line() ? asFixed : asFree;
            }
        }
    }
}
