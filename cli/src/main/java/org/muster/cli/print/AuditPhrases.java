package org.muster.cli.print;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.muster.AuditReport;
import org.muster.Cause;
import org.muster.Finding;

/** What the terminal and the page both say of an audit. */
public final class AuditPhrases {
    private AuditPhrases() {}

    /** Such as {@code 3 dead features and 1 redundant rule}. */
    public static String tally(List<Finding<Integer>> findings) {
        return tally(findings, (count, kind) -> Phrases.counted(count, noun(kind)));
    }

    /** Such as {@code 3 dead and 1 redundant}. */
    public static String shortTally(List<Finding<Integer>> findings) {
        return tally(findings, (count, kind) -> count + " " + adjective(kind));
    }

    private static String tally(List<Finding<Integer>> findings, BiFunction<Integer, Finding.Kind, String> phrase) {
        List<String> parts = new ArrayList<>();
        for (Finding.Kind kind : Finding.Kind.values()) {
            int count = ofKind(kind, findings).size();
            if (count > 0) parts.add(phrase.apply(count, kind));
        }
        return Phrases.listed(parts);
    }

    public static List<Finding<Integer>> ofKind(Finding.Kind kind, List<Finding<Integer>> findings) {
        return findings.stream().filter(finding -> finding.kind() == kind).toList();
    }

    private static String noun(Finding.Kind kind) {
        return adjective(kind)
                + switch (kind) {
                    case VOID -> " model";
                    case DEAD, FALSE_OPTIONAL -> " feature";
                    case REDUNDANT -> " rule";
                };
    }

    /** As the text format and {@code --fail-on} spell it. */
    public static String adjective(Finding.Kind kind) {
        return Text.word(kind).replace('_', '-');
    }

    /** Its own finding, and the derived ones. */
    public static List<Finding<Integer>> findingsOf(Cause<Integer> cause) {
        List<Finding<Integer>> findings = new ArrayList<>(List.of(cause.finding()));
        findings.addAll(cause.derived());
        return findings;
    }

    public static List<Finding<Integer>> findingsOf(List<Cause<Integer>> causes) {
        return causes.stream().flatMap(cause -> findingsOf(cause).stream()).toList();
    }

    public static List<Finding<Integer>> withoutCause(AuditReport<Integer> report) {
        Set<Finding<Integer>> caused = new HashSet<>(findingsOf(report.causes()));
        return report.findings().stream()
                .filter(finding -> !caused.contains(finding))
                .toList();
    }

    /** Such as {@code Steam is dead}. */
    public static String statement(Finding<Integer> finding) {
        return finding.name().orElse("it") + " is " + adjective(finding.kind());
    }
}
