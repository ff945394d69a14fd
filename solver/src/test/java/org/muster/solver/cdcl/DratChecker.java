package org.muster.solver.cdcl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks text DRAT forwards, step by step. It shares no code with the solver, and its literals are those of DIMACS. It is
 * stricter than drat-trim: a deleted clause must be there, and the deletion of a unit counts.
 */
public final class DratChecker {
    private static final class Clause {
        /** The first two are watched. */
        final int[] literals;

        boolean deleted;

        Clause(int[] literals) {
            this.literals = literals;
        }
    }

    private final Map<List<Integer>, List<Clause>> byLiterals = new HashMap<>();
    private final List<Clause> unwatched = new ArrayList<>();
    /** By {@link #index} of a literal. */
    private final List<List<Clause>> watches = new ArrayList<>();

    private boolean[] isTrue = {};
    private int[] trail = {};
    private int assigned;

    /** Whether every step of the proof is valid, and they lead to the empty clause. */
    public static boolean refutes(String proof, int[][] clauses) {
        DratChecker checker = new DratChecker();
        for (int[] clause : clauses) checker.assume(clause);
        return checker.accepts(proof) && checker.holds();
    }

    /** Takes a clause on trust. */
    public void assume(int... literals) {
        makeRoom(literals);
        Clause clause = new Clause(Arrays.stream(literals).distinct().toArray());
        byLiterals.computeIfAbsent(key(literals), key -> new ArrayList<>()).add(clause);
        if (clause.literals.length < 2) {
            unwatched.add(clause);
        } else {
            watches.get(index(clause.literals[0])).add(clause);
            watches.get(index(clause.literals[1])).add(clause);
        }
    }

    /** Takes further steps, and returns whether all are valid. */
    public boolean accepts(String steps) {
        return steps.lines().filter(line -> !line.isBlank()).allMatch(this::acceptsStep);
    }

    /** Whether this very clause was assumed or derived, and is not deleted. */
    public boolean holds(int... literals) {
        return !byLiterals.getOrDefault(key(literals), List.of()).isEmpty();
    }

    private boolean acceptsStep(String line) {
        boolean deletes = line.startsWith("d ");
        int[] numbers = Arrays.stream(line.substring(deletes ? 2 : 0).trim().split(" +", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        int[] literals = Arrays.copyOf(numbers, numbers.length - 1);
        if (numbers[literals.length] != 0) return false;
        if (deletes) return delete(literals);
        makeRoom(literals);
        if (!followsByPropagation(literals) && !allResolventsFollow(literals)) return false;
        assume(literals);
        return true;
    }

    private boolean delete(int[] literals) {
        if (!holds(literals)) return false;
        byLiterals.get(key(literals)).remove(0).deleted = true;
        return true;
    }

    /** The RAT property, on the first literal. */
    private boolean allResolventsFollow(int[] literals) {
        if (literals.length == 0) return false;
        for (Map.Entry<List<Integer>, List<Clause>> other : byLiterals.entrySet()) {
            if (other.getValue().isEmpty() || !other.getKey().contains(-literals[0])) continue;
            List<Integer> resolvent = new ArrayList<>(other.getKey());
            resolvent.remove(Integer.valueOf(-literals[0]));
            resolvent.addAll(key(literals));
            if (!followsByPropagation(resolvent.stream().mapToInt(i -> i).toArray())) return false;
        }
        return true;
    }

    private boolean followsByPropagation(int[] literals) {
        while (assigned > 0) isTrue[index(trail[--assigned])] = false;
        for (int literal : literals) {
            if (!assign(-literal)) return true;
        }
        for (Clause clause : unwatched) {
            if (!clause.deleted && (clause.literals.length == 0 || !assign(clause.literals[0]))) return true;
        }
        for (int head = 0; head < assigned; head++) {
            if (!propagate(-trail[head])) return true;
        }
        return false;
    }

    /** Returns false on a conflict. */
    private boolean propagate(int falsified) {
        List<Clause> watching = watches.get(index(falsified));
        for (int i = watching.size() - 1; i >= 0; i--) {
            Clause clause = watching.get(i);
            if (clause.deleted || moveWatch(clause, falsified)) {
                watching.set(i, watching.get(watching.size() - 1));
                watching.remove(watching.size() - 1);
            } else if (!assign(clause.literals[0])) {
                return false;
            }
        }
        return true;
    }

    private boolean moveWatch(Clause clause, int falsified) {
        int[] literals = clause.literals;
        if (literals[0] == falsified) literals[0] = literals[1];
        literals[1] = falsified;
        for (int i = 2; i < literals.length && !isTrue[index(literals[0])]; i++) {
            if (isTrue[index(-literals[i])]) continue;
            literals[1] = literals[i];
            literals[i] = falsified;
            return watches.get(index(literals[1])).add(clause);
        }
        return false;
    }

    /** Returns false if the literal is false. */
    private boolean assign(int literal) {
        if (isTrue[index(-literal)]) return false;
        if (!isTrue[index(literal)]) trail[assigned++] = literal;
        isTrue[index(literal)] = true;
        return true;
    }

    private void makeRoom(int[] literals) {
        for (int literal : literals) {
            while (watches.size() <= index(-Math.abs(literal))) watches.add(new ArrayList<>());
        }
        if (isTrue.length >= watches.size()) return;
        isTrue = Arrays.copyOf(isTrue, 2 * watches.size());
        trail = Arrays.copyOf(trail, watches.size());
    }

    private static int index(int literal) {
        return literal > 0 ? 2 * literal : 1 - 2 * literal;
    }

    private static List<Integer> key(int[] literals) {
        return Arrays.stream(literals).distinct().sorted().boxed().toList();
    }
}
