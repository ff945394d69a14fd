package org.muster.spark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.muster.cli.Embedded;

/** A checked command line: the job's own options, and the words that are left for the command. */
record Request(Optional<String> master, String output, Optional<Integer> tasks, int runs, List<String> words) {
    static final String USAGE = """
            Usage: spark/run [--master URL] COMMAND [OPTIONS] INPUT... --output FOLDER
            Runs a command of muster on many files, folders or globs, or on many --queries, and writes JSON Lines.
              --master URL      Where to run (default: on all cores of this machine).
              --output FOLDER   Where the records go. It must not exist.
              --tasks N         Divide the work into about this many tasks.
              --runs N          For estimate: pool this many independent runs on each file (default 8).
            'muster COMMAND --help' shows the other options. Limits hold for each file, query or run.""";

    private static final Set<String> OPTIONS = Set.of("--master", "--output", "--tasks", "--runs");
    private static final int DEFAULT_RUNS = 8;

    /** Refuses bad usage with an {@link IllegalArgumentException}. */
    static Request parse(List<String> line) {
        Map<String, String> options = new HashMap<>();
        List<String> words = new ArrayList<>();
        for (Iterator<String> rest = line.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            String[] parts = word.split("=", 2);
            if (OPTIONS.contains(parts[0])) {
                String value = parts.length == 2 ? parts[1] : rest.hasNext() ? rest.next() : "";
                require(!value.isEmpty() && !value.startsWith("--"), parts[0] + " needs a value");
                require(options.put(parts[0], value) == null, parts[0] + " is given twice");
            } else {
                words.add(word);
            }
        }
        check(Embedded.parse(words), options);
        return new Request(
                Optional.ofNullable(options.get("--master")),
                Optional.ofNullable(options.get("--output"))
                        .orElseThrow(() -> new IllegalArgumentException("--output is missing")),
                count("--tasks", options),
                count("--runs", options).orElse(DEFAULT_RUNS),
                List.copyOf(words));
    }

    /** Whether the job pools runs. Under {@code --queries} each estimate is one run, as in the command. */
    static boolean pools(Embedded command) {
        return command.command().equals("estimate") && command.queries().isEmpty();
    }

    private static void check(Embedded command, Map<String, String> options) {
        require(
                !command.files().contains("-") && !command.queries().equals(Optional.of("-")),
                "a job has no standard input");
        require(pools(command) || !options.containsKey("--runs"), "--runs is for estimate, without --queries");
    }

    private static Optional<Integer> count(String option, Map<String, String> options) {
        return Optional.ofNullable(options.get(option)).map(value -> {
            require(value.matches("[1-9]\\d{0,5}"), option + " must be from 1 to 999999, not '" + value + "'");
            return Integer.valueOf(value);
        });
    }

    static void require(boolean condition, String cause) {
        if (!condition) throw new IllegalArgumentException(cause);
    }
}
