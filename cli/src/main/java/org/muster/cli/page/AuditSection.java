package org.muster.cli.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.muster.Finding;
import org.muster.PreparedModel;
import org.muster.Result;
import org.muster.cli.print.Phrases;
import org.muster.cli.print.TextPrinter;

/** The faults of a satisfiable model, by kind. Those with the shortest reasons come first, with their steps. */
final class AuditSection {
    private static final int EXPLAINED = 5;
    private static final int MOST_LISTED = 2000;

    private enum Part {
        DEAD(Finding.Kind.DEAD, "dead feature", "Dead features", "No valid choice has these."),
        FALSE_OPTIONAL(
                Finding.Kind.FALSE_OPTIONAL,
                "false-optional feature",
                "False-optional features",
                "These look optional, but always come with their parent."),
        REDUNDANT(
                Finding.Kind.REDUNDANT,
                "redundant rule",
                "Redundant rules",
                "Each follows from the other rules. Removing one may make another necessary.");

        final Finding.Kind kind;
        final String noun;
        final String heading;
        final String meaning;

        Part(Finding.Kind kind, String noun, String heading, String meaning) {
            this.kind = kind;
            this.noun = noun;
            this.heading = heading;
            this.meaning = meaning;
        }
    }

    private AuditSection() {}

    /** Takes the time that is left, and returns the verdict. */
    static String write(Inquiry inquiry, RuleView view) {
        PreparedModel<Integer> model = inquiry.muster().prepare();
        Result<List<Finding<Integer>>> audit = model.timeout(
                        inquiry.timeLeft().get().multipliedBy(4).dividedBy(5))
                .audit();
        boolean whole = audit.status().isComplete();
        if (!whole) view.html().caveat("Partial: the audit was cut short, so there may be more faults than these.");
        List<String> tally = new ArrayList<>();
        for (Part part : Part.values()) {
            List<Finding<Integer>> findings = audit.value().stream()
                    .filter(finding -> finding.kind() == part.kind)
                    .sorted(Comparator.comparingInt(finding -> finding.reason().size()))
                    .toList();
            if (findings.isEmpty()) continue;
            tally.add(Phrases.counted(findings.size(), part.noun));
            view.html().element("h2", part.heading).element("p", part.meaning, "class", "hint");
            list(findings, inquiry, model, view);
        }
        if (tally.isEmpty())
            return "The rules can all hold, and the audit "
                    + (whole ? "finds no fault." : "found no fault in its time.");
        String last = tally.remove(tally.size() - 1);
        return "The rules can all hold, but the model has " + (whole ? "" : "at least ")
                + (tally.isEmpty() ? "" : String.join(", ", tally) + " and ") + last + ".";
    }

    private static void list(
            List<Finding<Integer>> findings, Inquiry inquiry, PreparedModel<Integer> model, RuleView view) {
        Html html = view.html();
        for (int i = 0; i < Math.min(EXPLAINED, findings.size()); i++) {
            Finding<Integer> finding = findings.get(i);
            if (i == 0) html.open("details", "class", "card", "open", "");
            else html.open("details", "class", "card");
            html.open("summary");
            subject(finding, view);
            html.close("summary");
            new ReasoningView(view)
                    .write(
                            finding.reason(),
                            model.timeout(inquiry.timeLeft().get())
                                    .explain(finding)
                                    .value());
            html.close("details");
        }
        if (findings.size() <= EXPLAINED) return;
        html.open("details")
                .element("summary", "The other " + (findings.size() - EXPLAINED))
                .open("ul");
        for (Finding<Integer> finding : findings.subList(EXPLAINED, Math.min(MOST_LISTED, findings.size()))) {
            html.open("li");
            subject(finding, view);
            html.element("span", ": because of" + TextPrinter.spaced(finding.reason()), "class", "place")
                    .close("li");
        }
        if (findings.size() > MOST_LISTED)
            html.element("li", "and " + (findings.size() - MOST_LISTED) + " more, which 'muster audit' prints");
        html.close("ul", "details");
    }

    private static void subject(Finding<Integer> finding, RuleView view) {
        finding.name().ifPresent(name -> view.html().element("code", name));
        finding.group().ifPresent(id -> view.inline(List.of(id)));
    }
}
