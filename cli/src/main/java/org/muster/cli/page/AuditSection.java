package org.muster.cli.page;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.muster.AuditReport;
import org.muster.Cause;
import org.muster.Finding;
import org.muster.PreparedModel;
import org.muster.Result;
import org.muster.cli.print.AuditPhrases;
import org.muster.cli.print.Phrases;

/** The faults of a satisfiable model: first the rules that cause most of them, and then the others by kind. */
final class AuditSection {
    private static final int LEADING_CAUSES = 10;
    private static final int EXPLAINED_OF_A_KIND = 3;
    private static final int MOST_LISTED = 2000;

    private static final List<Finding.Kind> COLUMNS =
            List.of(Finding.Kind.DEAD, Finding.Kind.FALSE_OPTIONAL, Finding.Kind.REDUNDANT);

    private final Inquiry inquiry;
    private final RuleView view;
    private final Html html;
    private final PreparedModel<Integer> model;
    private final AuditReport<Integer> report;
    private final Set<Integer> removable;

    private AuditSection(Inquiry inquiry, RuleView view, PreparedModel<Integer> model, AuditReport<Integer> report) {
        this.inquiry = inquiry;
        this.view = view;
        this.model = model;
        this.report = report;
        html = view.html();
        removable = new HashSet<>(report.removable());
    }

    /** Takes the time that is left, and returns the verdict. */
    static String write(Inquiry inquiry, RuleView view) {
        PreparedModel<Integer> model = inquiry.muster().prepare();
        Result<AuditReport<Integer>> audit = model.timeout(
                        inquiry.timeLeft().get().multipliedBy(4).dividedBy(5))
                .auditReport();
        boolean isWhole = audit.status().isComplete();
        if (!isWhole)
            view.html().caveat("Partial: the audit was cut short, so there may be more faults and causes than these.");
        AuditSection section = new AuditSection(inquiry, view, model, audit.value());
        section.causes();
        section.features(Finding.Kind.DEAD, "dead features", "No valid choice has these.");
        section.features(
                Finding.Kind.FALSE_OPTIONAL,
                "false-optional features",
                "These look optional, but always come with their parent.");
        section.redundantRules();
        return verdict(audit.value().findings(), isWhole);
    }

    private static String verdict(List<Finding<Integer>> findings, boolean isWhole) {
        if (findings.isEmpty())
            return "The rules can all hold, and the audit "
                    + (isWhole ? "finds no fault." : "found no fault in its time.");
        return "The rules can all hold, but the model has " + (isWhole ? "" : "at least ")
                + AuditPhrases.tally(findings) + ".";
    }

    private void causes() {
        List<Cause<Integer>> causes = report.causes();
        if (causes.isEmpty()) return;
        List<Cause<Integer>> leading = causes.subList(0, Math.min(LEADING_CAUSES, causes.size()));
        html.heading(
                "Look at these rules first",
                "Without the rules of a row, its findings are gone: "
                        + AuditPhrases.shortTally(AuditPhrases.findingsOf(leading)) + " in all.");
        html.open("div", "class", "cause columns");
        COLUMNS.forEach(kind -> html.element("span", AuditPhrases.adjective(kind)));
        html.close("div");
        for (Cause<Integer> cause : leading) cause(cause, causes.size() <= EXPLAINED_OF_A_KIND, true);
        if (causes.size() > leading.size()) {
            html.open("details").element("summary", Phrases.counted(causes.size() - leading.size(), "lesser cause"));
            causes.stream().skip(leading.size()).limit(MOST_LISTED).forEach(cause -> cause(cause, false, false));
            if (causes.size() > leading.size() + MOST_LISTED) html.caveat("'muster audit --explain' has the others.");
            html.close("details");
        }
        html.element(
                "p",
                "A dead feature is in no valid choice. A false-optional one always comes with its parent.",
                "class",
                "hint");
    }

    private void cause(Cause<Integer> cause, boolean isOpen, boolean isExplained) {
        html.details(isOpen, "row").open("summary", "class", "cause");
        for (Finding.Kind kind : COLUMNS) {
            int count =
                    AuditPhrases.ofKind(kind, AuditPhrases.findingsOf(cause)).size();
            html.element(kind == Finding.Kind.DEAD ? "b" : "span", count == 0 ? "" : String.valueOf(count));
        }
        html.open("span", "class", "stacked");
        view.inline(cause.groups());
        html.close("span", "summary")
                .open("div", "class", "card")
                .element("h3", AuditPhrases.statement(cause.finding()));
        if (isExplained) reasoning(cause.finding());
        else html.element("p", "Because of " + Phrases.ranges(cause.finding().reason()), "class", "place");
        if (!view.fitALine(cause.groups())) view.rulesOnRequest("The rules of this row", cause.groups());
        derived(cause);
        html.close("div", "details");
    }

    private void derived(Cause<Integer> cause) {
        if (cause.derived().isEmpty()) return;
        html.open("details").element("summary", "With it: " + AuditPhrases.tally(cause.derived()));
        view.list(cause.derived(), MOST_LISTED, finding -> {
            html.text(AuditPhrases.adjective(finding.kind()) + ": ");
            subject(finding);
        });
        html.close("details");
    }

    private void features(Finding.Kind kind, String noun, String meaning) {
        List<Finding<Integer>> findings = AuditPhrases.ofKind(kind, AuditPhrases.withoutCause(report));
        if (findings.isEmpty()) return;
        html.heading((report.causes().isEmpty() ? "The " : "Other ") + noun, meaning);
        list(findings);
    }

    private void redundantRules() {
        List<Finding<Integer>> findings = AuditPhrases.ofKind(Finding.Kind.REDUNDANT, report.findings());
        if (findings.isEmpty()) return;
        html.heading(
                "Redundant rules",
                "Each follows from the other rules. Removing one may make another necessary, but all that are marked as"
                        + " removable can go at once.");
        list(findings);
        if (removable.size() <= EXPLAINED_OF_A_KIND) return;
        html.open("details")
                .element("summary", "The ids of the " + Phrases.counted(removable.size(), "removable rule"))
                .element("code", Phrases.ranges(report.removable()))
                .close("details");
    }

    /** Those with the shortest reasons come first, with their steps. */
    private void list(List<Finding<Integer>> unsorted) {
        List<Finding<Integer>> findings = unsorted.stream()
                .sorted(Comparator.comparingInt(finding -> finding.reason().size()))
                .toList();
        int explained = Math.min(EXPLAINED_OF_A_KIND, findings.size());
        for (int i = 0; i < explained; i++) {
            html.details(i == 0, "card").open("summary");
            subject(findings.get(i));
            html.close("summary");
            reasoning(findings.get(i));
            html.close("details");
        }
        if (findings.size() == explained) return;
        html.open("details").element("summary", "The other " + (findings.size() - explained));
        view.list(findings.subList(explained, findings.size()), MOST_LISTED, finding -> {
            subject(finding);
            if (!finding.reason().isEmpty())
                html.element("span", " because of " + Phrases.ranges(finding.reason()), "class", "place");
        });
        html.close("details");
    }

    private void reasoning(Finding<Integer> finding) {
        new ReasoningView(view)
                .write(
                        finding.reason(),
                        model.timeout(inquiry.timeLeft().get()).explain(finding).value());
    }

    private void subject(Finding<Integer> finding) {
        finding.name().ifPresent(name -> html.element("code", name));
        finding.group().ifPresent(id -> view.inline(List.of(id)));
        if (finding.group().filter(removable::contains).isPresent())
            html.text(" ").element("span", "removable", "class", "tag");
    }
}
