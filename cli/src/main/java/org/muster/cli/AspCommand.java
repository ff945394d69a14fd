package org.muster.cli;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.muster.Status;
import org.muster.cli.print.Text;
import org.muster.solver.AnswerSet;
import org.muster.solver.AnswerSets;
import org.muster.solver.Consequences;
import org.muster.solver.Program;
import org.muster.solver.Search;

/** Prints answer sets and consequences as clingo does. */
final class AspCommand {
    private static final long UNSTATED = -1;

    private final Call call;
    private long printed;

    private AspCommand(Call call) {
        this.call = call;
    }

    static int run(Call call) {
        Arguments arguments = call.arguments;
        long wanted = arguments.has(Option.MODELS) ? arguments.number(Option.MODELS, 0, Long.MAX_VALUE, 1) : UNSTATED;
        boolean brave = arguments.word(Option.CONSEQUENCES, "brave").equals("brave");
        UnaryOperator<Search> options = options(arguments);
        Program program;
        try {
            program = Input.read(call, (in, name) -> Program.readAspif(in));
        } catch (Call.CutShort e) {
            call.out.line("UNKNOWN");
            return call.conclude(e.status, "the program was still being read", Map.of());
        }
        if (arguments.has(Option.MINIMAL) && program.unfollowedHeuristics() > 0) {
            call.note(
                    "unlike clasp, --minimal ignores #heuristic statements that have a condition or ask for true (atoms: "
                            + program.unfollowedHeuristics() + ")");
        }
        Search search =
                options.apply(Search.of(program)).timeout(call.timeLeft()).cancelWhen(call::isCancelled);
        if (arguments.has(Option.CONSEQUENCES)) {
            return new AspCommand(call).print(brave ? search.brave() : search.cautious());
        }
        if (wanted == UNSTATED) wanted = program.hasCosts() || arguments.has(Option.ALL_OPTIMAL) ? 0 : 1;
        return new AspCommand(call).print((wanted > 0 ? search.limit(wanted) : search).answerSets(), program);
    }

    /** They are checked now, before a long file is read. */
    private static UnaryOperator<Search> options(Arguments arguments) {
        refuseTogether(arguments, Option.MINIMAL, Option.PROJECT, Option.CONSEQUENCES);
        refuseTogether(arguments, Option.MODELS, Option.CONSEQUENCES);
        Search.Check check =
                arguments.word(Option.CHECK, "quick").equals("quick") ? Search.Check.QUICK : Search.Check.SAT4J;
        Search.Strategy strategy = strategy(arguments);
        return plain -> {
            Search search = plain.check(check).strategy(strategy);
            if (arguments.has(Option.MINIMAL)) return search.minimal();
            if (arguments.has(Option.PROJECT)) return search.projected();
            return arguments.has(Option.ALL_OPTIMAL) ? search.allOptimal() : search;
        };
    }

    private static Search.Strategy strategy(Arguments arguments) {
        return switch (arguments.has(Option.OPTIMISER) ? arguments.word(Option.OPTIMISER, "") : "both") {
            case "core" -> Search.Strategy.CORES;
            case "improve" -> Search.Strategy.IMPROVING;
            default -> Search.Strategy.BOTH;
        };
    }

    private static void refuseTogether(Arguments arguments, Option... options) {
        List<Option> given = Stream.of(options).filter(arguments::has).toList();
        if (given.size() > 1) throw new Refusal(given.get(0).flag + " does not go with " + given.get(1).flag);
    }

    private int print(AnswerSets answers, Program program) {
        for (AnswerSet answer : answers) {
            printAnswer(answer.toBytes());
            if (program.hasCosts()) printCosts(answer.costs());
        }
        String achieved = printed + " printed";
        if (program.hasCosts() && printed > 0 && answers.optimum().isEmpty()) achieved += ", not proven optimal";
        return conclude(printed > 0, answers.optimum(), answers.status(), achieved, answers.statistics());
    }

    private int print(Consequences consequences) {
        int proven = consequences.names().size();
        int undecided = consequences.undecided().size();
        if (consequences.isSatisfiable()) {
            printAnswer(consequences.toBytes());
            call.out.line("Consequences: [" + proven + ";" + (proven + undecided) + "]");
        }
        if (!consequences.optimum().isEmpty()) printCosts(consequences.optimum());
        return conclude(
                consequences.isSatisfiable(),
                consequences.optimum(),
                consequences.status(),
                proven + " consequences proven, " + undecided + " undecided",
                consequences.statistics());
    }

    private void printAnswer(byte[] names) {
        byte[] heading = ("Answer: " + ++printed + "\n").getBytes(StandardCharsets.UTF_8);
        byte[] line = call.streams.outIsTerminal()
                ? Text.printable(new String(names, StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8)
                : names;
        int length = heading.length + line.length + 1;
        call.out.line(length, (bytes, offset) -> {
            System.arraycopy(heading, 0, bytes, offset, heading.length);
            System.arraycopy(line, 0, bytes, offset + heading.length, line.length);
            bytes[offset + length - 1] = '\n';
            return offset + length;
        });
    }

    private void printCosts(List<Long> costs) {
        call.out.line(costs.stream().map(String::valueOf).collect(Collectors.joining(" ", "Optimization: ", "")));
    }

    private int conclude(
            boolean satisfiable,
            List<Long> optimum,
            AnswerSets.Status ending,
            String achieved,
            Map<String, Long> statistics) {
        Status status =
                switch (ending) {
                    case RUNNING -> Status.RUNNING;
                    case COMPLETE -> Status.COMPLETE;
                    case LIMIT_REACHED -> Status.LIMIT_REACHED;
                    case TIMED_OUT -> Status.TIMED_OUT;
                    case CANCELLED -> Status.CANCELLED;
                    case OUT_OF_MEMORY -> Status.OUT_OF_MEMORY;
                };
        if (satisfiable) call.out.line(optimum.isEmpty() ? "SATISFIABLE" : "OPTIMUM FOUND");
        else call.out.line(status.isCutShort() ? "UNKNOWN" : "UNSATISFIABLE");
        return call.conclude(status, achieved, statistics);
    }
}
