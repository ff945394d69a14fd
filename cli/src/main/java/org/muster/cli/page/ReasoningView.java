package org.muster.cli.page;

import java.util.List;
import java.util.Optional;
import org.muster.Explanation;
import org.muster.Sentence;
import org.muster.cli.print.Phrases;
import org.muster.cli.print.Sentences;
import org.muster.cli.print.Text;

/** Shows why some rules cannot all hold: steps or a sum beside a picture, or else why there are none; then the rules. */
final class ReasoningView {
    private static final int MOST_OPEN_LINES = 25;

    private final RuleView rules;
    private final Html html;

    ReasoningView(RuleView rules) {
        this.rules = rules;
        html = rules.html();
    }

    void write(List<Integer> ids, Optional<Explanation<Integer>> explanation) {
        List<Sentence<Integer>> reasoning = Sentences.reasoningOf(explanation);
        if (reasoning.isEmpty()) {
            html.caveat(
                    explanation.isPresent()
                            ? "The reasoning is too long to show, so here are the rules alone."
                            : "Time ran out before the steps were found, so here are the rules alone.");
        } else if (explanation.orElseThrow().showsSum()) {
            SumPicture.write(explanation.get().sum().orElseThrow(), html);
            sum(reasoning);
        } else {
            html.open("div", "class", "reasoning").open("div");
            steps(reasoning);
            html.close("div");
            if (reasoning.size() > 1) Drawing.write(reasoning, html);
            html.close("div");
        }
        if (ids.isEmpty()) return;
        html.details(reasoning.isEmpty() && ids.size() <= MOST_OPEN_LINES, "rules")
                .element("summary", ids.size() == 1 ? "The rule" : "The " + Phrases.counted(ids.size(), "rule"));
        rules.rules(ids);
        html.close("details");
    }

    private void sum(List<Sentence<Integer>> parts) {
        html.open("ul", "class", "steps sum");
        parts.forEach(this::item);
        html.close("ul");
    }

    /** A long chain is folded but for its end, where the contradiction is. */
    private void steps(List<Sentence<Integer>> steps) {
        int folded = steps.size() > MOST_OPEN_LINES ? steps.size() - MOST_OPEN_LINES / 2 : 0;
        if (folded > 0) {
            html.open("details").element("summary", "The first " + folded + " steps");
            numbered(steps.subList(0, folded));
            html.close("details");
        }
        numbered(steps.subList(folded, steps.size()));
    }

    private void numbered(List<Sentence<Integer>> steps) {
        html.open("ol", "class", "steps", "start", steps.get(0).number());
        steps.forEach(this::item);
        html.close("ol");
    }

    private void item(Sentence<Integer> sentence) {
        html.open("li", "class", Text.word(sentence.kind()), "style", "padding-left:" + sentence.depth() + "em");
        rules.fold(sentence, this::line);
        html.close("li");
    }

    private void line(Sentence<Integer> sentence) {
        if (!sentence.claim().isEmpty())
            html.element("b", RuleView.abridged(sentence.claim())).text(" ");
        html.text(RuleView.abridged(sentence.reason()) + " ")
                .element("span", RuleView.abridged(Sentences.citations(sentence)), "class", "place");
    }
}
