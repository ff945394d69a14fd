package org.muster.steps;

import static org.muster.solver.cdcl.Literals.negative;
import static org.muster.solver.cdcl.Literals.positive;
import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.muster.prover.RuleClauses;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/** The lines that hold at one point of the reasoning, and propagation by whole rules. */
final class Deduction {
    private static final int WORK_PER_RULE = 20;

    private final List<RuleClauses> rules;
    private final Meter meter;
    private final List<Inference> inferences = new ArrayList<>();
    /** By rule. A variable that only one rule has is never worth a line. */
    private final List<int[]> shared = new ArrayList<>();

    private final Int2ObjectMap<IntList> rulesByVariable = new Int2ObjectLinkedOpenHashMap<>();
    private final Int2ObjectMap<Line> known = new Int2ObjectOpenHashMap<>();
    private final IntArrayList trail = new IntArrayList();
    private final IntLinkedOpenHashSet agenda = new IntLinkedOpenHashSet();
    private long time;

    Deduction(List<RuleClauses> rules, Meter meter) {
        this.rules = rules;
        this.meter = meter;
        List<int[]> variables = rules.stream().map(this::variablesOf).toList();
        for (int rule = 0; rule < rules.size(); rule++) {
            for (int variable : variables.get(rule)) {
                rulesByVariable
                        .computeIfAbsent(variable, key -> new IntArrayList())
                        .add(rule);
            }
        }
        rulesByVariable.values().removeIf(holders -> holders.size() < 2);
        for (int rule = 0; rule < rules.size(); rule++) {
            int[][] clauses = rules.get(rule).clauses;
            shared.add(Arrays.stream(variables.get(rule))
                    .filter(rulesByVariable::containsKey)
                    .toArray());
            boolean plain = clauses.length == 1 && clauses[0].length == shared.get(rule).length;
            inferences.add(
                    plain ? new ClauseInference(clauses[0]) : new SolverInference(clauses, shared.get(rule), meter));
        }
    }

    private int[] variablesOf(RuleClauses rule) {
        meter.spend(8 * rule.size());
        return SortedInts.of(Arrays.stream(rule.clauses)
                .flatMapToInt(Arrays::stream)
                .map(Literals::variable)
                .filter(variable -> variable < rule.firstHelper)
                .toArray());
    }

    /** Follows each rule in turn as far as it leads, which keeps a chain of thought together. */
    Optional<Line> start() {
        for (int rule = 0; rule < rules.size(); rule++) {
            agenda.add(rule);
            Optional<Line> contradiction = propagate();
            if (contradiction.isPresent()) return contradiction;
        }
        return Optional.empty();
    }

    /** Adds a line without a rule, to open or close a case. */
    Line state(int literal, List<Line> premises) {
        Line line = new Line(literal, null, time++, () -> premises);
        learn(line);
        return line;
    }

    private void learn(Line line) {
        known.put(line.conclusion, line);
        trail.add(line.conclusion);
        agenda.addAll(rulesByVariable.get(variable(line.conclusion)));
    }

    /** Draws all consequences, or stops at a contradiction and returns it. */
    Optional<Line> propagate() {
        while (!agenda.isEmpty()) {
            int rule = agenda.removeFirstInt();
            meter.spend(WORK_PER_RULE + 2L * shared.get(rule).length);
            IntList consequences = inferences.get(rule).consequences(known::containsKey);
            if (consequences == null) return Optional.of(infer(Line.CONTRADICTION, rule, linesOn(rule)));
            if (consequences.isEmpty()) continue;
            List<Line> given = linesOn(rule);
            consequences.forEach(literal -> learn(infer(literal, rule, given)));
            agenda.remove(rule);
        }
        return Optional.empty();
    }

    private List<Line> linesOn(int rule) {
        List<Line> lines = new ArrayList<>();
        for (int variable : shared.get(rule)) {
            if (isKnown(variable)) lines.add(known.getOrDefault(positive(variable), known.get(negative(variable))));
        }
        lines.sort(Comparator.comparingLong(line -> line.time));
        return lines;
    }

    private Line infer(int conclusion, int rule, List<Line> given) {
        return new Line(conclusion, rules.get(rule), time++, () -> {
            IntList literals = IntArrayList.toList(given.stream().mapToInt(line -> line.conclusion));
            IntList needed = inferences.get(rule).premises(conclusion, literals);
            return given.stream()
                    .filter(line -> needed.contains(line.conclusion))
                    .toList();
        });
    }

    private boolean isKnown(int variable) {
        return known.containsKey(positive(variable)) || known.containsKey(negative(variable));
    }

    int[] openVariables() {
        return rulesByVariable
                .keySet()
                .intStream()
                .filter(variable -> !isKnown(variable))
                .toArray();
    }

    /** The number of literals known. */
    int size() {
        return trail.size();
    }

    void backtrack(int size) {
        while (trail.size() > size) known.remove(trail.popInt());
        agenda.clear();
    }
}
