package org.muster.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The ASP solver beside clasp, on the same ground programs. Both must give the same number of answer sets, or the same
 * optimum. Programs with head cycles are also solved with Sat4j alone for their checks, to show what the shortcuts gain.
 */
final class AspRace {
    private static final Set<String> WITH_HEAD_CYCLES = Set.of("strategic", "qbf");

    /** clasp gets the strategy that suits each family with costs; Muster runs with its default. */
    private static final Map<String, String> CLASP_STRATEGIES = Map.of("tour", "bb", "dominating", "usc");

    /** A program of {@code src-test-data/programs}, its constants, and the number of answer sets wanted. */
    private record Instance(String family, String constants, int wanted) {
        boolean hasCosts() {
            return CLASP_STRATEGIES.containsKey(family);
        }

        /** The number of answer sets, or the last costs. */
        String result(ProcessTrace trace) {
            if (!hasCosts()) return Table.whole((double) trace.lines);
            return trace.sample.isEmpty()
                    ? ""
                    : "optimum" + trace.sample.get(trace.sample.size() - 1).split(":", 2)[1];
        }
    }

    private static final List<Instance> INSTANCES = List.of(
            new Instance("strategic", "n=45", 50_000),
            new Instance("strategic", "n=80", 100_000),
            new Instance("qbf", "n=32 m=36 terms=290", 1),
            new Instance("qbf", "n=24 m=50 terms=450", 1),
            new Instance("qbf", "n=20 m=20 terms=420", 50_000),
            new Instance("hamilton", "n=34", 50_000),
            new Instance("hamilton", "n=60", 50_000),
            new Instance("queens", "n=12", 0),
            new Instance("queens", "n=16", 20_000),
            new Instance("colouring", "n=130 edges=590 colours=4", 1),
            new Instance("colouring", "n=450 edges=1070", 1),
            new Instance("tour", "n=38", 0),
            new Instance("tour", "n=40", 0),
            new Instance("dominating", "n=110 edges=330", 0),
            new Instance("dominating", "n=120 edges=360", 0));

    private AspRace() {}

    static void run(Options options) throws IOException, InterruptedException {
        Table table =
                new Table("program", Stream.of("answer sets", "clasp (s)", "Muster (s)", "ratio", "Sat4j alone (s)"));
        List<Double> ratios = new ArrayList<>();
        for (Instance instance : INSTANCES) ratios.add(race(instance, table, options));
        String report = table.markdown() + "\nRatios: " + Table.spread(ratios) + ".\n";
        Files.writeString(options.output("asp.csv"), table.csv());
        Files.writeString(options.output("asp.md"), report);
        System.out.print(report);
    }

    /** Adds a row, and returns the ratio of the times. */
    private static double race(Instance instance, Table table, Options options)
            throws IOException, InterruptedException {
        Path ground = ground(instance, options);
        String strategy = instance.hasCosts() ? " --opt-strategy=" + CLASP_STRATEGIES.get(instance.family()) : "";
        ProcessTrace clasp =
                solve(Tool.line("clingo", "--mode=clasp --no-gamma" + strategy), instance, ground, options);
        ProcessTrace ours = solve(Tool.line(Tool.MUSTER, "asp"), instance, ground, options);
        boolean bothEnded = compare(instance, clasp, ours, options);
        String bySat4j = "";
        if (WITH_HEAD_CYCLES.contains(instance.family())) {
            ProcessTrace slow = solve(Tool.line(Tool.MUSTER, "asp --check sat4j"), instance, ground, options);
            bySat4j = Table.decimal(slow.seconds) + (compare(instance, clasp, slow, options) ? "" : " (cut short)");
        }
        double ratio = ours.seconds / clasp.seconds;
        table.add(
                instance.family() + " " + instance.constants(),
                Stream.of(
                        instance.result(ours.seconds < options.seconds() ? ours : clasp),
                        Table.decimal(clasp.seconds),
                        Table.decimal(ours.seconds),
                        Table.decimal(ratio) + (bothEnded ? "" : " (cut short)"),
                        bySat4j));
        return ratio;
    }

    /** Returns whether both ended in time, and then they must agree. */
    private static boolean compare(Instance instance, ProcessTrace clasp, ProcessTrace ours, Options options) {
        if (clasp.seconds >= options.seconds() || ours.seconds >= options.seconds()) return false;
        if (ours.exitCode != 0 || !instance.result(clasp).equals(instance.result(ours))) {
            throw new IllegalStateException("the answers differ on " + instance);
        }
        return true;
    }

    private static Path ground(Instance instance, Options options) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(Tool.line("gringo", "-c " + instance.constants().replace(" ", " -c ")));
        command.add(Options.ROOT
                .resolve("src-test-data/programs/" + instance.family() + ".lp")
                .toString());
        Path aspif = options.output("program.aspif");
        if (new ProcessBuilder(command).redirectOutput(aspif.toFile()).start().waitFor() != 0)
            throw new IOException("gringo failed on " + instance);
        return aspif;
    }

    private static ProcessTrace solve(List<String> words, Instance instance, Path program, Options options)
            throws IOException, InterruptedException {
        return ProcessTrace.of(
                Stream.concat(words.stream(), Stream.of("-n", String.valueOf(instance.wanted()), program.toString()))
                        .toList(),
                instance.hasCosts() ? "Optimization:" : "Answer",
                false,
                options.seconds());
    }
}
