package org.muster.cli.print;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.muster.Blame;
import org.muster.Estimate;
import org.muster.EstimatedBlame;
import org.muster.Expression;
import org.muster.Finding;
import org.muster.Formula;
import org.muster.Listing;
import org.muster.Values;

/** Lines of ids, which scripts read as they read MARCO's. */
public final class TextPrinter implements Printer {
    private static final int BAR_WIDTH = 30;

    private final Output out;
    private final boolean terminal;

    public TextPrinter(Output out, boolean terminal) {
        this.out = out;
        this.terminal = terminal;
    }

    @Override
    public void query(long number, String wishes) {
        out.line("Q " + number);
    }

    @Override
    public Optional<IdLines> lines(Kind kind, Listing<Integer> listing, List<Integer> ids) {
        return Optional.of(new IdLines(listing, ids, kind.letter, ' ', ""));
    }

    @Override
    public void set(Kind kind, List<Integer> ids, Detail detail) {
        out.line(kind.letter + spaced(ids));
        detail(ids, detail);
    }

    public static String spaced(List<?> items) {
        return items.stream().map(item -> " " + item).collect(Collectors.joining());
    }

    private void detail(List<Integer> ids, Detail detail) {
        if (detail.inFull()) {
            Formula<Integer> formula = detail.formula().get();
            for (int id : ids) {
                for (RuleText rule : RuleText.of(id, formula)) indented(id + " (" + rule.place() + "): " + rule.text());
            }
        }
        detail.steps().ifPresent(steps -> steps.toString().lines().forEach(this::indented));
    }

    private void indented(String text) {
        out.line("  " + Text.printable(text));
    }

    @Override
    public void menu(int number, int menus) {
        out.line("Menu " + number + " of " + menus);
    }

    @Override
    public void count(Kind kind, BigInteger count, boolean exact) {
        out.line((exact ? "" : ">=") + count);
    }

    @Override
    public void countsBySize(SortedMap<Integer, BigInteger> counts, boolean exact) {
        counts.forEach((size, count) -> out.line(size + (exact ? " " : " >=") + count));
    }

    @Override
    public void estimate(Estimate estimate) {
        if (estimate.isExact()) {
            out.line(estimate.atLeast() + " (exact)");
            return;
        }
        estimate.value()
                .ifPresent(value -> out.line("~" + value + " (statistical; 95% interval "
                        + estimate.low().orElseThrow() + " to "
                        + estimate.high().orElseThrow() + ")"));
        out.line(">=" + estimate.atLeast() + " (proven with confidence " + estimate.confidence() + ")");
        estimate.reason().ifPresent(reason -> out.line("no estimate, as " + reason));
    }

    @Override
    public void blame(List<Blame<Integer>> ranking, boolean exact, Detail detail) {
        int width = 0;
        for (Blame<Integer> blame : ranking) {
            String mark = exact && blame.isInEveryMus() ? " *" : "";
            String count = (exact ? "" : ">=") + blame.muses();
            // The first count is the largest.
            if (terminal) width = Math.max(width, count.length());
            share(
                    blame.group(),
                    Columns.padded(count, width) + " " + decimal(blame.share()),
                    blame.share(),
                    mark,
                    detail);
        }
    }

    @Override
    public void estimatedBlame(List<EstimatedBlame<Integer>> ranking, Detail detail) {
        for (EstimatedBlame<Integer> blame : ranking)
            share(
                    blame.group(),
                    "~" + decimal(blame.share()) + " +-" + decimal(blame.error()),
                    blame.share(),
                    "",
                    detail);
    }

    private void share(int id, String figures, double share, String mark, Detail detail) {
        String bar = terminal ? " " + "\u2588".repeat((int) Math.ceil(BAR_WIDTH * share)) : "";
        out.line(String.format(Locale.ROOT, terminal ? "%7d" : "%d", id) + " " + figures + bar + mark);
        detail(List.of(id), detail);
    }

    private static String decimal(double share) {
        return String.format(Locale.ROOT, "%.4f", share);
    }

    @Override
    public void audit(Audit audit) {
        for (Finding<Integer> finding : audit.report().findings())
            finding(finding, audit.details().apply(finding));
    }

    /** Text has no place for causes, so it can do with a plain audit. */
    public void finding(Finding<Integer> finding, Detail detail) {
        String subject = finding.name().map(name -> " " + quoted(name)).orElse("")
                + finding.group().map(id -> " " + id).orElse("");
        out.line(AuditPhrases.adjective(finding.kind()) + subject + ":" + spaced(finding.reason()));
        detail(finding.reason(), detail);
    }

    @Override
    public void counterExample(String claim, Values values) {
        solution(values);
    }

    @Override
    public void solution(Values values) {
        StringBuilder line = new StringBuilder("V");
        values.booleans().forEach((name, value) -> line.append(value ? " " + quoted(name) : ""));
        values.numbers().forEach((name, value) -> line.append(" " + quoted(name) + "=" + value));
        out.line(line.toString());
    }

    @Override
    public void forced(Values values, boolean isWhole) {
        for (String wish : values.wishes()) out.line(Text.printable(wish));
    }

    /** As it would be written in a wish. */
    private static String quoted(String name) {
        return Text.printable(Expression.variable(name).toString());
    }

    @Override
    public void fault(long line, String cause) {
        out.line("line " + line + ": " + cause);
    }
}
