package org.muster.cli.words;

import static org.muster.cli.print.Phrases.counted;
import static org.muster.cli.print.Phrases.grouped;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.muster.Blame;
import org.muster.Estimate;
import org.muster.EstimatedBlame;
import org.muster.Formula;
import org.muster.Listing;
import org.muster.Status;
import org.muster.Values;
import org.muster.cli.print.BlameRanking;
import org.muster.cli.print.IdLines;
import org.muster.cli.print.Printer;
import org.muster.cli.print.Sentences;
import org.muster.cli.print.SkippedRules;
import org.muster.cli.words.Screen.Row;

/** Results for a person. No program should read them, so their wording may change. */
public final class WordsPrinter implements Printer {
    /** Whoever carries out a repair needs each of its rules. */
    private static final int LONGEST_UNFOLDED_REPAIR = 10;

    private final Screen screen;
    private RuleRows rules;
    /** Of the sets of the present listing. */
    private long number;

    private boolean wasOneLine;
    private int skipped;

    public WordsPrinter(Screen screen) {
        this.screen = screen;
        rules = new RuleRows(screen);
    }

    private void heading(Span... spans) {
        screen.gap();
        screen.paragraph(0, spans);
    }

    @Override
    public void query(long line, String wishes) {
        screen.title(Span.strong("Query " + line + ":"), Span.plain(wishes.isBlank() ? "no wishes" : wishes.strip()));
        rules = new RuleRows(screen);
        number = 0;
    }

    @Override
    public Optional<IdLines> lines(Kind kind, Listing<Integer> listing, List<Integer> ids) {
        return Optional.empty();
    }

    @Override
    public void set(Kind kind, List<Integer> ids, Detail detail) {
        number++;
        if (kind == Kind.MCS) repair(ids, detail);
        else if (kind == Kind.MUS) conflict("Conflict " + grouped(BigInteger.valueOf(number)), ids, detail);
        else conflict("Not yet minimal", ids, detail);
    }

    @Override
    public void conflict(String title, List<Integer> ids, Detail detail) {
        String verb = ids.size() == 1 ? " cannot hold." : ids.size() == 2 ? " cannot both hold." : " cannot all hold.";
        heading(
                Span.bad(title + ":"),
                Span.plain(RuleRows.tally(ids, detail.formula().get()) + verb));
        rules.write(ids, detail);
    }

    private void repair(List<Integer> ids, Detail detail) {
        Formula<Integer> formula = detail.formula().get();
        boolean isOneLine = ids.size() == 1 && !detail.inFull();
        String title = "Repair " + grouped(BigInteger.valueOf(number));
        if (formula.hadWeights())
            title += ", cost "
                    + ids.stream()
                            .map(formula::weight)
                            .reduce(BigDecimal.ZERO, BigDecimal::add)
                            .toPlainString();
        List<Span> spans = new ArrayList<>(List.of(Span.good(title + ":"), Span.plain("give up")));
        if (isOneLine) spans.addAll(rules.inline(Sentences.ofRule(ids.get(0), formula)));
        else spans.add(Span.plain(RuleRows.tally(ids, formula)));
        if (number == 1 || !isOneLine || !wasOneLine) screen.gap();
        screen.hanging(2, spans);
        if (detail.inFull() || ids.size() > LONGEST_UNFOLDED_REPAIR) rules.write(ids, detail);
        else if (!isOneLine) rules.oneByOne(ids, formula);
        wasOneLine = isOneLine;
    }

    @Override
    public void reason(String claim, List<Integer> ids, Detail detail) {
        heading(
                Span.strong(claim),
                Span.plain(
                        "follows from " + RuleRows.tally(ids, detail.formula().get()) + "."));
        rules.write(ids, detail);
    }

    @Override
    public void counterExample(String claim, Values values) {
        heading(Span.strong(claim), Span.plain("does not follow. It fails in this solution:"));
        ValueWords.solution(values, screen);
    }

    @Override
    public void solution(Values values) {
        heading(Span.good("A solution:"));
        ValueWords.solution(values, screen);
    }

