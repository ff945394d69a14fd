package org.muster.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.Formula;
import org.muster.Muster;
import org.muster.Status;
import org.muster.Verdict;
import org.muster.cli.print.Printer;

/** Checks the {@code U} lines or competition output on standard input: each set must be a MUS, and come once. */
final class Verifier {
    private final Call call;
    private final Printer printer;
    private final Formula<Integer> formula;
    private final Muster<Integer> muster;
    private final Map<List<Integer>, Long> firstLines = new HashMap<>();
    /** The ids of the {@code v} lines since the last 0. */
    private final List<Integer> pending = new ArrayList<>();

    /** After {@code s SATISFIABLE}, {@code v} lines hold a model. */
    private boolean inModel;

    private long line;
    private long checked;
    private long skipped;
    private long faults;

    Verifier(Call call, Printer printer, Formula<Integer> formula, Muster<Integer> muster) {
        this.call = call;
        this.printer = printer;
        this.formula = formula;
        this.muster = muster;
    }

    int run() {
        Status status = Status.COMPLETE;
        try {
            checkAll(new Lines(call.streams.in()));
            if (!pending.isEmpty()) check(pending);
            // Silence is right only for a formula without a MUS.
            if (checked == 0 && !isSatisfiable()) {
                throw new Refusal("standard input: nothing to verify; expected lines such as 'U 1 3 4' or 'v 1 3 4 0'");
            }
        } catch (Call.CutShort e) {
            status = e.status;
        } catch (IOException e) {
            throw new Refusal("standard input: " + e.getMessage());
        }

        String tally = checked + " checked, " + faults + " faulty"
                + (skipped == 0 ? "" : ", " + skipped + " other lines skipped");
        printer.remark(tally + ".");
        printer.summary(status, checked);
        if (status == Status.COMPLETE && !call.inWords()) call.note(tally);
        int code = call.conclude(status, tally, Map.of());
        return faults > 0 ? Exit.FAULT : code;
    }

    private void checkAll(Lines lines) throws IOException {
        while (true) {
            Optional<String> text = call.await(lines::next);
            if (text.isEmpty()) return;
            line++;
            String[] words = text.get().strip().split("\\s+", -1);
            if (words[0].equals("U")) check(ids(words));
            else if (words[0].equals("s") && words.length == 2) checkVerdict(words[1]);
            else if (words[0].equals("v") && !inModel && isNumeric(words)) collect(ids(words));
            else if (words[0].startsWith("{") || words[0].contains("\0"))
                throw refusal("expected lines such as 'U 1 3 4', in plain text");
            else if (!words[0].isEmpty()) skipped++;
        }
    }

    private static boolean isNumeric(String[] words) {
        return Arrays.stream(words).skip(1).allMatch(word -> word.matches("-?[0-9]+"));
    }

    private void checkVerdict(String verdict) {
        inModel = verdict.equals("SATISFIABLE");
        if (inModel) count(isSatisfiable() ? null : "the formula is unsatisfiable");
    }

    private boolean isSatisfiable() {
        return verdictOn(formula.groups()) == Verdict.SATISFIABLE;
    }

    private void collect(List<Integer> ids) {
        for (int id : ids) {
            if (id != 0) {
                pending.add(id);
            } else {
                check(pending);
                pending.clear();
            }
        }
    }

    private List<Integer> ids(String[] words) {
        List<Integer> ids = new ArrayList<>();
        for (int i = 1; i < words.length; i++) {
            try {
                ids.add(Integer.valueOf(words[i]));
            } catch (NumberFormatException e) {
                throw refusal("'" + words[i] + "' is no id");
            }
        }
        return ids;
    }

    private Refusal refusal(String cause) {
        return new Refusal("standard input: line " + line + ": " + cause);
    }

    private void check(List<Integer> ids) {
        count(faultOf(ids.stream().sorted().toList()));
    }

    private void count(@Nullable String fault) {
        checked++;
        if (fault == null) return;
        faults++;
        call.clearProgress(true);
        printer.fault(line, fault);
    }

    private @Nullable String faultOf(List<Integer> ids) {
        for (int i = 0; i < ids.size(); i++) {
            if (!formula.contains(ids.get(i))) return "the formula has no group " + ids.get(i);
            if (i > 0 && ids.get(i).equals(ids.get(i - 1))) return "group " + ids.get(i) + " is named twice";
        }
        Long first = firstLines.putIfAbsent(ids, line);
        if (first != null) return "repeats line " + first;
        Verdict verdict = verdictOn(ids);
        return verdict == Verdict.MUS ? null : verdict == Verdict.SATISFIABLE ? "satisfiable" : "not minimal";
    }

    private Verdict verdictOn(List<Integer> ids) {
        Verdict verdict = muster.timeout(call.timeLeft()).verify(ids);
        if (verdict != Verdict.UNKNOWN) return verdict;
        throw new Call.CutShort(
                call.timeLeft().isZero()
                        ? Status.TIMED_OUT
                        : call.isCancelled() ? Status.CANCELLED : Status.OUT_OF_MEMORY);
    }
}
