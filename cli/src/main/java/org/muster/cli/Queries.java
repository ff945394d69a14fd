package org.muster.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.muster.Formula;
import org.muster.PreparedModel;
import org.muster.cli.print.Printer;

/** Answers one line of wishes after another on a model that is prepared once. A bad line stops no other. */
final class Queries {
    private static final List<Integer> CODES_BY_RANK = List.of(Exit.DONE, Exit.CUT_SHORT, Exit.FAULT, Exit.BAD_INPUT);

    private final Call call;
    private final Printer printer;
    private final Formula<Integer> formula;
    private final PreparedModel<Integer> model;
    private final int lastId;

    Queries(Call call, Printer printer, FormulaLoader.Loaded loaded) {
        this.call = call;
        this.printer = printer;
        formula = loaded.formula();
        model = call.configured(formula).prepare();
        lastId = loaded.lastId();
    }

    /** Returns the exit code: the gravest of all answers. */
    int answerAll() {
        String name = call.arguments.queries();
        if (name.equals("-")) return answerAll(call.streams.in(), 1);
        try (InputStream in = call.streams.files().open(name)) {
            return answerAll(in, 1);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    int answerAll(InputStream in, long firstNumber) {
        Lines lines = new Lines(in);
        int code = Exit.DONE;
        try {
            for (long number = firstNumber; ; number++) {
                // The time limit is for each query, and the wait for the next has none.
                Optional<String> line = call.awaitUntimed(lines::next);
                if (line.isEmpty()) return code;
                int last = answer(number, line.get());
                if (CODES_BY_RANK.indexOf(last) > CODES_BY_RANK.indexOf(code)) code = last;
            }
        } catch (Call.CutShort e) {
            return Exit.CUT_SHORT;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private Refusal unreadable(IOException cause) {
        return new Refusal(Input.name(call.arguments.queries()) + ": " + cause.getMessage());
    }

    private int answer(long number, String line) {
        call.startQuery(number);
        printer.query(number, line);
        try {
            return FormulaCommands.answer(question(
                    Commas.split(line).stream().filter(wish -> !wish.isBlank()).toList()));
        } catch (Refusal e) {
            printer.error(e.problem());
            call.complain(e.problem());
            return Exit.BAD_INPUT;
        }
    }

    private Question question(List<String> wishes) {
        // A wish may equal another, or a rule, and the prepared model keeps each apart.
        if (call.arguments.has(Option.MERGE_EQUAL))
            return new Question(
                    call,
                    printer,
                    FormulaLoader.withWishes(formula, lastId, wishes).mergeEqual());
        model.retractAll();
        for (int i = 0; i < wishes.size(); i++) {
            int id = FormulaLoader.wishId(lastId, i);
            String wish = wishes.get(i);
            Refusal.ifIllegal("the wish '" + wish + "'", () -> model.add(id, wish));
        }
        return new Question(call, printer, model);
    }
}
