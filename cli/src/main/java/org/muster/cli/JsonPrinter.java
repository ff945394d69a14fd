package org.muster.cli;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.muster.Blame;
import org.muster.Formula;
import org.muster.Listing;
import org.muster.Status;

/** JSON Lines: one object for each result, and a summary last. */
final class JsonPrinter implements Printer {
    private final Output out;

    JsonPrinter(Output out) {
        this.out = out;
    }

    private static String opening(String type) {
        return "{\"type\":\"" + type + "\",";
    }

    private static <T> String array(List<T> items, Function<T, String> json) {
        return items.stream().map(json).collect(Collectors.joining(",", "[", "]"));
    }

    private void record(String type, String fields) {
        out.line(opening(type) + fields + "}");
    }

    @Override
    public IdLines lines(Kind kind, Listing<Integer> listing, List<Integer> ids) {
        return new IdLines(listing, ids, opening(kind.type) + "\"ids\":[", ',', "]}");
    }

    @Override
    public void set(Kind kind, List<Integer> ids, @Nullable Formula<Integer> explained) {
        record(kind.type, "\"ids\":" + array(ids, String::valueOf) + clauses(ids, explained));
    }

    private static String clauses(List<Integer> ids, @Nullable Formula<Integer> formula) {
        if (formula == null) return "";
        StringJoiner clauses = new StringJoiner(",", ",\"clauses\":[", "]");
        for (int id : ids) {
            for (Formula.Clause clause : formula.clauses(id)) {
                clauses.add("{\"id\":" + id + ",\"line\":" + clause.line() + ",\"literals\":"
                        + array(clause.literals(), String::valueOf) + ",\"text\":"
                        + Text.jsonString(Text.clause(clause, formula)) + "}");
            }
        }
        return clauses.toString();
    }

    @Override
    public void count(BigInteger count, boolean exact) {
        record("count", "\"count\":" + count + ",\"exact\":" + exact);
    }

    @Override
    public void countOfSize(int size, BigInteger count, boolean exact) {
        record("size", "\"size\":" + size + ",\"count\":" + count + ",\"exact\":" + exact);
    }

    @Override
    public void blame(Blame<Integer> blame, boolean exact, @Nullable Formula<Integer> explained) {
        record(
                "blame",
                "\"id\":" + blame.group() + ",\"count\":" + blame.muses() + ",\"share\":" + blame.share()
                        + ",\"inEveryMus\":" + (exact && blame.isInEveryMus()) + ",\"exact\":" + exact
                        + clauses(List.of(blame.group()), explained));
    }

    @Override
    public void fault(long line, String cause) {
        record("fault", "\"line\":" + line + ",\"cause\":" + Text.jsonString(cause));
    }

    @Override
    public void summary(Status status, long results) {
        record(
                "summary",
                "\"status\":\"" + status.name().toLowerCase(Locale.ROOT) + "\",\"complete\":" + status.isComplete()
                        + ",\"results\":" + results);
    }
}
