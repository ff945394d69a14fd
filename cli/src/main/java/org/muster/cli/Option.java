package org.muster.cli;

import java.util.List;
import picocli.CommandLine.Model.OptionSpec;

/** Every option, as the help shows it. One without a label is a flag. */
enum Option {
    ASSUME(Topic.MODEL, "--assume", "EXPR", "Add a wish, such as 'Rack & !Carbon'. Repeatable."),
    WISHES(
            Topic.MODEL,
            "--wishes",
            "FILE",
            "Add the choices of a saved configuration, or a wish from each line. Repeatable."),
    HARD(
            Topic.MODEL,
            "--hard",
            "IDS",
            "Never blame these: ids such as 1,4-9, labels, patterns such as 'max*', or file for all but the wishes."),
    WITHOUT(Topic.MODEL, "--without", "IDS", "Leave these out."),
    MERGE_EQUAL(Topic.MODEL, "--merge-equal", "", "Count equal groups as one, under the first id."),
    QUERIES(
            Topic.MODEL,
            "--queries",
            "FILE",
            "Answer for each line of wishes, split at commas; '-' for standard input."),
    BOUND(Topic.MODEL, "--bound", "N", "Keep an integer that lacks a bound within -N and N."),
    SKIP_UNSUPPORTED(Topic.MODEL, "--skip-unsupported", "", "Leave out each rule that uses what Muster refuses."),
    STRICT(Topic.MODEL, "--strict", "", "Refuse a file that would get a warning."),

    ORDER(
            Topic.ANSWER,
            "--order",
            "ORDER",
            "The best first: by size, weight or preference (for low ids).",
            "size weight preference"),
    WITH(Topic.ANSWER, "--with", "ID", "Only the sets that hold this group, by id or label."),
    DIVERSE(Topic.ANSWER, "--diverse", "", "Make each MUS overlap the earlier ones little."),
    BY_SIZE(Topic.ANSWER, "--by-size", "", "Print each size with its number of MUSes."),
    COUNT(Topic.ANSWER, "--count", "", "Print the number of repairs."),
    MENUS(Topic.ANSWER, "--menus", "", "Print a menu for each independent conflict. A repair is one line of each."),
    ESTIMATE(Topic.ANSWER, "--estimate", "", "Estimate the shares, where not all MUSes can be counted."),
    APPROXIMATE(Topic.ANSWER, "--approximate", "", "Draw about uniformly, where not all MUSes can be counted."),
    CONFIDENCE(Topic.ANSWER, "--confidence", "P", "That of the proven lower bound (default 0.99)."),
    SAMPLES(Topic.ANSWER, "-n", "K", "The number of draws (default 1)."),
    MODELS(Topic.ANSWER, "-n", "N", "The number of answer sets (default 1, or up to the optimum; 0 for all)."),
    MINIMAL(
            Topic.ANSWER,
            "--minimal",
            "",
            "Only those that are subset-minimal on the atoms with '#heuristic a. [1,false]', or else on the shown atoms."),
    PROJECT(
            Topic.ANSWER,
            "--project",
            "",
            "Tell answer sets apart by the atoms with '#project' alone, or else by the shown atoms."),
    CONSEQUENCES(
            Topic.ANSWER,
            "--consequences",
            "KIND",
            "Print what holds in some answer set (brave) or in all (cautious).",
            "brave cautious"),
    ALL_OPTIMAL(Topic.ANSWER, "--all-optimal", "", "Print every optimal answer set."),
    FAIL_ON(
            Topic.ANSWER,
            "--fail-on",
            "KINDS",
            "Exit with 1 on such a finding: any, or some of void, dead, false-optional and redundant.",
            "any void dead false-optional redundant"),
    LIMIT(Topic.ANSWER, "--limit", "N", "Stop at this many results."),
    TIMEOUT(Topic.ANSWER, "--timeout", "SECONDS", "Stop after this time, with what has been found."),

