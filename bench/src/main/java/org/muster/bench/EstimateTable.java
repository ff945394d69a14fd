package org.muster.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.muster.Estimate;
import org.muster.Formula;
import org.muster.Muster;

/** What {@code estimate} says of each formula under each seed, failures included. As many go at once as there are cores. */
final class EstimateTable {
    private static final Map<RandomFamily, List<Integer>> SIZES = Map.of(
            RandomFamily.SR, List.of(20, 40, 60),
            RandomFamily.COLOUR, List.of(15, 35),
            RandomFamily.SPARSE, List.of(1000));

    private EstimateTable() {}

    static void run(Options options) throws IOException {
        List<Path> files = options.formulas(SIZES);
        List<Formula<Integer>> formulas = new ArrayList<>();
        for (Path file : files) formulas.add(Formula.read(file));
        int seeds = Integer.parseInt(options.value("--seeds").orElse("1"));
        Duration limit = Duration.ofMillis(Math.round(1000 * options.seconds()));
        List<Estimate> estimates = IntStream.range(0, seeds * files.size())
                .parallel()
                .mapToObj(i -> Muster.of(formulas.get(i / seeds))
                        .seed(i % seeds)
                        .timeout(limit)
                        .estimate()
                        .value())
                .toList();
        Table table = new Table("formula", Stream.of("seed", "found", "at least", "estimate", "95% interval"));
        for (int i = 0; i < estimates.size(); i++) {
            table.add(files.get(i / seeds).getFileName().toString(), row(i % seeds, estimates.get(i)));
        }
        Files.writeString(options.output("estimate.md"), table.markdown());
        System.out.print(table.markdown());
    }

    private static Stream<String> row(int seed, Estimate estimate) {
        String interval = estimate.reason()
                .orElseGet(() -> estimate.isExact()
                        ? "exact"
                        : rounded(estimate.low().orElseThrow()) + " to "
                                + rounded(estimate.high().orElseThrow()));
        return Stream.of(
                Integer.toString(seed),
                rounded(estimate.found()),
                rounded(estimate.atLeast()),
                estimate.value().map(EstimateTable::rounded).orElse("none"),
                interval);
    }

    private static String rounded(BigInteger count) {
        return String.format(Locale.ROOT, "%.1e", new BigDecimal(count));
    }
}
