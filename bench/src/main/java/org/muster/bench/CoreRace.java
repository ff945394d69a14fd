package org.muster.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.muster.formula.GroupedCnf;
import org.muster.formula.dimacs.DimacsFile;
import org.muster.formula.dimacs.DimacsReader;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.simplify.OneShotSolver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;
import org.muster.solver.work.Stopped;

/**
 * The core beside CaDiCaL, on the same clauses, all of them hard. The core runs in this JVM, after an untimed pass over
 * all files has warmed it; reading is timed for CaDiCaL alone, as it cannot be left out there.
 */
final class CoreRace {
    private static final int SATISFIABLE = 10;
    private static final int UNSATISFIABLE = 20;

    private CoreRace() {}

    static void run(Options options) throws IOException, InterruptedException {
        List<Path> files = options.files("cnf");
        if (files.isEmpty()) throw new IllegalArgumentException("name the files for the core");
        for (Path file : files) solve(read(file), options.seconds());
        Table table = new Table("formula", Stream.of("CaDiCaL (s)", "Muster (s)", "ratio"));
        List<Double> ratios = new ArrayList<>();
        for (Path file : files) {
            GroupedCnf formula = read(file);
            ProcessTrace cadical = runCadical(formula, options);
            long start = System.nanoTime();
            Outcome ours = solve(formula, options.seconds());
            double seconds = (System.nanoTime() - start) / 1e9;
            boolean bothEnded = ours != Outcome.PAUSED && cadical.seconds < options.seconds();
            if (bothEnded && cadical.exitCode != (ours == Outcome.FOUND ? SATISFIABLE : UNSATISFIABLE))
                throw new IllegalStateException("the answers differ on " + file);
            ratios.add(seconds / cadical.seconds);
            String ratio = Table.decimal(seconds / cadical.seconds) + (bothEnded ? "" : " (cut short)");
            table.add(
                    file.getFileName().toString(),
                    Stream.of(Table.decimal(cadical.seconds), Table.decimal(seconds), ratio));
        }
        String report = table.markdown() + "\nRatios: " + Table.spread(ratios) + ".\n";
        Files.writeString(options.output("core.csv"), table.csv());
        Files.writeString(options.output("core.md"), report);
        System.out.print(report);
    }

    private static GroupedCnf read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            DimacsFile parsed = DimacsReader.read(in, file.toString().endsWith(".wcnf"));
            return parsed.clauses().normalised(Meter.unstoppable()).build(parsed.ids().length);
        }
    }

    private static Outcome solve(GroupedCnf formula, double seconds) {
        long end = System.nanoTime() + (long) (1e9 * seconds);
        Meter meter = new Meter(() -> System.nanoTime() - end > 0);
        try {
            return OneShotSolver.solve(formula.variables(), formula.clauses(), Meter.UNLIMITED, meter);
        } catch (Stopped timeIsUp) {
            return Outcome.PAUSED;
        }
    }

    private static ProcessTrace runCadical(GroupedCnf formula, Options options)
            throws IOException, InterruptedException {
        Path plain = options.output("clauses.cnf");
        try (Writer out = Files.newBufferedWriter(plain)) {
            out.write("p cnf " + formula.variables() + " " + formula.clauses().length + "\n");
            for (int[] clause : formula.clauses()) {
                for (int literal : clause) out.write(Literals.toDimacs(literal) + " ");
                out.write("0\n");
            }
        }
        return ProcessTrace.of(List.of("cadical", "-q", "-n", plain.toString()), "s ", false, options.seconds());
    }
}