    STEPS(Topic.OUTPUT, "--steps", "", "Print the reasoning from the wishes to the contradiction."),
    EXPLAIN(Topic.OUTPUT, "--explain", "", "Print each group with its line and its whole text."),
    CERTIFICATE(Topic.OUTPUT, "--certificate", "FOLDER", "Write a proof there, which can be checked without Muster."),
    FORMAT(
            Topic.OUTPUT,
            "--format",
            "FORMAT",
            "words (default on a terminal), text (elsewhere) or json.",
            "words text json"),
    FORMAT_OF_ONE(
            Topic.OUTPUT,
            "--format",
            "FORMAT",
            "words (default on a terminal), text (elsewhere), json or competition.",
            "words text json competition"),
    FORMAT_OF_REPORT(
            Topic.OUTPUT,
            "--format",
            "FORMAT",
            "words (default on a terminal), or text for the page (elsewhere).",
            "words text"),
    SYNTAX(Topic.OUTPUT, "--format", "FORMAT", "text (default) or aspif.", "text aspif"),
    STATS(Topic.OUTPUT, "--stats", "", "Print statistics on standard error."),
    QUIET(Topic.OUTPUT, "--quiet", "", "Print nothing but errors on standard error."),

    THREADS(Topic.SEARCH, "--threads", "N", "Search on this many threads (default 1)."),
    SEED(Topic.SEARCH, "--seed", "N", "Vary the order of the results, and the samples (default 0)."),
    ENGINE(
            Topic.SEARCH,
            "--engine",
            "NAME",
            "auto (default), asp, marco, remus, unimus, regions, diagram or hybrid.",
            "auto asp marco remus unimus regions diagram hybrid"),
    HEURISTICS(
            Topic.SEARCH,
            "--heuristics",
            "LIST",
            "Those of the ASP program: all (default), none, or numbers such as 1,2,5.",
            "all none"),
    THRESHOLD(Topic.SEARCH, "--threshold", "CLAUSES", "hybrid runs asp below this many clauses (default 5000)."),
    FALLBACK(
            Topic.SEARCH,
            "--fallback",
            "NAME",
            "What hybrid runs otherwise: marco, remus or unimus (default).",
            "marco remus unimus"),
    NO_KERNEL(Topic.SEARCH, "--no-kernel", "", "Do not reduce and split the formula first."),
    OPTIMISER(
            Topic.SEARCH,
            "--opt-strategy",
            "NAME",
            "Optimise by cores (core) or by better and better answer sets (improve). By default they take turns.",
            "core improve"),
    CHECK(
            Topic.SEARCH,
            "--check",
            "NAME",
            "Who checks minimality in the ASP solver: quick (default), or sat4j alone.",
            "quick sat4j");

    /** The sections of a command's help. */
    enum Topic {
        MODEL,
        ANSWER,
        OUTPUT,
        SEARCH
    }

    /** Those that name groups. */
    static final List<Option> OF_GROUPS = List.of(HARD, WITHOUT, WITH);

    final Topic topic;
    final String flag;
    private final String label;
    private final String description;
    private final String words;

    Option(Topic topic, String flag, String label, String description) {
        this(topic, flag, label, description, "");
    }

    Option(Topic topic, String flag, String label, String description, String words) {
        this.topic = topic;
        this.flag = flag;
        this.label = label;
        this.description = description;
        this.words = words;
    }

    /** The values that completion offers. */
    List<String> words() {
        return words.isEmpty() ? List.of() : List.of(words.split(" ", -1));
    }

    boolean takesValue() {
        return !label.isEmpty();
    }

    boolean repeats() {
        return this == ASSUME || this == WISHES || this == FAIL_ON || this == HARD || this == WITHOUT;
    }

    OptionSpec spec() {
        OptionSpec.Builder spec = OptionSpec.builder(flag).description(description);
        if (!takesValue()) return spec.type(boolean.class).arity("0").build();
        if (!words.isEmpty()) spec.completionCandidates(words());
        return spec.type(repeats() ? String[].class : String.class)
                .arity("1")
                .paramLabel(label)
                .build();
    }
}
