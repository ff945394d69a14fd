package org.muster.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The entry point of {@code bench/run}. */
public final class Bench {
    private static final String USAGE = """
            Usage: bench/run RACE [OPTION...] [FILE|FOLDER...]
                     list      MUSes listed in the time, by each tool
                     count     formulas counted in the time, and PAR2
                     repairs   repairs listed in the time, beside RIME
                     conflict  a minimal conflict among wishes, beside Sat4j and LogicNG
                     sums      one conflict of counting, beside Sat4j's cutting planes and CBC
                     core      refuting formulas, beside CaDiCaL
                     calibrate how often the interval of an estimate holds a known count
                     estimate  what estimate says of each formula, under each seed
                     asp       the ASP solver beside clasp
                     paper     the tables of the MUS-ASP paper, and the hot loops (1.5 s for each run)
                   bench/run generate sr|colour|sparse SIZE SEED  a formula, on standard output
                   bench/run jmh [JMH OPTION...]                  the hot loops; try -prof gc

              --seconds S     for each tool and formula (default 10)
              --seed N        without files: the first seed of the generated formulas (default 1)
              --seeds N       without files: the number of seeds of each kind (default 1)
              --tools A,B     default: our engines, and the peers that are installed or named
              --unimus PATH   the binary of UNIMUS, which also holds ReMUS
              --rime PATH     the binary of RIME
              --marco PATH    marco.py
              --out FOLDER    for CSV, Markdown and SVG (default bench/target/results)""";

    private Bench() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> rest = List.of(arguments).subList(Math.min(1, arguments.length), arguments.length);
        try {
            switch (arguments.length == 0 ? "" : arguments[0]) {
                case "list" -> ListingRace.run(new Options(rest));
                case "count" -> CountingRace.run(new Options(rest));
                case "repairs" -> RepairRace.run(new Options(rest));
                case "conflict" -> ConflictRace.run(new Options(rest));
                case "sums" -> SumsRace.run(new Options(rest));
                case "core" -> CoreRace.run(new Options(rest));
                case "calibrate" -> Calibration.run(new Options(rest));
                case "estimate" -> EstimateTable.run(new Options(rest));
                case "asp" -> AspRace.run(new Options(rest));
                case "paper" -> PaperTables.run(new Options(rest));
                case "generate" -> generate(rest);
                case "jmh" -> org.openjdk.jmh.Main.main(rest.toArray(String[]::new));
                default -> throw new IllegalArgumentException("name one of the benchmarks");
            }
        } catch (IllegalArgumentException e) {
            System.err.println("bench: " + e.getMessage() + "\n" + USAGE);
            System.exit(2);
        }
    }

    private static void generate(List<String> words) {
        if (words.size() != 3) throw new IllegalArgumentException("generate takes a family, a size and a seed");
        RandomFamily family = RandomFamily.valueOf(words.get(0).toUpperCase(Locale.ROOT));
        System.out.print(family.dimacs(Integer.parseInt(words.get(1)), Long.parseLong(words.get(2))));
    }
}
