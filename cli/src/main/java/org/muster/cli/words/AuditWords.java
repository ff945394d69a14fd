package org.muster.cli.words;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.muster.AuditReport;
import org.muster.Cause;
import org.muster.Finding;
import org.muster.Formula;
import org.muster.cli.print.AuditPhrases;
import org.muster.cli.print.Columns;
import org.muster.cli.print.Phrases;
import org.muster.cli.print.Printer.Audit;
import org.muster.cli.print.Printer.Detail;
import org.muster.cli.print.Sentences;
import org.muster.cli.print.Text;

/** An audit with its causes first: each finding with its reason, or else a summary that fits a screen. */
final class AuditWords {
    private static final int CAUSES_IN_BRIEF = 6;
    private static final int RULES_IN_BRIEF = 3;
    private static final int FEWEST_LETTERS = 15;

    private final Screen screen;
    private final RuleRows rules;
    private final AuditReport<Integer> report;
    private final Formula<Integer> formula;
    private final Function<Finding<Integer>, Detail> details;
    private final Set<Integer> removable;

    private AuditWords(Screen screen, Audit audit) {
        this.screen = screen;
        rules = new RuleRows(screen);
        report = audit.report();
        formula = audit.formula().get();
        details = audit.details();
        removable = new HashSet<>(report.removable());
    }

    static void write(Audit audit, Screen screen) {
        screen.gap();
        screen.paragraph(0, Span.plain(verdict(audit.report().findings(), audit.isWhole())));
        AuditWords words = new AuditWords(screen, audit);
        if (audit.isDetailed()) words.inDetail();
        else words.inBrief();
    }

    private static String verdict(List<Finding<Integer>> findings, boolean isWhole) {
        if (findings.isEmpty())
            return isWhole ? "The rules can all hold, and the model has no fault." : "No fault was found so far.";
        if (findings.get(0).kind() == Finding.Kind.VOID) return "The model is void: its rules cannot all hold.";
        return "Found " + AuditPhrases.tally(findings) + (isWhole ? "." : " so far.");
    }

    private void inDetail() {
        for (int i = 0; i < report.causes().size(); i++) {
            screen.gap();
            cause(i, Integer.MAX_VALUE);
            AuditPhrases.findingsOf(report.causes().get(i)).forEach(this::finding);
        }
        AuditPhrases.withoutCause(report).forEach(this::finding);
    }

    private void inBrief() {
        List<Cause<Integer>> causes = report.causes();
        int shown = Math.min(CAUSES_IN_BRIEF, causes.size());
        screen.gap();
        for (int i = 0; i < shown; i++) cause(i, RULES_IN_BRIEF);
        screen.gap();
        List<Cause<Integer>> lesser = causes.subList(shown, causes.size());
        if (!lesser.isEmpty())
            briefly(
                    "From " + Phrases.counted(lesser.size(), "lesser cause") + ":",
                    AuditPhrases.shortTally(AuditPhrases.findingsOf(lesser)) + ".");
        List<Finding<Integer>> others = AuditPhrases.withoutCause(report);
        for (Finding.Kind kind : List.of(Finding.Kind.DEAD, Finding.Kind.FALSE_OPTIONAL)) {
            String names = namesOf(AuditPhrases.ofKind(kind, others));
            if (!names.isEmpty()) briefly("With no cause found, " + AuditPhrases.adjective(kind) + ":", names);
        }
        if (!removable.isEmpty())
            briefly(
                    "Removable at once, " + Phrases.counted(removable.size(), "rule") + " by id:",
                    Phrases.ranges(report.removable()));
        screen.paragraph(
                0, Span.faint("--explain shows every finding with its rules, and --steps with its reasoning."));
    }

    /** In one line. */
    private void briefly(String start, String list) {
        screen.paragraph(0, Span.plain(start), Span.plain(cutAfter(start, list)));
    }

    private String cutAfter(String start, String text) {
        return Columns.cut(Text.printable(text), Math.max(FEWEST_LETTERS, screen.columns() - start.length() - 1));
    }

    private void cause(int index, int mostRules) {
        Cause<Integer> cause = report.causes().get(index);
        String title = "Cause " + (index + 1) + ":";
        screen.paragraph(0, Span.bad(title), Span.plain(effect(title, cause)));
        rules.folded(cause.groups(), formula, mostRules);
    }

    /** It fits the line after the title. */
    private String effect(String title, Cause<Integer> cause) {
        if (cause.derived().isEmpty()) return AuditPhrases.statement(cause.finding());
        List<Finding<Integer>> findings = AuditPhrases.findingsOf(cause);
        String tally = AuditPhrases.shortTally(findings);
        String withAllNames = tally + " (" + namesOf(findings) + ")";
        if (Columns.of(title + " " + withAllNames) <= screen.columns()) return withAllNames;
        return tally + ", from "
                + cutAfter(
                        title + " " + tally + ", from", cause.finding().name().orElseThrow());
    }

    private static String namesOf(List<Finding<Integer>> findings) {
        return findings.stream().flatMap(finding -> finding.name().stream()).collect(Collectors.joining(", "));
    }

    private void finding(Finding<Integer> finding) {
        Detail detail = details.apply(finding);
        screen.gap();
        if (finding.name().isPresent())
            screen.paragraph(0, Span.plain("Why"), Span.strong(AuditPhrases.statement(finding) + ":"));
        finding.group().ifPresent(id -> {
            List<Span> spans = new ArrayList<>(
                    List.of(Span.plain(removable.contains(id) ? "Redundant, and removable:" : "Redundant:")));
            spans.addAll(rules.inline(Sentences.ofRule(id, formula)));
            screen.hanging(4, spans);
        });
        rules.write(finding.reason(), detail);
    }
}
