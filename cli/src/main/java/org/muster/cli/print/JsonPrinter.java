package org.muster.cli.print;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.muster.AuditReport;
import org.muster.Blame;
import org.muster.Cause;
import org.muster.Estimate;
import org.muster.EstimatedBlame;
import org.muster.Finding;
import org.muster.Listing;
import org.muster.Status;
import org.muster.Values;

/** JSON Lines: one object for each result, and a summary last. */
public final class JsonPrinter implements Printer {
    private final Output out;
    private final Optional<String> file;
    private Optional<Long> query = Optional.empty();
    private Optional<Integer> menu = Optional.empty();
    private Optional<Boolean> approximate = Optional.empty();
    private Optional<Integer> skipped = Optional.empty();
    private Optional<Boolean> minimal = Optional.empty();

    /** The file is named in each record where the records of several are mixed. */
    public JsonPrinter(Output out, Optional<String> file) {
        this.out = out;
        this.file = file;
    }

    private JsonObject record(String type) {
        return new JsonObject().with("type", type).withAny("file", file).withAny("query", query);
    }

    private JsonObject record(Kind kind) {
        return record(kind.type).withAny("menu", menu).withAny("approximate", approximate);
    }

    private void print(JsonObject record) {
        out.line(record.toString());
    }

    private void print(JsonObject record, List<Integer> ids, Detail detail) {
        JsonDetails.add(detail, ids, record);
        print(record);
    }

    @Override
    public void query(long number, String wishes) {
        query = Optional.of(number);
        menu = Optional.empty();
    }

    @Override
    public Optional<IdLines> lines(Kind kind, Listing<Integer> listing, List<Integer> ids) {
        return Optional.of(new IdLines(listing, ids, record(kind).opening() + ",\"ids\":[", ',', "]}"));
    }

    @Override
    public void set(Kind kind, List<Integer> ids, Detail detail) {
        print(record(kind).with("ids", ids), ids, detail);
    }

    @Override
    public void menu(int number, int menus) {
        menu = Optional.of(number);
        print(record("menu").with("menu", number).with("menus", menus));
    }

    @Override
    public void count(Kind kind, BigInteger count, boolean exact) {
        print(record("count").with("count", count).with("exact", exact));
    }

    @Override
    public void countsBySize(SortedMap<Integer, BigInteger> counts, boolean exact) {
        counts.forEach((size, count) ->
                print(record("size").with("size", size).with("count", count).with("exact", exact)));
    }

    @Override
    public void estimate(Estimate estimate) {
        print(record("estimate")
                .with("estimate", estimate.value())
                .with("low", estimate.low())
                .with("high", estimate.high())
                .with("atLeast", estimate.atLeast())
                .with("confidence", estimate.confidence())
                .with("exact", estimate.isExact())
                .with("reason", estimate.reason()));
    }

    @Override
    public void blame(List<Blame<Integer>> ranking, boolean exact, Detail detail) {
        for (Blame<Integer> blame : ranking) {
            JsonObject record = record("blame")
                    .with("id", blame.group())
                    .with("count", blame.muses())
                    .with("share", blame.share())
                    .with("inEveryMus", exact && blame.isInEveryMus())
                    .with("exact", exact);
            print(record, List.of(blame.group()), detail);
        }
    }

    @Override
    public void estimatedBlame(List<EstimatedBlame<Integer>> ranking, Detail detail) {
        for (EstimatedBlame<Integer> blame : ranking) {
            JsonObject record = record("estimated_blame")
                    .with("id", blame.group())
                    .with("share", blame.share())
                    .with("error", blame.error());
            print(record, List.of(blame.group()), detail);
        }
    }

    @Override
    public void audit(Audit audit) {
        AuditReport<Integer> report = audit.report();
        Set<Integer> removable = new HashSet<>(report.removable());
        Map<Finding<Integer>, List<Integer>> causes = new HashMap<>();
        for (Cause<Integer> cause : report.causes()) causes.put(cause.finding(), cause.groups());
        for (Finding<Integer> finding : report.findings()) {
            JsonObject record = withSubject(record(Text.word(finding.kind())), finding)
                    .with("ids", finding.reason())
                    .withAny("causedBy", Optional.ofNullable(causes.get(finding)))
                    .withAny(
                            "derivedFrom",
                            report.causeOf(finding)
                                    .map(cause ->
                                            withSubject(new JsonObject().with("type", Text.word(cause.kind())), cause)))
                    .withAny("removable", finding.group().map(removable::contains));
            print(record, finding.reason(), audit.details().apply(finding));
        }
    }

    private static JsonObject withSubject(JsonObject json, Finding<Integer> finding) {
        return json.withAny("name", finding.name()).withAny("id", finding.group());
    }

    @Override
    public void counterExample(String claim, Values values) {
        print(record("counter_example"), values);
    }

    @Override
    public void solution(Values values) {
        print(record("solution"), values);
    }

    private void print(JsonObject record, Values values) {
        record.with(
                "names",
                values.booleans().keySet().stream()
                        .filter(values.booleans()::get)
                        .toList());
        JsonObject numbers = new JsonObject();
        values.numbers().forEach(numbers::with);
        print(values.numbers().isEmpty() ? record : record.with("numbers", numbers));
    }

    @Override
    public void forced(Values values, boolean isWhole) {
        values.booleans().forEach(this::forcedValue);
        values.numbers().forEach(this::forcedValue);
    }

    private void forcedValue(String name, Object value) {
        print(record("forced").with("name", name).with("value", value));
    }

    @Override
    public void bounds(int least, int most) {
        print(record("bounds").with("least", least).with("most", most));
    }

    @Override
    public void approximate() {
        approximate = Optional.of(true);
    }

    @Override
    public void unprovenRepair() {
        minimal = Optional.of(false);
    }

    @Override
    public void skipped(int rules) {
        skipped = Optional.of(rules);
    }

    @Override
    public void fault(long line, String cause) {
        print(record("fault").with("line", line).with("cause", cause));
    }

    @Override
    public void error(String cause) {
        print(record("error").with("cause", cause));
    }

    /** What would go to standard error, where there is none. */
    public void note(String text) {
        print(record("note").with("text", text));
    }

    @Override
    public void summary(Status status, long results) {
        print(record("summary")
                .with("status", Text.word(status))
                .with("complete", status.isComplete())
                .with("results", results)
                .withAny("skipped", skipped)
                .withAny("minimal", minimal));
        minimal = Optional.empty();
    }
}
