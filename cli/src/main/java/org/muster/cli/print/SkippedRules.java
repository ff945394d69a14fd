package org.muster.cli.print;

import org.muster.Formula;

/** What is said of the rules that were not read. */
public final class SkippedRules {
    private SkippedRules() {}

    public static String describe(Formula.Skipped rule) {
        String place = RuleText.place(rule.place().file(), rule.place().line());
        return rule.label().map(label -> label + " (" + place + ")").orElse(place) + ": " + rule.cause();
    }

    public static String caveat(int rules) {
        return Phrases.counted(rules, "rule") + (rules == 1 ? " was" : " were")
                + " skipped. A conflict or a dead feature is one of the whole file; any other answer speaks only of"
                + " the rules that were read.";
    }
}
