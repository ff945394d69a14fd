package org.muster;

import org.muster.solver.InputException;

/** Text that is no formula or {@link Configuration}, or that exceeds a limit on size. */
public final class FormulaException extends InputException {
    private static final long serialVersionUID = 1;

    FormulaException(InputException cause) {
        super(cause.line(), cause.problem());
    }
}