    @Override
    public void forced(Values values, boolean isWhole) {
        int count = values.booleans().size() + values.numbers().size();
        if (count == 0 && isWhole) remark("Nothing is forced.");
        if (count == 0) return;
        remark((isWhole ? "" : "At least ") + counted(count, "name") + (count == 1 ? " has" : " have")
                + " one value in every solution:");
        ValueWords.forced(values, screen);
    }

    @Override
    public void menu(int menu, int menus) {
        if (menus == 1) return;
        if (menu == 1) remark("There are " + menus + " independent problems. Take one repair for each.");
        screen.title(Span.strong("Problem " + menu + " of " + menus));
        number = 0;
    }

    @Override
    public void count(Kind kind, BigInteger count, boolean exact) {
        heading(Span.plain(
                (exact ? "" : "At least ") + counted(count, kind == Kind.MCS ? "repair" : "conflict") + "."));
    }

    @Override
    public void countsBySize(SortedMap<Integer, BigInteger> counts, boolean exact) {
        if (counts.isEmpty()) return;
        heading(Span.plain("Conflicts by size:"));
        int digits = String.valueOf(counts.lastKey()).length();
        List<Row> rows = new ArrayList<>();
        counts.forEach((size, count) -> rows.add(new Row(
                " ".repeat(2 + digits - String.valueOf(size).length()),
                Span.strong(size + (size == 1 ? " rule" : " rules")),
                List.of(Span.plain((exact ? "" : "at least ") + counted(count, "conflict"))))));
        screen.table(rows);
    }

    @Override
    public void estimate(Estimate estimate) {
        if (estimate.isExact()) {
            heading(Span.plain("Exactly " + counted(estimate.atLeast(), "conflict") + "."));
            return;
        }
        screen.gap();
        estimate.value()
                .ifPresent(value -> screen.paragraph(
                        0,
                        Span.plain("About " + counted(value, "conflict")
                                + ". This is statistical: the 95% interval is from "
                                + grouped(estimate.low().orElseThrow()) + " to "
                                + grouped(estimate.high().orElseThrow()) + ".")));
        screen.paragraph(
                0,
                Span.plain("At least " + counted(estimate.atLeast(), "conflict") + ", proven with confidence "
                        + estimate.confidence() + "."));
        estimate.reason()
                .ifPresent(reason -> screen.paragraph(0, Span.plain("There is no estimate, as " + reason + ".")));
    }

    @Override
    public void blame(List<Blame<Integer>> ranking, boolean exact, Detail detail) {
        if (ranking.isEmpty()) return;
        heading(Span.plain("Each rule's share of the " + counted(ranking.get(0).total(), "conflict")
                + (exact ? ":" : " found so far:")));
        rules.blame(BlameRanking.ofCounts(ranking), detail);
    }

    @Override
    public void estimatedBlame(List<EstimatedBlame<Integer>> ranking, Detail detail) {
        if (ranking.isEmpty()) return;
        heading(Span.plain("Each rule's estimated share of the conflicts, with the error of a 95% interval:"));
        rules.blame(BlameRanking.ofEstimates(ranking), detail);
    }

    @Override
    public void audit(Audit audit) {
        AuditWords.write(audit, screen);
    }

    @Override
    public void fault(long line, String cause) {
        screen.paragraph(0, Span.bad("Line " + line + " is wrong:"), Span.plain(cause));
    }

    @Override
    public void remark(String sentence) {
        heading(Span.plain(sentence));
    }

    @Override
    public void hint(String sentence) {
        heading(Span.faint(sentence));
    }

    @Override
    public void unprovenRepair() {
        remark("That repair works, but it may give up more than it must.");
    }

    @Override
    public void skipped(int count) {
        skipped = count;
    }

    @Override
    public void summary(Status status, long results) {
        if (rules.hasFolded()) hint("Like rules are folded; --explain shows each.");
        if (skipped > 0) remark(SkippedRules.caveat(skipped));
    }
}
