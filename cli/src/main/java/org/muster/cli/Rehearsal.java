package org.muster.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Runs each command on a small file, from the root of the checkout. The launcher archives the classes that this loads,
 * and a class that is left out only costs a little time at each start.
 */
final class Rehearsal {
    static final List<String> LINES = List.of(
            "count --limit 3000 @formulas/sparse-400-13.cnf",
            "count --by-size --format json @forms/plain.cnf.gz",
            "one --explain --stats @formulas/sr-30.cnf",
            "smallest @formulas/sparse-400-12.cnf",
            "repairs --limit 100 --timeout 10 @formulas/sparse-400-12.cnf",
            "sample @forms/gaps.gcnf",
            "blame --threads 2 @forms/top.wcnf",
            "one --steps --hard file --assume Aero examples/bike.uvl",
            "one --format words --assume Steel --assume Aero examples/bike.uvl",
            "repairs --format words --order preference --assume Aero examples/bike.uvl",
            "one --format words examples/week.opb",
            "one --format words examples/fleet.lp",
            "repairs --format words --hard max* examples/week.opb",
            "why Lights examples/bike.uvl",
            "audit --format json examples/bike.uvl",
            "audit --format words examples/oven.xml",
            "forced --assume Rack examples/bike.uvl",
            "solve --without 2-4 examples/fleet.lp",
            "repairs --order weight examples/prices.wcnf",
            "estimate @formulas/paper.cnf",
            "report examples/three-conflicts.cnf",
            "verify @formulas/paper.cnf",
            "one --help",
            "count --limit=1 @formulas/paper.cnf",
            "encode @formulas/car.cnf",
            "asp @programs/strategic.aspif");

    private Rehearsal() {}

    public static void main(String[] arguments) {
        LINES.forEach(Rehearsal::run);
        Main.main(words("list --limit 3000 @formulas/sr-30.cnf"));
    }

    /** Returns the exit code. */
    static int run(String line) {
        ByteArrayInputStream in = new ByteArrayInputStream("U 1 2\n".getBytes(StandardCharsets.UTF_8));
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        return Dispatcher.run(
                words(line), new Streams(new LocalFiles(), in, nowhere, nowhere, Terminal.NONE), () -> false);
    }

    private static String[] words(String line) {
        return line.replace("@", "src-test-data/").split(" ", -1);
    }
}
