package org.muster.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.muster.bench.KnownCount.Trial;

/**
 * How often the estimator's interval holds a known count, with the exact engines off. A run stops at its first estimate
 * after a fifth of its time, which is when an interval is least to be trusted. As many go at once as there are cores.
 */
final class Calibration {
    private record Generated(RandomFamily family, int size, long seed) {}

    /** Formulas with many MUSes that can yet be counted in seconds. */
    private static final List<Generated> GENERATED = List.of(
            new Generated(RandomFamily.SPARSE, 400, 1),
            new Generated(RandomFamily.SPARSE, 400, 2),
            new Generated(RandomFamily.SPARSE, 400, 3),
            new Generated(RandomFamily.SPARSE, 600, 1),
            new Generated(RandomFamily.SPARSE, 600, 4),
            new Generated(RandomFamily.SPARSE, 800, 3),
            new Generated(RandomFamily.SPARSE, 800, 5),
            new Generated(RandomFamily.SPARSE, 1000, 3),
            new Generated(RandomFamily.SR, 8, 2),
            new Generated(RandomFamily.SR, 9, 2),
            new Generated(RandomFamily.SR, 10, 2),
            new Generated(RandomFamily.SR, 10, 3),
            new Generated(RandomFamily.SR, 10, 5),
            new Generated(RandomFamily.COLOUR, 9, 2));

    private static final int SEEDS = 5;

    private Calibration() {}

    /** The files that were named come on top of the generated formulas. */
    static void run(Options options) throws IOException {
        List<KnownCount> formulas = new ArrayList<>();
        for (Generated formula : GENERATED) {
            String name = formula.family() + "-" + formula.size() + "-" + formula.seed();
            formulas.add(KnownCount.of(
                    name.toLowerCase(Locale.ROOT), formula.family().cnf(formula.size(), formula.seed())));
        }
        for (Path file : options.files("cnf")) formulas.add(KnownCount.read(file));
        long first = Long.parseLong(options.value("--seed").orElse("1"));
        long seeds = options.value("--seeds").map(Long::parseLong).orElse((long) SEEDS);
        Duration limit = Duration.ofMillis(Math.round(1000 * options.seconds()));
        List<Trial> trials = LongStream.range(0, seeds * formulas.size())
                .parallel()
                .mapToObj(i -> formulas.get((int) (i % formulas.size())).estimate(first + i / formulas.size(), limit))
                .toList();
        String summary = summary(trials).markdown();
        Files.writeString(options.output("calibration.md"), summary);
        Files.writeString(options.output("calibration.svg"), plot(trials));
        System.out.print(summary);
    }

    static Table summary(List<Trial> trials) {
        Table table = new Table(
                "formula",
                Stream.of(
                        "runs",
                        "with an estimate",
                        "interval holds",
                        "worst factor",
                        "atLeast too high",
                        "largest counted share"));
        trials.stream()
                .collect(Collectors.groupingBy(Trial::formula, LinkedHashMap::new, Collectors.toList()))
                .forEach((formula, some) -> table.add(formula, row(some)));
        table.add("all", row(trials));
        return table;
    }

    private static Stream<String> row(List<Trial> trials) {
        List<Trial> given = trials.stream().filter(Trial::isGiven).toList();
        return Stream.of(
                Table.whole(trials.size()),
                Table.whole(given.size()),
                Table.whole((double) given.stream().filter(Trial::holds).count()),
                given.isEmpty() ? "" : Table.decimal(most(given, trial -> Math.max(trial.value(), 1 / trial.value()))),
                Table.whole((double)
                        trials.stream().filter(trial -> trial.atLeast() > 1).count()),
                Table.decimal(100 * most(trials, Trial::found)) + "%");
    }

    private static double most(List<Trial> trials, ToDoubleFunction<Trial> figure) {
        return trials.stream().mapToDouble(figure).max().orElseThrow();
    }

    private static String plot(List<Trial> trials) {
        List<Trial> given = trials.stream()
                .filter(Trial::isGiven)
                .sorted(Comparator.comparingDouble(Trial::value))
                .toList();
        Map<String, List<Plot.Point>> lines = new LinkedHashMap<>();
        lines.put("high", line(given, Trial::high));
        lines.put("estimate", line(given, Trial::value));
        lines.put("low", line(given, Trial::low));
        lines.put("atLeast", line(given, Trial::atLeast));
        return Plot.of("Figures over the true count", "runs that gave an estimate, by their error", lines);
    }

    private static List<Plot.Point> line(List<Trial> trials, ToDoubleFunction<Trial> figure) {
        return IntStream.range(0, trials.size())
                .mapToObj(i -> new Plot.Point(i + 1, figure.applyAsDouble(trials.get(i))))
                .toList();
    }
}
