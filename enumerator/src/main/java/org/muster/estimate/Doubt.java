package org.muster.estimate;

/** Why there is no estimate. */
public enum Doubt {
    TOO_FEW_RUNS("too few runs were finished"),
    CHAINS_DISAGREE("chains from different MUSes disagree on the blame, so they have not mixed"),
    FEW_WEIGHTS_DOMINATE("a few runs outweigh all others"),
    MORE_WERE_FOUND("more MUSes were found than the runs account for");

    public final String text;

    Doubt(String text) {
        this.text = text;
    }
}
