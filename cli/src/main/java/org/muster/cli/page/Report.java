package org.muster.cli.page;

import java.util.List;
import java.util.Optional;
import org.muster.Formula;
import org.muster.Result;
import org.muster.Status;
import org.muster.cli.print.SkippedRules;

/**
 * Makes the page. Its sections share the time limit, and each says what it lacks; only the verdict must be had.
 *
 * @param premises what was asked beyond the file
 */
public record Report(String title, List<String> premises) {
    /** The status is complete if the page has a verdict. */
    public record Written(String html, Status status) {}

    public Written of(Inquiry inquiry) {
        RuleView view = new RuleView(inquiry.formula(), new Html());
        nameSkipped(view);
        Result<Optional<List<Integer>>> first =
                inquiry.muster().timeout(inquiry.timeLeft().get()).one();
        if (first.status().isCutShort()) return new Written(withoutVerdict(), first.status());
        boolean conflicts = first.value().isPresent();
        String verdict = conflicts ? explain(inquiry, first.value().get(), view) : AuditSection.write(inquiry, view);
        Page page = new Page(title, verdict, conflicts ? Page.Mood.CONFLICT : Page.Mood.FINE, premises, view.html());
        return new Written(page.render(), Status.COMPLETE);
    }

    private static void nameSkipped(RuleView view) {
        List<Formula.Skipped> skipped = view.formula().skipped();
        if (skipped.isEmpty()) return;
        Html html =
                view.html().open("details", "class", "caveat").element("summary", SkippedRules.caveat(skipped.size()));
        view.list(skipped, rule -> html.text(SkippedRules.describe(rule)));
        html.close("details");
    }

    /** Returns the verdict. */
    private static String explain(Inquiry inquiry, List<Integer> known, RuleView view) {
        int found = new ConflictSection(inquiry, view).write(known);
        String count = BlameSection.write(inquiry, found, view);
        RepairSection.write(inquiry, view);
        List<Integer> groups = inquiry.formula().groups();
        boolean hasWishes = !groups.isEmpty()
                && groups.get(groups.size() - 1) > inquiry.formula().largestId();
        String scope = inquiry.required().map(id -> " with rule " + id).orElse("");
        return (hasWishes ? "The wishes and the rules" : "The rules") + " cannot all hold"
                + (count.isEmpty() ? "" : ": they have " + count + scope) + ".";
    }

    public String withoutVerdict() {
        String verdict = "The search was cut short before it found a conflict, or found that there is none.";
        return new Page(
                        title,
                        verdict,
                        Page.Mood.UNKNOWN,
                        premises,
                        new Html().caveat("Give it longer with --timeout."))
                .render();
    }
}
