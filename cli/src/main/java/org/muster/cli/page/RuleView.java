package org.muster.cli.page;

import java.util.List;
import java.util.Optional;
import org.muster.Explanation;
import org.muster.Explanation.Step;
import org.muster.Formula;
import org.muster.cli.print.RuleText;
import org.muster.cli.print.Text;

/** Shows a formula's rules, and the reasoning on them, on a page. Whatever is left out is counted. */
record RuleView(Formula<Integer> formula, Html html) {
    private static final int MOST_RULES = 200;
    private static final int MOST_CLAUSES = 3;
    private static final int MOST_LETTERS = 400;
    private static final int MOST_OPEN_STEPS = 25;

    /** One rule in a line of text. */
    void rule(int id) {
        List<RuleText> parts = RuleText.of(id, formula);
        List<String> first =
                parts.stream().limit(MOST_CLAUSES).map(RuleText::text).toList();
        html.open("span").element("code", abridged(String.join("; ", first))).text(" ");
        String more = parts.size() > first.size()
                ? "and " + Page.counted(parts.size() - first.size(), "more clause") + ", "
                : "";
        String place = parts.isEmpty() ? "" : parts.get(0).place();
        String number = place.equals("line " + id) ? "" : (place.isEmpty() ? "id " : ", id ") + id;
        html.element("span", more + place + number, "class", "place").close("span");
    }

    void rules(List<Integer> ids) {
        html.open("ul");
        for (int id : ids.subList(0, Math.min(ids.size(), MOST_RULES))) {
            html.open("li");
            rule(id);
            html.close("li");
        }
        if (ids.size() > MOST_RULES) html.element("li", "and " + Page.counted(ids.size() - MOST_RULES, "more rule"));
        html.close("ul");
    }

    /** The steps beside their drawing, or else why there are none; then the rules. */
    void reasoning(List<Integer> ids, Optional<Explanation<Integer>> explanation) {
        List<Step<Integer>> steps = explanation.map(Explanation::steps).orElse(List.of());
        if (steps.isEmpty()) {
            html.caveat(
                    explanation.isPresent()
                            ? "The reasoning is too long to show, so here are the rules alone."
                            : "Time ran out before the steps were found, so here are the rules alone.");
        } else {
            html.open("div", "class", "reasoning").open("div");
            steps(steps);
            html.close("div");
            Drawing.write(steps, html);
            html.close("div");
        }
        if (steps.isEmpty() && ids.size() <= MOST_OPEN_STEPS) html.open("details", "open", "");
        else html.open("details");
        html.element("summary", "The " + Page.counted(ids.size(), "rule"));
        rules(ids);
        html.close("details");
    }

    /** A long chain is folded but for its end, where the contradiction is. */
    private void steps(List<Step<Integer>> steps) {
        int folded = steps.size() > MOST_OPEN_STEPS ? steps.size() - MOST_OPEN_STEPS / 2 : 0;
        if (folded > 0) {
            html.open("details").element("summary", "The first " + folded + " steps");
            list(steps.subList(0, folded));
            html.close("details");
        }
        list(steps.subList(folded, steps.size()));
    }

    private void list(List<Step<Integer>> steps) {
        html.open("ol", "class", "steps", "start", steps.get(0).number());
        for (Step<Integer> step : steps) {
            String from =
                    String.join(", ", step.from().stream().map(String::valueOf).toList());
            html.open("li", "class", Text.word(step.kind()), "style", "padding-left:" + step.depth() + "em")
                    .element("b", step.conclusion())
                    .text(" " + abridged(step.reason()) + " ")
                    .element("span", from.isEmpty() ? "" : "(from " + from + ")", "class", "place")
                    .close("li");
        }
        html.close("ol");
    }

    private static String abridged(String text) {
        if (text.codePointCount(0, text.length()) <= MOST_LETTERS) return text;
        return text.substring(0, text.offsetByCodePoints(0, MOST_LETTERS)) + "\u2026";
    }
}
