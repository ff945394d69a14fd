package org.muster.cli;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.muster.Blame;
import org.muster.Formula;
import org.muster.Listing;
import org.muster.Status;

/** Lines for people, and for the scripts that read MARCO's. */
final class TextPrinter implements Printer {
    private static final int BAR_WIDTH = 30;

    private final Output out;
    private final boolean terminal;
    private int countWidth = 1;

    TextPrinter(Output out, boolean terminal) {
        this.out = out;
        this.terminal = terminal;
    }

    @Override
    public IdLines lines(Kind kind, Listing<Integer> listing, List<Integer> ids) {
        return new IdLines(listing, ids, kind.letter, ' ', "");
    }

    @Override
    public void set(Kind kind, List<Integer> ids, @Nullable Formula<Integer> explained) {
        out.line(kind.letter + spaced(ids));
        for (int id : ids) explain(id, explained);
    }

    static String spaced(List<Integer> ids) {
        return ids.stream().map(id -> " " + id).collect(Collectors.joining());
    }

    private void explain(int id, @Nullable Formula<Integer> formula) {
        if (formula == null) return;
        for (Formula.Clause clause : formula.clauses(id)) {
            out.line("  " + id + " (line " + clause.line() + "): " + Text.printable(Text.clause(clause, formula)));
        }
    }

    @Override
    public void count(BigInteger count, boolean exact) {
        out.line((exact ? "" : ">=") + count);
    }

    @Override
    public void countOfSize(int size, BigInteger count, boolean exact) {
        out.line(size + (exact ? " " : " >=") + count);
    }

    @Override
    public void blame(Blame<Integer> blame, boolean exact, @Nullable Formula<Integer> explained) {
        String count = (exact ? "" : ">=") + blame.muses();
        String mark = exact && blame.isInEveryMus() ? " *" : "";
        if (terminal) {
            // The first count is the largest.
            countWidth = Math.max(countWidth, count.length());
            String bar = "\u2588".repeat((int) Math.ceil(BAR_WIDTH * blame.share()));
            out.line(String.format(
                    Locale.ROOT,
                    "%7d %s%s %.4f %s%s",
                    blame.group(),
                    " ".repeat(countWidth - count.length()),
                    count,
                    blame.share(),
                    bar,
                    mark));
        } else {
            out.line(String.format(Locale.ROOT, "%d %s %.4f%s", blame.group(), count, blame.share(), mark));
        }
        explain(blame.group(), explained);
    }

    @Override
    public void fault(long line, String cause) {
        out.line("line " + line + ": " + cause);
    }

    /** In text the summary goes to standard error, where it cannot be taken for a result. */
    @Override
    public void summary(Status status, long results) {}
}
