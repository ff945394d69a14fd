package org.muster.bench;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.muster.Formula;
import org.muster.Heuristic;
import org.muster.Muster;
import org.muster.Syntax;

/**
 * A contestant.
 *
 * @param words its command line, without the file
 * @param marker how its lines with a MUS start
 */
record Tool(String name, List<String> words, String marker, Kind kind) {
    /** Whose it is, which decides what it reads and what its lines tell. */
    enum Kind {
        OURS,
        CLINGO,
        PEER_WITH_IDS,
        PEER_WITHOUT_IDS
    }

    static final String MUSTER = Options.ROOT.resolve("muster").toString();

    private static final List<String> ENGINES =
            List.of("auto", "asp", "marco", "remus", "unimus", "regions", "diagram", "hybrid");

    /** The command is {@code list} or {@code count}; the peers count by listing. */
    static List<Tool> chosen(Options options, String command) {
        Map<String, Tool> known = new LinkedHashMap<>();
        BiConsumer<String, String> ours = (name, flags) ->
                known.put(name, new Tool(name, line(MUSTER, command + " --quiet " + flags), "U", Kind.OURS));
        for (String engine : ENGINES) ours.accept(engine, "--engine " + engine);
        for (Tool peer : peers(options)) known.put(peer.name(), peer);
        List<String> names = options.value("--tools")
                .map(list -> List.of(list.split(",", -1)))
                .orElse(List.copyOf(known.keySet()));
        ours.accept("diverse", "--diverse");
        ours.accept("auto-2", "--threads 2");
        // The methods as the paper has them, which is without a kernel.
        for (String set : List.of("none", "1,2", "1,2,3", "1,2,3,4,5")) {
            ours.accept(
                    "asp-" + (set.equals("none") ? set : "h1-" + set.charAt(set.length() - 1)),
                    "--engine asp --no-kernel --heuristics " + set);
        }
        for (String fallback : List.of("marco", "remus", "unimus")) {
            ours.accept("our-" + fallback, "--no-kernel --engine " + fallback);
            ours.accept("hybrid-" + fallback, "--engine hybrid --no-kernel --fallback " + fallback);
        }
        return names.stream()
                .map(name -> Optional.ofNullable(known.get(name))
                        .orElseThrow(() -> new IllegalArgumentException(name + " is none of " + known.keySet())))
                .toList();
    }

    static List<Tool> peers(Options options) {
        List<Tool> peers = new ArrayList<>();
        if (isInstalled("clingo"))
            peers.add(new Tool(
                    "clingo", line("clingo", "--enum-mode=domRec --heuristic=domain -n 0 -V0"), "s(", Kind.CLINGO));
        options.value("--unimus").ifPresent(path -> {
            peers.add(new Tool("UNIMUS", line(path, "-a unimus"), "Found MUS", Kind.PEER_WITHOUT_IDS));
            peers.add(new Tool("ReMUS", line(path, "-a remus"), "Found MUS", Kind.PEER_WITHOUT_IDS));
        });
        options.value("--marco")
                .ifPresent(path -> peers.add(new Tool(
                        "MARCO", List.of("python3", "-u", path, "-v", "--bias", "MUSes"), "U", Kind.PEER_WITH_IDS)));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        peers.add(new Tool(
                "Sat4j",
                List.of(java, "-cp", System.getProperty("java.class.path"), Sat4jPeer.class.getName()),
                "U",
                Kind.PEER_WITH_IDS));
        return peers;
    }

    static List<String> line(String program, String arguments) {
        return Stream.concat(Stream.of(program), Stream.of(arguments.split(" ", -1)))
                .toList();
    }

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    /** clingo gets the program with all heuristics but H2; writing that is not timed. */
    List<String> command(Path formula, Options options) throws IOException {
        Path input = formula;
        if (kind == Kind.CLINGO) {
            input = options.output("program.lp");
            try (Writer out = Files.newBufferedWriter(input)) {
                Muster.of(Formula.read(formula))
                        .heuristics(EnumSet.complementOf(EnumSet.of(Heuristic.SIZE_BOUNDS)))
                        .encode(Syntax.TEXT, out);
            }
        }
        return Stream.concat(words.stream(), Stream.of(input.toString())).toList();
    }

    /** clingo exits with 20 or 30 once it has searched everything. */
    boolean hasFinished(int exitCode) {
        return kind == Kind.CLINGO ? exitCode == 20 || exitCode == 30 : exitCode == 0;
    }
}
