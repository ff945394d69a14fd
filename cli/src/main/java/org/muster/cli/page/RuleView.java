package org.muster.cli.page;

import java.util.List;
import java.util.function.Consumer;
import org.muster.Formula;
import org.muster.Sentence;
import org.muster.cli.print.Columns;
import org.muster.cli.print.Phrases;
import org.muster.cli.print.Sentences;

/** Shows a formula's rules on a page. Like rules are folded, and whatever is left out is counted. */
record RuleView(Formula<Integer> formula, Html html) {
    private static final int MOST_IN_A_LINE = 4;

    private static final int MOST_ITEMS = 200;
    private static final int MOST_LETTERS = 400;
    private static final int MOST_LETTERS_OPENED = 4000;

    /** Rules in a line of text. If they are many, the line ends with their number. */
    void inline(List<Integer> ids) {
        List<Sentence<Integer>> sentences = Sentence.of(formula, ids);
        for (int i = 0; i < Math.min(MOST_IN_A_LINE, sentences.size()); i++) {
            if (i > 0) html.element("b", " and ");
            one(sentences.get(i));
        }
        if (sentences.size() > MOST_IN_A_LINE)
            html.element("b", " and others, " + ids.size() + " rules in all", "class", "rest");
    }

    /** Whether {@link #inline} names each of them. */
    boolean fitALine(List<Integer> ids) {
        return ids.size() <= MOST_IN_A_LINE && Sentence.of(formula, ids).size() == ids.size();
    }

    void rulesOnRequest(String summary, List<Integer> ids) {
        html.open("details").element("summary", summary);
        rules(ids);
        html.close("details");
    }

    void rules(List<Integer> ids) {
        list(Sentence.of(formula, ids), this::foldable);
    }

    /** A fold opens to its rules, and a rule that was cut to its text. */
    void foldable(Sentence<Integer> sentence) {
        if (sentence.rules().size() > 1 || !sentence.words().contains("...")) {
            fold(sentence, this::one);
            return;
        }
        html.open("details", "class", "fold").open("summary");
        one(sentence);
        html.close("summary")
                .element("code", Columns.cut(sentence.rules().get(0).text(), MOST_LETTERS_OPENED))
                .close("details");
    }

    void fold(Sentence<Integer> sentence, Consumer<Sentence<Integer>> line) {
        if (sentence.members().isEmpty()) {
            line.accept(sentence);
            return;
        }
        html.open("details", "class", "fold").open("summary");
        line.accept(sentence);
        html.close("summary");
        list(sentence.members(), line);
        html.close("details");
    }

    <T> void list(List<T> items, Consumer<T> line) {
        list(items, MOST_ITEMS, line);
    }

    <T> void list(List<T> items, int most, Consumer<T> line) {
        html.open("ul");
        for (T item : items.subList(0, Math.min(items.size(), most))) {
            html.open("li");
            line.accept(item);
            html.close("li");
        }
        if (items.size() > most) html.element("li", "and " + Phrases.counted(items.size() - most, "more line"));
        html.close("ul");
    }

    private void one(Sentence<Integer> sentence) {
        String words = Sentences.wordsOf(sentence);
        boolean isAsWritten =
                sentence.rules().stream().anyMatch(rule -> rule.text().equals(words));
        String place = Sentences.isWish(sentence) ? "wish" : sentence.place();
        String id = Sentences.hiddenId(sentence)
                .map(number -> (place.isEmpty() ? "id " : ", id ") + number)
                .orElse("");
        html.open("span");
        if (!sentence.label().isEmpty())
            html.element("b", abridged(sentence.label()) + ":").text(" ");
        html.element(isAsWritten ? "code" : "span", abridged(words))
                .text(" ")
                .element("span", place + id, "class", "place")
                .close("span");
    }

    static String abridged(String text) {
        return Columns.cut(text, MOST_LETTERS);
    }
}
