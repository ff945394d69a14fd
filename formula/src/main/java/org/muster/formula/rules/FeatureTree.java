package org.muster.formula.rules;

import java.util.BitSet;

/** The hierarchy of a feature model, whose features are the variables from 1 on. A parent comes before its children. */
public final class FeatureTree {
    private final int[] parents;
    private final BitSet mandatory;

    /** Both are by variable. */
    public FeatureTree(int[] parents, BitSet mandatory) {
        this.parents = parents;
        this.mandatory = mandatory;
    }

    /** 0 for the root. */
    public int parent(int variable) {
        return parents[variable];
    }

    /** Whether it stands under {@code mandatory}. */
    public boolean isMandatory(int variable) {
        return mandatory.get(variable);
    }
}
