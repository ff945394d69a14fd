package org.muster.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.muster.Formula;
import org.muster.Muster;
import org.muster.Verdict;

/** How many MUSes each tool lists in a fixed time, how soon the first comes, and how many clauses they cover. */
final class ListingRace {
    private static final Map<RandomFamily, List<Integer>> SIZES = Map.of(
            RandomFamily.SR, List.of(60, 90), RandomFamily.COLOUR, List.of(35, 45), RandomFamily.SPARSE, List.of(1000));
    private static final int VERIFIED = 3;
    private static final int READABLE = 100;

    /** The time to the first MUS is the whole time where there is none. */
    record Score(long muses, double firstSeconds, long covered, long coveredByFirst) {}

    record Tables(Table muses, Table summary) {
        String markdown() {
            return muses.markdown() + "\n" + summary.markdown();
        }
    }

    private ListingRace() {}

    static void run(Options options) throws IOException, InterruptedException {
        System.out.print(race(options.formulas(SIZES), Tool.chosen(options, "list"), options)
                .markdown());
    }

    static Tables race(List<Path> files, List<Tool> tools, Options options) throws IOException, InterruptedException {
        Table muses = new Table("MUSes", tools.stream().map(Tool::name));
        Table all =
                new Table("formula", Stream.of("tool", "muses", "first_seconds", "covered", "covered_by_first_100"));
        List<List<Score>> rows = new ArrayList<>();
        for (Path file : files) {
            String name = file.getFileName().toString().replaceFirst("\\.cnf$", "");
            Map<String, List<Plot.Point>> curves = new LinkedHashMap<>();
            List<Score> row = new ArrayList<>();
            for (Tool tool : tools) {
                ProcessTrace trace = ProcessTrace.of(
                        tool.command(file, options), tool.marker(), tool.kind() == Tool.Kind.OURS, options.seconds());
                if (tool.kind() == Tool.Kind.OURS) verify(trace.sample, file, tool);
                Score score = score(trace, tool);
                row.add(score);
                curves.put(tool.name(), trace.points);
                all.add(
                        name,
                        Stream.of(
                                        tool.name(),
                                        score.muses(),
                                        Table.decimal(score.firstSeconds()),
                                        score.covered(),
                                        score.coveredByFirst())
                                .map(String::valueOf));
                System.err.println(name + " " + tool.name() + " " + score);
            }
            rows.add(row);
            muses.add(name, row.stream().map(score -> Table.whole((double) score.muses())));
            Files.writeString(options.output(name + ".svg"), Plot.of("MUSes of " + name, "seconds", curves));
        }
        Tables tables = new Tables(muses, summary(tools, rows));
        Files.writeString(options.output("list.csv"), all.csv());
        Files.writeString(options.output("list.md"), tables.markdown());
        return tables;
    }

    private static void verify(List<String> sample, Path file, Tool tool) throws IOException {
        if (new HashSet<>(sample).size() < sample.size())
            throw new IllegalStateException(tool.name() + " repeats a MUS of " + file);
        Muster<Integer> muster = Muster.of(Formula.read(file));
        for (int i = sample.size() - 1; i >= 0; i -= 1 + sample.size() / VERIFIED) {
            Verdict verdict = muster.verify(ProcessTrace.ids(sample.get(i)));
            if (verdict != Verdict.MUS)
                throw new IllegalStateException(tool.name() + " on " + file + ": " + verdict + ": " + sample.get(i));
        }
    }

    private static Score score(ProcessTrace trace, Tool tool) {
        List<String> lines = tool.kind() == Tool.Kind.PEER_WITHOUT_IDS ? List.of() : trace.sample;
        double first =
                trace.points.isEmpty() ? trace.seconds : trace.points.get(0).x();
        return new Score(
                trace.lines,
                first,
                covered(lines.stream()),
                covered(lines.stream().limit(READABLE)));
    }

    private static long covered(Stream<String> lines) {
        return lines.flatMap(line -> ProcessTrace.ids(line).stream()).distinct().count();
    }

    private static Table summary(List<Tool> tools, List<List<Score>> rows) {
        Table table = new Table(
                "tool", Stream.of("average rank", "MUSes", "first MUS (s)", "clauses covered", "by the first 100"));
        for (int i = 0; i < tools.size(); i++) {
            int tool = i;
            ToDoubleFunction<ToDoubleFunction<Score>> mean = figure ->
                    Table.geometricMean(rows.stream().map(row -> row.get(tool)).mapToDouble(figure));
            boolean hasIds = tools.get(tool).kind() != Tool.Kind.PEER_WITHOUT_IDS;
            table.add(
                    tools.get(tool).name(),
                    Stream.of(
                            Table.decimal(rows.stream()
                                    .mapToDouble(row -> rank(row, tool))
                                    .average()
                                    .orElseThrow()),
                            Table.whole(mean.applyAsDouble(score -> Math.max(1.0, (double) score.muses()))),
                            Table.decimal(mean.applyAsDouble(Score::firstSeconds)),
                            hasIds
                                    ? Table.whole(mean.applyAsDouble(score -> Math.max(1.0, (double) score.covered())))
                                    : "",
                            hasIds
                                    ? Table.whole(
                                            mean.applyAsDouble(score -> Math.max(1.0, (double) score.coveredByFirst())))
                                    : ""));
        }
        return table;
    }

    /** Tools that tie share the mean of their places. */
    static double rank(List<Score> row, int tool) {
        long own = row.get(tool).muses();
        return 0.5
                + row.stream()
                        .mapToDouble(other -> other.muses() > own ? 1 : other.muses() == own ? 0.5 : 0)
                        .sum();
    }
}
