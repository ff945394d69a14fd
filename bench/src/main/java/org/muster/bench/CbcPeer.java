package org.muster.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One MUS of an OPB file by CBC, with a process for each call. CBC gives no cores, so the first comes from the
 * relaxation with a slack in each row: the rows whose duals are not 0.
 */
public final class CbcPeer {
    private static final Pattern INFEASIBLE = Pattern.compile("(is|says|proven|relaxation) infeasible");
    private static final double LEAST_DUAL = 1e-9;

    private final OpbRows file;
    private final Path program;
    private final Path solution;

    private CbcPeer(OpbRows file, Path folder) {
        this.file = file;
        program = folder.resolve("cbc.lp");
        solution = folder.resolve("cbc.solution");
    }

    /** Takes a folder to work in, and the file. */
    public static void main(String[] arguments) throws IOException {
        CbcPeer peer = new CbcPeer(OpbRows.read(Path.of(arguments[1])), Path.of(arguments[0]));
        List<Integer> all =
                IntStream.rangeClosed(1, peer.file.rows().size()).boxed().toList();
        CoreAndDeletion.print(peer.relaxationCore(all).orElse(all), peer::core);
    }

    private Optional<List<Integer>> relaxationCore(List<Integer> ids) throws IOException {
        Files.deleteIfExists(solution);
        // "rows" would leave out those whose left side is 0.
        solve(ids, true, "printingOptions", "all", "solution", solution.toString());
        List<String> lines = Files.readAllLines(solution);
        String cost = lines.get(0).substring(lines.get(0).lastIndexOf(' ') + 1);
        if (Double.parseDouble(cost) < LEAST_DUAL) return Optional.empty();
        return Optional.of(lines.stream()
                .map(line -> line.strip().split("\\s+", -1))
                .filter(words -> words[1].matches("r\\d+") && Math.abs(Double.parseDouble(words[3])) > LEAST_DUAL)
                .map(words -> Integer.valueOf(words[1].substring(1)))
                .toList());
    }

    private Optional<List<Integer>> core(List<Integer> ids) {
        if (ids.isEmpty()) return Optional.empty();
        try {
            String report = solve(ids, false);
            if (report.contains("Optimal solution found")) return Optional.empty();
            if (INFEASIBLE.matcher(report).find()) return Optional.of(ids);
            throw new IllegalStateException(report);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String solve(List<Integer> ids, boolean isRelaxed, String... afterwards) throws IOException {
        Files.writeString(program, text(ids, isRelaxed));
        List<String> command = new ArrayList<>(List.of("cbc", program.toString(), "solve"));
        command.addAll(List.of(afterwards));
        Process cbc = new ProcessBuilder(command).redirectErrorStream(true).start();
        return new String(cbc.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
    }

    /** In CPLEX LP, with a term on each line, as CBC limits their length. */
    private String text(List<Integer> ids, boolean isRelaxed) {
        StringBuilder objective = new StringBuilder("Minimize\ncost: 0 x0\n");
        StringBuilder rows = new StringBuilder("Subject To\n");
        TreeSet<Integer> variables = new TreeSet<>(List.of(0));
        for (int id : ids) {
            OpbRows.Row row = file.rows().get(id - 1);
            variables.addAll(row.weights().keySet());
            rows.append("r" + id + ":");
            row.weights()
                    .forEach((variable, weight) ->
                            rows.append((weight.signum() < 0 ? " " : " +") + weight + " x" + variable + "\n"));
            for (int sign : isRelaxed ? row.signs() : List.<Integer>of()) {
                String slack = (sign > 0 ? "under" : "over") + id + "\n";
                objective.append(" + " + slack);
                rows.append((sign > 0 ? " + " : " - ") + slack);
            }
            rows.append(" " + row.relation() + " " + row.bound() + "\n");
        }
        rows.append(isRelaxed ? "Bounds\n" : "Binary\n");
        for (int variable : variables) rows.append("x" + variable + (isRelaxed ? " <= 1\n" : "\n"));
        return objective + rows.toString() + "End\n";
    }
}
