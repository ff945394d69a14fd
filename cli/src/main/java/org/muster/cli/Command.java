package org.muster.cli;

import static org.muster.cli.Option.ALL_OPTIMAL;
import static org.muster.cli.Option.APPROXIMATE;
import static org.muster.cli.Option.ASSUME;
import static org.muster.cli.Option.BOUND;
import static org.muster.cli.Option.BY_SIZE;
import static org.muster.cli.Option.CERTIFICATE;
import static org.muster.cli.Option.CHECK;
import static org.muster.cli.Option.CONFIDENCE;
import static org.muster.cli.Option.CONSEQUENCES;
import static org.muster.cli.Option.DIVERSE;
import static org.muster.cli.Option.ENGINE;
import static org.muster.cli.Option.EXPLAIN;
import static org.muster.cli.Option.FAIL_ON;
import static org.muster.cli.Option.FALLBACK;
import static org.muster.cli.Option.FORMAT;
import static org.muster.cli.Option.FORMAT_OF_ONE;
import static org.muster.cli.Option.FORMAT_OF_REPORT;
import static org.muster.cli.Option.HARD;
import static org.muster.cli.Option.HEURISTICS;
import static org.muster.cli.Option.LIMIT;
import static org.muster.cli.Option.MENUS;
import static org.muster.cli.Option.MERGE_EQUAL;
import static org.muster.cli.Option.MINIMAL;
import static org.muster.cli.Option.MODELS;
import static org.muster.cli.Option.NO_KERNEL;
import static org.muster.cli.Option.OPTIMISER;
import static org.muster.cli.Option.ORDER;
import static org.muster.cli.Option.PROJECT;
import static org.muster.cli.Option.QUERIES;
import static org.muster.cli.Option.QUIET;
import static org.muster.cli.Option.SAMPLES;
import static org.muster.cli.Option.SEED;
import static org.muster.cli.Option.SKIP_UNSUPPORTED;
import static org.muster.cli.Option.STATS;
import static org.muster.cli.Option.STEPS;
import static org.muster.cli.Option.STRICT;
import static org.muster.cli.Option.SYNTAX;
import static org.muster.cli.Option.THREADS;
import static org.muster.cli.Option.THRESHOLD;
import static org.muster.cli.Option.TIMEOUT;
import static org.muster.cli.Option.WISHES;
import static org.muster.cli.Option.WITH;
import static org.muster.cli.Option.WITHOUT;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.muster.cli.print.Text;

/** Every command, with its help and the options that it takes. */
enum Command {
    ONE(Topic.EXPLAIN, "Print one conflict (MUS)."),
    SMALLEST(Topic.EXPLAIN, "Print a conflict of least size."),
    LIST(Topic.EXPLAIN, "Print every conflict, as it is found."),
    REPAIRS(Topic.EXPLAIN, "Print every least repair (MCS): what to give up."),
    WHY(Topic.EXPLAIN, "Say why an expression follows from a model."),
    FORCED(Topic.EXPLAIN, "Print the values that every solution has."),
    SOLVE(Topic.EXPLAIN, "Print one solution, or else a conflict."),
    AUDIT(Topic.EXPLAIN, "Find dead and false-optional features, and redundant rules."),
    REPORT(Topic.EXPLAIN, "Write one HTML page with all this (default limit: 10 s)."),
    COUNT(Topic.MEASURE, "Print the number of conflicts, or a lower bound if cut short."),
    ESTIMATE(Topic.MEASURE, "Estimate that number, where counting is out of reach."),
    BLAME(Topic.MEASURE, "Rank the rules by the number of conflicts that hold them."),
    SAMPLE(Topic.MEASURE, "Print conflicts drawn uniformly and independently."),
    VERIFY(Topic.TOOLS, "Check the 'U' lines on standard input, independently."),
    ENCODE(Topic.TOOLS, "Write the ASP program whose minimal answer sets are the MUSes."),
    ASP(Topic.TOOLS, "Print answer sets of a ground program, as gringo writes it."),
    COMPLETION(Topic.TOOLS, "Print a completion script for bash and zsh.");

    /** The sections of the help. */
    enum Topic {
        EXPLAIN,
        MEASURE,
        TOOLS
    }

    final Topic topic;
    final String summary;

    Command(Topic topic, String summary) {
        this.topic = topic;
        this.summary = summary;
    }

    String word() {
        return Text.word(this);
    }

    int operandsBeforeFile() {
        return this == WHY ? 1 : 0;
    }

    /** The others have an answer of their own for a model that can hold. */
    boolean seeksConflicts() {
        return this != WHY && this != FORCED && this != SOLVE && this != AUDIT && this != REPORT;
    }

    /** What the status "satisfiable" means, unless the output says so. */
    Optional<String> whenSatisfiable() {
        return switch (this) {
            case WHY -> Optional.of("it does not follow; the V line is a counter-example");
            case AUDIT -> Optional.of("the model has no faults");
            case FORCED, SOLVE -> Optional.empty();
            default -> Optional.of("the formula is satisfiable");
        };
    }

    Set<Option> options() {
        return switch (this) {
            case ONE -> and(asking(), WITH, STEPS, EXPLAIN, CERTIFICATE, FORMAT_OF_ONE);
            case SMALLEST -> and(searching(), STEPS, EXPLAIN);
            case LIST -> and(searching(), ORDER, LIMIT, DIVERSE, STEPS, EXPLAIN);
            case REPAIRS -> and(asking(), ORDER, WITH, Option.COUNT, MENUS, LIMIT, EXPLAIN, FORMAT, THREADS, SEED);
            case FORCED -> and(asking(), FORMAT, THREADS);
            case WHY, SOLVE -> and(asking(), STEPS, EXPLAIN, FORMAT);
            case AUDIT -> and(asking(), LIMIT, FAIL_ON, STEPS, EXPLAIN, FORMAT, THREADS);
            case REPORT -> and(reading(), WITH, ORDER, FORMAT_OF_REPORT, THREADS, SEED);
            case COUNT -> and(searching(), LIMIT, BY_SIZE);
            case ESTIMATE -> and(asking(), WITH, CONFIDENCE, FORMAT, THREADS, SEED);
            case BLAME -> and(searching(), Option.ESTIMATE, LIMIT, EXPLAIN);
            case SAMPLE -> and(searching(), SAMPLES, APPROXIMATE, STEPS, EXPLAIN);
            case VERIFY -> and(reading(), FORMAT);
            case ENCODE -> and(reading(), QUERIES, HEURISTICS, SYNTAX);
            case ASP ->
                EnumSet.of(
                        MODELS, MINIMAL, PROJECT, CONSEQUENCES, ALL_OPTIMAL, OPTIMISER, CHECK, TIMEOUT, STATS, QUIET);
            case COMPLETION -> EnumSet.noneOf(Option.class);
        };
    }

    private static Set<Option> reading() {
        return EnumSet.of(ASSUME, WISHES, HARD, WITHOUT, MERGE_EQUAL, BOUND, SKIP_UNSUPPORTED, STRICT, TIMEOUT, QUIET);
    }

    private static Set<Option> asking() {
        return and(reading(), QUERIES, STATS);
    }

    private static Set<Option> searching() {
        return and(asking(), WITH, FORMAT, THREADS, SEED, ENGINE, HEURISTICS, THRESHOLD, FALLBACK, NO_KERNEL, CHECK);
    }

    private static Set<Option> and(Set<Option> options, Option... more) {
        options.addAll(List.of(more));
        return options;
    }
}
