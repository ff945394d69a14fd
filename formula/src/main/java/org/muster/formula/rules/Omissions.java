package org.muster.formula.rules;

import java.util.ArrayList;
import java.util.List;
import org.muster.formula.rules.RuleFile.Omission;
import org.muster.solver.InputException;

/** The rules of a file that use what is not supported. The first refuses the file, unless the user lets them be skipped. */
public final class Omissions {
    private final ReadOptions options;
    private final List<Omission> skipped = new ArrayList<>();

    public Omissions(ReadOptions options) {
        this.options = options;
    }

    public void add(Omission rule) throws InputException {
        if (!options.skipUnsupported())
            throw new InputException(rule.line(), rule.cause() + "; --skip-unsupported reads the other rules");
        skipped.add(rule);
    }

    public List<Omission> skipped() {
        return skipped;
    }
}
