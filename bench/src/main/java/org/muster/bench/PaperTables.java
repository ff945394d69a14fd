package org.muster.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The experiments of Kabir and Meel (2025) in small, and the hot loops: average ranks in listing, with the hybrids; the
 * formulas counted, with the ablation of H1 to H5; and JMH. But for {@code auto}, our engines run without the kernel, as
 * the paper has none.
 */
final class PaperTables {
    /** The two large ones lie above the threshold at which a hybrid leaves ASP. */
    private static final Map<RandomFamily, List<Integer>> LISTED = Map.of(
            RandomFamily.SR, List.of(60, 90),
            RandomFamily.COLOUR, List.of(35),
            RandomFamily.SPARSE, List.of(1000, 6000, 12_000));

    private static final Map<RandomFamily, List<Integer>> COUNTED =
            Map.of(RandomFamily.SR, List.of(10), RandomFamily.SPARSE, List.of(100, 200, 400));

    private static final List<String> RIVALS = List.of("our-marco", "our-remus", "our-unimus");
    private static final List<String> HYBRIDS = List.of("asp-h1-5", "hybrid-marco", "hybrid-remus", "hybrid-unimus");
    private static final List<String> ABLATION = List.of("asp-none", "asp-h1-2", "asp-h1-3", "asp-h1-5");
    private static final List<String> PEERS = List.of("clingo", "MARCO", "ReMUS", "UNIMUS");

    private PaperTables() {}

    static void run(Options given) throws IOException, InterruptedException {
        Options options = given.orElse("--seconds", "1.5");
        Table ranks = ListingRace.race(options.formulas(LISTED), tools(HYBRIDS, options, "list"), options)
                .summary();
        List<Path> small = options.orElse("--seeds", "3").generated(COUNTED);
        Table counts = CountingRace.race(small, tools(ABLATION, options, "count"), options);
        String report =
                ranks.markdown() + "\n" + counts.markdown() + "\n" + hotLoops().markdown();
        Files.writeString(options.output("paper.md"), report);
        System.out.print(report);
    }

    static List<Tool> tools(List<String> variants, Options options, String command) {
        List<String> names = new ArrayList<>(List.of("auto"));
        names.addAll(variants);
        names.addAll(RIVALS);
        Tool.peers(options).stream().map(Tool::name).filter(PEERS::contains).forEach(names::add);
        return Tool.chosen(options.orElse("--tools", String.join(",", names)), command);
    }

    private static Table hotLoops() throws IOException {
        Runner runner = new Runner(new OptionsBuilder()
                .include("CoreBenchmark|PartsBenchmark")
                .warmupIterations(2)
                .measurementIterations(2)
                .measurementTime(TimeValue.milliseconds(500))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
        Table table = new Table("harness", Stream.of("per second", "bytes each"));
        try {
            for (RunResult run : runner.run()) {
                Result<?> rate = run.getPrimaryResult();
                Result<?> bytes = run.getSecondaryResults().get("gc.alloc.rate.norm");
                table.add(
                        rate.getLabel(),
                        Stream.of(Table.whole(rate.getScore()), bytes == null ? "" : Table.whole(bytes.getScore())));
            }
        } catch (RunnerException e) {
            throw new IOException("JMH failed", e);
        }
        return table;
    }
}
