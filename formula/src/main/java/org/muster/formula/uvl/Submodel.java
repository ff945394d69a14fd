package org.muster.formula.uvl;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.rules.RuleFile.Doubt;
import org.muster.solver.InputException;

/** The model, or one use of a file that it imports. A file that is imported twice gives two sets of features. */
final class Submodel {
    /** Where a file is imported, and so what it is called. */
    record Origin(@Nullable Submodel importer, long line, String path, String prefix) {
        static final Origin MODEL = new Origin(null, 0, "", "");

        /** A fault of an imported file is told at the line of the model that leads to it. */
        InputException placed(InputException fault) {
            return importer == null ? fault : new InputException(line, inFile(fault.line(), fault.problem()));
        }

        Doubt placed(Doubt doubt) {
            return importer == null ? doubt : new Doubt(line, inFile(doubt.line(), doubt.cause()));
        }

        private String inFile(long ownLine, String cause) {
            return "in " + Cursor.quote(path) + ", line " + ownLine + ": " + cause;
        }
    }

    final Origin origin;
    final UvlFile file;
    /** The lines of the files before it, after which its ids follow on. */
    final long linesBefore;
    /** By alias. */
    final Map<String, Submodel> imports = new HashMap<>();

    Submodel(Origin origin, UvlFile file, long linesBefore) {
        this.origin = origin;
        this.file = file;
        this.linesBefore = linesBefore;
    }

    InputException error(UvlLine line, String problem) {
        return origin.placed(line.error(problem));
    }
}
