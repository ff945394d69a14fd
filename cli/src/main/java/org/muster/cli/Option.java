package org.muster.cli;

import java.util.List;
import picocli.CommandLine.Model.OptionSpec;

/** Every option, as the help shows it. One without a label is a flag. */
enum Option {
    ENGINE(
            "--engine",
            "NAME",
            "auto (default), asp, marco, remus, unimus, regions, diagram or hybrid.",
            "auto asp marco remus unimus regions diagram hybrid"),
    HEURISTICS(
            "--heuristics",
            "LIST",
            "Those of the ASP program: all (default), none, or numbers such as 1,2,5.",
            "all none"),
    THRESHOLD("--threshold", "CLAUSES", "hybrid runs asp below this many clauses (default 5000).", ""),
    FALLBACK(
            "--fallback",
            "NAME",
            "What hybrid runs otherwise: marco, remus or unimus (default).",
            "marco remus unimus"),
    NO_KERNEL("--no-kernel", "", "Do not reduce and split the formula first.", ""),
    DIVERSE("--diverse", "", "Make each MUS overlap the earlier ones little.", ""),
    THREADS("--threads", "N", "Search on this many threads (default 1).", ""),
    SEED("--seed", "N", "Vary the order of the results, and the samples (default 0).", ""),
    LIMIT("--limit", "N", "Stop at this many results.", ""),
    TIMEOUT("--timeout", "SECONDS", "Stop after this time, and exit with 3.", ""),
    BY_SIZE("--by-size", "", "Print each size with its number of MUSes.", ""),
    SAMPLES("-n", "K", "The number of draws (default 1).", ""),
    MODELS("-n", "N", "The number of answer sets (default 1, 0 for all).", ""),
    MINIMAL(
            "--minimal",
            "",
            "Only those that are subset-minimal on the atoms with '#heuristic a. [1,false]', or else on the shown atoms.",
            ""),
    PROJECT(
            "--project",
            "",
            "Tell answer sets apart by the atoms with '#project' alone, or else by the shown atoms.",
            ""),
    CONSEQUENCES(
            "--consequences",
            "KIND",
            "Print what holds in some answer set (brave) or in all (cautious).",
            "brave cautious"),
    ALL_OPTIMAL("--all-optimal", "", "Print every optimal answer set.", ""),
    OPTIMISER(
            "--opt-strategy",
            "NAME",
            "Optimise by cores (core) or by better and better answer sets (improve).",
            "core improve"),
    CHECK(
            "--check",
            "NAME",
            "Who checks minimality in the ASP solver: quick (default), or sat4j alone.",
            "quick sat4j"),
    EXPLAIN("--explain", "", "Print each group with its lines and clauses.", ""),
    FORMAT("--format", "FORMAT", "text (default) or json.", "text json"),
    FORMAT_OF_ONE("--format", "FORMAT", "text (default), json or competition.", "text json competition"),
    SYNTAX("--format", "FORMAT", "text (default) or aspif.", "text aspif"),
    STRICT("--strict", "", "Refuse a file that would get a warning.", ""),
    STATS("--stats", "", "Print statistics on standard error.", ""),
    QUIET("--quiet", "", "Print nothing but errors on standard error.", "");

    final String flag;
    private final String label;
    private final String description;
    private final String words;

    Option(String flag, String label, String description, String words) {
        this.flag = flag;
        this.label = label;
        this.description = description;
        this.words = words;
    }

    /** The values that completion offers. */
    List<String> words() {
        return words.isEmpty() ? List.of() : List.of(words.split(" ", -1));
    }

    OptionSpec spec() {
        OptionSpec.Builder spec = OptionSpec.builder(flag).description(description);
        if (label.isEmpty()) return spec.type(boolean.class).arity("0").build();
        if (!words.isEmpty()) spec.completionCandidates(words());
        return spec.type(String.class).paramLabel(label).build();
    }
}
