package org.muster.prover;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/** Whether some rules can hold together. */
public sealed interface ModelOrCore {
    /** A model, told by its literals that are false in the prover's baseline. */
    record Model(IntList changes) implements ModelOrCore {}

    /** Some rules that cannot hold together, hard ones too. They need not be minimal so. */
    record Core(List<RuleClauses> rules) implements ModelOrCore {}
}
