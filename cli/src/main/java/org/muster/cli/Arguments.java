package org.muster.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.muster.Finding;
import org.muster.Formula;
import org.muster.FormulaReader;
import org.muster.Muster;
import org.muster.Order;
import org.muster.cli.print.AuditPhrases;

/** The options of one call. They are checked at once, before a long file is read. */
final class Arguments {
    private static final double LONGEST_SECONDS = 1e9;

    private static final long LARGEST_BOUND = 1_000_000_000_000_000_000L;

    private static final String REPORT_SECONDS = "10";

    /** Pairs of options that do not go together. */
    private static final List<List<Option>> EXCLUSIVE = List.of(
            List.of(Option.ORDER, Option.DIVERSE),
            List.of(Option.ORDER, Option.COUNT),
            List.of(Option.MENUS, Option.COUNT),
            List.of(Option.EXPLAIN, Option.COUNT),
            List.of(Option.CERTIFICATE, Option.QUERIES),
            List.of(Option.LIMIT, Option.FAIL_ON),
            List.of(Option.LIMIT, Option.ESTIMATE));

    final Command command;
    private final ParsedLine parsed;
    private final UnaryOperator<Muster<Integer>> search;

    Arguments(Command command, ParsedLine parsed) {
        this.command = command;
        this.parsed = parsed;
        search = new SearchOptions(this).read();
        timeout();
        if (command != Command.ASP) checkQuestion();
    }

    private void checkQuestion() {
        samples();
        reader();
        fatalKinds();
        for (Option option : Option.OF_GROUPS) groups(option);
        for (List<Option> pair : EXCLUSIVE) {
            if (has(pair.get(0)) && has(pair.get(1)))
                throw new Refusal(pair.get(0).flag + " does not go with " + pair.get(1).flag);
        }
        for (Option option : List.of(Option.EXPLAIN, Option.STEPS, Option.QUERIES, Option.WITH, Option.CERTIFICATE)) {
            if (format().equals("competition") && has(option))
                throw new Refusal("--format competition has no place for " + option.flag);
        }
        checkStandardInput();
        certificate();
    }

    private void checkStandardInput() {
        List<String> readers = new ArrayList<>();
        if (command == Command.VERIFY) readers.add("the 'U' lines");
        if (queries().equals("-")) readers.add("the queries");
        for (String file : texts(Option.WISHES)) if (file.equals("-")) readers.add("the wishes");
        if (files().contains("-")) readers.add("the model");
        if (readers.size() > 1)
            throw new Refusal(readers.get(0) + " come from standard input, so " + readers.get(1) + " must be a file");
    }

    List<String> files() {
        List<String> operands = parsed.operands();
        return operands.subList(Math.min(command.operandsBeforeFile(), operands.size()), operands.size());
    }

    /** What {@code why} asks about. */
    String claim() {
        return parsed.operands().get(0);
    }

    GroupChoice groups(Option option) {
        return new GroupChoice(option, texts(option));
    }

    List<String> texts(Option option) {
        return parsed.options().getOrDefault(option.flag, List.of());
    }

    Optional<CertificateFiles> certificate() {
        return has(Option.CERTIFICATE)
                ? Optional.of(new CertificateFiles(text(Option.CERTIFICATE, "")))
                : Optional.empty();
    }

    String queries() {
        return text(Option.QUERIES, "");
    }

    String format() {
        Option option =
                switch (command) {
                    case ONE -> Option.FORMAT_OF_ONE;
                    case REPORT -> Option.FORMAT_OF_REPORT;
                    case ENCODE -> Option.SYNTAX;
                    default -> Option.FORMAT;
                };
        return word(option, "text");
    }

    /** What {@code encode} and {@code asp} print is in the field's own forms, for a person too. */
    boolean asksForWords(Terminal terminal) {
        if (command == Command.ENCODE || command == Command.ASP) return false;
        return has(Option.FORMAT) ? format().equals("words") : terminal.showsOut();
    }

    Order order() {
        return has(Option.ORDER) ? Order.valueOf(word(Option.ORDER, "").toUpperCase(Locale.ROOT)) : Order.ANY;
    }

    FormulaReader reader() {
        FormulaReader reader = has(Option.SKIP_UNSUPPORTED) ? Formula.reader().skipUnsupported() : Formula.reader();
        return has(Option.BOUND) ? reader.bound(number(Option.BOUND, 0, LARGEST_BOUND, 0)) : reader;
    }

    /** A void model is among them whatever is named: all its features are dead, and the audit reports nothing else. */
    Set<Finding.Kind> fatalKinds() {
        Set<Finding.Kind> kinds = EnumSet.noneOf(Finding.Kind.class);
        for (String list : texts(Option.FAIL_ON)) {
            kinds.add(Finding.Kind.VOID);
            for (String item : Commas.split(list)) {
                String word = item.strip().toLowerCase(Locale.ROOT).replace('_', '-');
                if (!Option.FAIL_ON.words().contains(word))
                    throw new Refusal(
                            "--fail-on takes " + String.join(", ", Option.FAIL_ON.words()) + ", not '" + item + "'");
                for (Finding.Kind kind : Finding.Kind.values()) {
                    if (word.equals("any") || word.equals(AuditPhrases.adjective(kind))) kinds.add(kind);
                }
            }
        }
        return kinds;
    }

    long samples() {
        return number(Option.SAMPLES, 0, Long.MAX_VALUE, 1);
    }

    long seed() {
        return number(Option.SEED, Long.MIN_VALUE, Long.MAX_VALUE, 0);
    }

    boolean has(Option option) {
        return parsed.options().containsKey(option.flag);
    }

    String text(Option option, String otherwise) {
        return has(option) ? texts(option).get(0) : otherwise;
    }

    /** One of the option's words. */
    String word(Option option, String otherwise) {
        String word = text(option, otherwise).toLowerCase(Locale.ROOT);
        if (!option.words().contains(word)) throw invalid(option, "one of " + String.join(", ", option.words()));
        return word;
    }

    long number(Option option, long least, long most, long otherwise) {
        String expected = least == Long.MIN_VALUE
                ? "a whole number"
                : "a whole number from " + least + (most == Long.MAX_VALUE ? "" : " to " + most);
        try {
            long number = Long.parseLong(text(option, Long.toString(otherwise)));
            if (number < least || number > most) throw invalid(option, expected);
            return number;
        } catch (NumberFormatException e) {
            throw invalid(option, expected);
        }
    }

    Duration timeout() {
        double seconds = positive(
                Option.TIMEOUT, command == Command.REPORT ? REPORT_SECONDS : "1e9", "a number of seconds above 0");
        return Duration.ofNanos((long) (1e9 * Math.min(seconds, LONGEST_SECONDS)));
    }

    double positive(Option option, String otherwise, String expected) {
        try {
            double value = new BigDecimal(text(option, otherwise)).doubleValue();
            if (value <= 0) throw invalid(option, expected);
            return value;
        } catch (NumberFormatException e) {
            throw invalid(option, expected);
        }
    }

    Muster<Integer> configure(Muster<Integer> muster) {
        return Refusal.ifIllegal("--order", () -> search.apply(muster));
    }

    int threads() {
        return (int) number(Option.THREADS, 1, 1024, 1);
    }

    Refusal invalid(Option option, String expected) {
        return new Refusal(option.flag + " must be " + expected + ", not '" + text(option, "") + "'");
    }
}
