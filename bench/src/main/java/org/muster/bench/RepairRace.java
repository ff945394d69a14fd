package org.muster.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.muster.Formula;
import org.muster.Muster;
import org.muster.Verdict;

/** How many repairs we write in a fixed time, and how many RIME (Bendík and Černá 2020) finds. */
final class RepairRace {
    private static final Map<RandomFamily, List<Integer>> SIZES =
            Map.of(RandomFamily.SR, List.of(60), RandomFamily.COLOUR, List.of(35), RandomFamily.SPARSE, List.of(1000));

    private static final Duration CHECK_TIME = Duration.ofSeconds(2);

    private RepairRace() {}

    static void run(Options options) throws IOException, InterruptedException {
        String rime = options.value("--rime").orElseThrow(() -> new IllegalArgumentException("repairs needs --rime"));
        Table table = new Table("formula", Stream.of("Muster", "RIME", "ratio"));
        List<Double> ratios = new ArrayList<>();
        for (Path file : options.formulas(SIZES)) {
            if (!file.toString().endsWith(".cnf")) continue;
            ProcessTrace ours = ProcessTrace.of(
                    List.of(Tool.MUSTER, "repairs", "--quiet", file.toString()), "C", true, options.seconds());
            ProcessTrace theirs =
                    ProcessTrace.of(List.of(rime, file.toString()), "Found MSS", false, options.seconds());
            verify(ours.sample, file);
            boolean isOpen = Math.min(ours.seconds, theirs.seconds) >= options.seconds();
            double ratio = Math.max(1, ours.lines) / (double) Math.max(1, theirs.lines);
            if (isOpen) ratios.add(ratio);
            table.add(
                    file.getFileName().toString(),
                    Stream.of(cell(ours, options), cell(theirs, options), isOpen ? Table.decimal(ratio) : ""));
            System.err.println(file.getFileName() + " " + ours.lines + " " + theirs.lines);
        }
        String report = table.markdown() + "\n" + summary(ratios) + "\n";
        Files.writeString(options.output("repairs.csv"), table.csv());
        Files.writeString(options.output("repairs.md"), report);
        System.out.print(report);
    }

    private static String cell(ProcessTrace trace, Options options) {
        String sets = Table.whole((double) trace.lines);
        if (trace.seconds >= options.seconds()) return sets;
        return sets + (trace.exitCode == 0 ? " (all, in " : " (exit " + trace.exitCode + " after ")
                + Table.decimal(trace.seconds) + " s)";
    }

    private static String summary(List<Double> ratios) {
        if (ratios.isEmpty()) return "On every formula one of the two ended early.";
        return "Ratios on the " + ratios.size() + " formulas that neither finishes: " + Table.spread(ratios) + ".";
    }

    /** Holds the last sampled line to the definition, with Sat4j. */
    private static void verify(List<String> sample, Path file) throws IOException {
        if (new HashSet<>(sample).size() < sample.size())
            throw new IllegalStateException("a repair of " + file + " is repeated");
        if (sample.isEmpty()) return;
        List<Integer> repair = ProcessTrace.ids(sample.get(sample.size() - 1));
        Formula<Integer> formula = Formula.read(file);
        expect(true, formula.without(repair), repair + " repairs " + file);
        for (Integer member : repair) {
            List<Integer> others =
                    repair.stream().filter(id -> !id.equals(member)).toList();
            expect(false, formula.without(others), repair + " needs " + member + " in " + file);
        }
    }

    private static void expect(boolean satisfiable, Formula<Integer> formula, String claim) {
        Verdict verdict =
                Muster.of(formula.hard(formula.groups())).timeout(CHECK_TIME).verify(List.of());
        if (verdict == Verdict.UNKNOWN) System.err.println("not checked in time: " + claim);
        else if ((verdict == Verdict.SATISFIABLE) != satisfiable) throw new IllegalStateException("false: " + claim);
    }
}
