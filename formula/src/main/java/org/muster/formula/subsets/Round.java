package org.muster.formula.subsets;

/** What a search for a MUS has found out so far about the groups of an unsatisfiable formula. */
interface Round {
    /** Whether the group is in every MUS of those that are not discarded. */
    boolean isCritical(int group);

    /** The groups that are not discarded are still unsatisfiable. */
    boolean isDiscarded(int group);
}
