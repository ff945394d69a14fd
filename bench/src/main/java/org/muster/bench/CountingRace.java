package org.muster.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How many formulas each tool counts within a time limit. Our engines must agree, and a peer that differs is reported. */
final class CountingRace {
    private static final Map<RandomFamily, List<Integer>> SIZES =
            Map.of(RandomFamily.SR, List.of(10), RandomFamily.SPARSE, List.of(100, 200, 400, 800));

    private CountingRace() {}

    static void run(Options options) throws IOException, InterruptedException {
        System.out.print(race(options.formulas(SIZES), Tool.chosen(options, "count"), options)
                .markdown());
    }

    static Table race(List<Path> files, List<Tool> tools, Options options) throws IOException, InterruptedException {
        Map<Path, String> counts = new HashMap<>();
        Map<String, List<Plot.Point>> cactus = new LinkedHashMap<>();
        Table all = new Table("formula", Stream.of("tool", "count", "seconds"));
        Table summary = new Table("tool", Stream.of("counted, of " + files.size(), "PAR2 (s)"));
        for (Tool tool : tools) {
            List<Double> times = new ArrayList<>();
            for (Path file : files) {
                boolean ours = tool.kind() == Tool.Kind.OURS;
                ProcessTrace trace = ProcessTrace.of(
                        tool.command(file, options), ours ? "" : tool.marker(), false, options.seconds());
                String count = !tool.hasFinished(trace.exitCode)
                        ? ""
                        : ours ? trace.sample.get(0) : Long.toString(trace.lines);
                all.add(file.getFileName().toString(), Stream.of(tool.name(), count, Table.decimal(trace.seconds)));
                System.err.println(file.getFileName() + " " + tool.name() + " " + count);
                if (count.isEmpty()) continue;
                String known = ours ? counts.computeIfAbsent(file, key -> count) : counts.getOrDefault(file, count);
                String dispute = file + ": " + tool.name() + " counts " + count + ", but our first engine " + known;
                if (known.equals(count)) times.add(trace.seconds);
                else if (ours) throw new IllegalStateException(dispute);
                else System.out.println("Not counted: " + dispute + "\n");
            }
            Collections.sort(times);
            cactus.put(
                    tool.name(),
                    IntStream.range(0, times.size())
                            .mapToObj(i -> new Plot.Point(i + 1, times.get(i)))
                            .toList());
            summary.add(
                    tool.name(),
                    Stream.of(
                            Integer.toString(times.size()),
                            Table.decimal(par2(times, files.size(), options.seconds()))));
        }
        Files.writeString(options.output("count.csv"), all.csv());
        Files.writeString(options.output("count.md"), summary.markdown());
        Files.writeString(options.output("count.svg"), Plot.of("Seconds to count", "formulas counted", cactus));
        return summary;
    }

    /** The mean time, where a formula that was not counted costs twice the limit. */
    static double par2(List<Double> times, int formulas, double limit) {
        return (times.stream().mapToDouble(time -> time).sum() + 2 * limit * (formulas - times.size())) / formulas;
    }
}
