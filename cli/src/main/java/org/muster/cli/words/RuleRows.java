package org.muster.cli.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.muster.Explanation;
import org.muster.Formula;
import org.muster.Sentence;
import org.muster.cli.print.BlameRanking;
import org.muster.cli.print.Columns;
import org.muster.cli.print.Phrases;
import org.muster.cli.print.Printer.Detail;
import org.muster.cli.print.RuleText;
import org.muster.cli.print.Sentences;
import org.muster.cli.words.Screen.Row;

/** Rules, and the reasoning on them, as tables. */
final class RuleRows {
    /** With a heading and a remark, so many rows fill a screen of 24 lines. */
    private static final int MOST_ROWS = 20;

    private static final int BAR_WIDTH = 10;
    private static final String INDENT = "  ";

    private final Screen screen;
    private boolean hasFolded;

    RuleRows(Screen screen) {
        this.screen = screen;
    }

    /** Such as {@code 2 rules and 1 wish}. */
    static String tally(List<Integer> ids, Formula<Integer> formula) {
        long wishes = ids.stream().filter(id -> id > formula.largestId()).count();
        List<String> parts = new ArrayList<>();
        if (wishes < ids.size()) parts.add(Phrases.counted(ids.size() - wishes, "rule"));
        if (wishes > 0) parts.add(Phrases.counted(wishes, "wish"));
        return parts.isEmpty() ? "the hard rules" : Phrases.listed(parts);
    }

    /** The reasoning if there is any, and otherwise the rules. Rules that are asked for in full come in either case. */
    void write(List<Integer> ids, Detail detail) {
        List<Sentence<Integer>> reasoning = Sentences.reasoningOf(detail.steps());
        if (!reasoning.isEmpty()) reasoning(reasoning);
        if (detail.inFull()) {
            if (!reasoning.isEmpty()) screen.gap();
            inFull(ids, detail.formula().get());
        } else if (reasoning.isEmpty()) {
            folded(ids, detail.formula().get(), MOST_ROWS);
        }
        if (reasoning.isEmpty() && detail.steps().isPresent())
            screen.paragraph(INDENT.length(), Span.faint("The reasoning is too long to show."));
    }

    private void reasoning(List<Sentence<Integer>> sentences) {
        int digits =
                String.valueOf(sentences.get(sentences.size() - 1).number()).length();
        screen.table(sentences.stream().map(sentence -> step(sentence, digits)).toList());
    }

    private Row step(Sentence<Integer> sentence, int digits) {
        String number = sentence.number() == 0 ? "" : Columns.padded(sentence.number() + ". ", digits + 2);
        return new Row(
                INDENT + number + INDENT.repeat(sentence.depth()),
                sentence.kind() == Explanation.Kind.CONTRADICTION
                        ? Span.bad(sentence.claim())
                        : Span.strong(cut(sentence.claim())),
                List.of(Span.plain(cut(sentence.reason())), Span.faint(cut(Sentences.citations(sentence)))));
    }

    void folded(List<Integer> ids, Formula<Integer> formula, int mostRows) {
        List<Sentence<Integer>> sentences = Sentence.of(formula, ids);
        List<Sentence<Integer>> shown = sentences.subList(0, Math.min(sentences.size(), mostRows));
        hasFolded |= shown.stream().anyMatch(sentence -> !sentence.members().isEmpty());
        screen.table(shown.stream().map(this::rule).toList());
        more(ids.size()
                - shown.stream()
                        .mapToInt(sentence -> Sentences.idsOf(sentence).size())
                        .sum());
    }

    void oneByOne(List<Integer> ids, Formula<Integer> formula) {
        screen.table(ids.stream().map(id -> rule(Sentences.ofRule(id, formula))).toList());
    }

    /** Whether some list of rules so far has not named them all. */
    boolean hasFolded() {
        return hasFolded;
    }

    private void more(int rules) {
        if (rules > 0)
            screen.paragraph(
                    INDENT.length(),
                    Span.faint("and " + Phrases.counted(rules, "more rule") + "; --explain shows all"));
    }

    private Row rule(Sentence<Integer> sentence) {
        return new Row(INDENT, Span.strong(name(sentence)), body(sentence));
    }

    /** A rule within a sentence. */
    List<Span> inline(Sentence<Integer> sentence) {
        List<Span> spans = new ArrayList<>(List.of(Span.strong(name(sentence) + ":")));
        spans.addAll(body(sentence));
        return spans;
    }

    private String name(Sentence<Integer> sentence) {
        if (Sentences.isWish(sentence)) return sentence.rules().size() == 1 ? "your wish" : "your wishes";
        return cut(sentence.label().isEmpty() ? sentence.place() : sentence.label());
    }

    /** It ends with what the name leaves open: the place of a label, or the id that options know a line by. */
    private List<Span> body(Sentence<Integer> sentence) {
        Optional<String> aside = sentence.label().isEmpty()
                ? Sentences.hiddenId(sentence)
                        .filter(id -> !Sentences.isWish(sentence))
                        .map(id -> "id " + id)
                : Optional.of(sentence.place()).filter(place -> !place.isEmpty());
        return List.of(
                Span.plain(cut(Sentences.wordsOf(sentence))),
                Span.faint(aside.map(text -> "(" + text + ")").orElse("")));
    }

    void blame(BlameRanking ranking, Detail detail) {
        Formula<Integer> formula = detail.formula().get();
        List<BlameRanking.Bar> bars = detail.inFull() ? ranking.all(formula) : ranking.top(MOST_ROWS, formula);
        int width = bars.stream().mapToInt(bar -> bar.figure().length()).max().orElse(0);
        for (BlameRanking.Bar bar : bars) {
            String figure = INDENT + Columns.padded(bar.figure(), width) + " ";
            Span blocks = Span.plain("\u2588".repeat((int) Math.ceil(BAR_WIDTH * bar.share())));
            screen.row(new Row(figure, blocks, inline(bar.rules())), figure.length() + BAR_WIDTH + INDENT.length());
        }
        more(ranking.rulesBeyond(bars));
    }

    private void inFull(List<Integer> ids, Formula<Integer> formula) {
        List<Row> rows = new ArrayList<>();
        for (int id : ids) {
            for (RuleText rule : RuleText.of(id, formula)) {
                String name = rule.line() == id ? rule.place() : rule.place() + ", id " + id;
                rows.add(new Row(INDENT, Span.strong(name), List.of(Span.plain(rule.text()))));
            }
        }
        screen.table(rows);
    }

    /** To what two lines of a table hold, or three. */
    private String cut(String text) {
        return Columns.cut(text, 2 * screen.columns());
    }
}
