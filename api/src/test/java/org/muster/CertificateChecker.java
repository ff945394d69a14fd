package org.muster;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.muster.solver.cdcl.DratChecker;

/** Checks a certificate from its texts alone, as the manual tells a stranger to. */
final class CertificateChecker {
    /** A line of either format: the weights of the true variables reach the bound. */
    private record Row(int group, Map<Integer, BigInteger> weights, BigInteger bound) {
        static Row atLeast(int group, int count, int[] literals) {
            Map<Integer, BigInteger> weights = new HashMap<>();
            for (int literal : literals) {
                weights.merge(Math.abs(literal), BigInteger.valueOf(Integer.signum(literal)), BigInteger::add);
                if (literal < 0) count--;
            }
            return new Row(group, weights, BigInteger.valueOf(count));
        }

        boolean holds(Set<Integer> trueVariables) {
            return weights.keySet().stream()
                            .filter(trueVariables::contains)
                            .map(weights::get)
                            .reduce(BigInteger.ZERO, BigInteger::add)
                            .compareTo(bound)
                    >= 0;
        }
    }

    final List<Integer> groups = new ArrayList<>();
    /** By the name in a comment. */
    final Map<String, Integer> variables = new HashMap<>();

    private final Map<String, String> files;
    private final List<Row> rows = new ArrayList<>();
    private final List<int[]> clauses = new ArrayList<>();

    CertificateChecker(Map<String, String> files) {
        this.files = files;
        int group = -1;
        int announced = -1;
        for (String line : files.getOrDefault("conflict.cnf", files.get("conflict.opb"))
                .lines()
                .toList()) {
            String[] words = line.split(" ", -1);
            if (line.startsWith("p cnf") || line.startsWith("* #")) {
                announced = Integer.parseInt(words[words.length - 1]);
            } else if (line.matches("[c*] group \\d+")) {
                group = Integer.parseInt(words[2]);
                if (group != 0) groups.add(group);
            } else if (line.matches("[c*] .*")) {
                variables.put(line.split(" ", 3)[2], Integer.valueOf(words[1].replace("x", "")));
            } else if (line.endsWith(";")) {
                Map<Integer, BigInteger> weights = new HashMap<>();
                for (int i = 0; !words[i].equals(">="); i += 2)
                    weights.put(Integer.valueOf(words[i + 1].substring(1)), new BigInteger(words[i]));
                rows.add(new Row(group, weights, new BigInteger(words[words.length - 2])));
            } else {
                clauses.add(numbers(words, 0));
                rows.add(Row.atLeast(group, 1, numbers(words, 0)));
            }
        }
        if (announced != rows.size()) throw new IllegalArgumentException("the header announces " + announced);
    }

    /** Without the final 0. */
    private static int[] numbers(String[] words, int from) {
        return Arrays.stream(words, from, words.length - 1)
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    boolean isRefuted() {
        return files.containsKey("conflict.cnf")
                ? DratChecker.refutes(files.get("conflict.drat"), clauses.toArray(int[][]::new))
                : refutesEveryCase();
    }

    private boolean refutesEveryCase() {
        Deque<List<Integer>> refuted = new ArrayDeque<>();
        for (String part : files.get("factors").split("(?m)^(?=case)", -1)) {
            List<String> lines = part.lines().toList();
            boolean isCase = part.startsWith("case");
            List<Integer> assumed = new ArrayList<>();
            if (isCase) Arrays.stream(numbers(lines.get(0).split(" ", -1), 1)).forEach(assumed::add);
            if (!addsUpToAContradiction(lines.subList(isCase ? 1 : 0, lines.size()), assumed)) return false;
            while (!assumed.isEmpty() && withLastNegated(assumed).equals(refuted.peek())) {
                refuted.pop();
                assumed.remove(assumed.size() - 1);
            }
            refuted.push(assumed);
        }
        return refuted.contains(List.of());
    }

    private static List<Integer> withLastNegated(List<Integer> literals) {
        List<Integer> other = new ArrayList<>(literals);
        other.add(-other.remove(other.size() - 1));
        return other;
    }

    private boolean addsUpToAContradiction(List<String> lines, List<Integer> assumed) {
        Set<Row> given =
                rows.stream().map(row -> new Row(0, row.weights, row.bound)).collect(Collectors.toSet());
        Map<Integer, BigInteger> weights = new HashMap<>();
        BigInteger bound = BigInteger.ZERO;
        for (String line : lines) {
            String[] words = line.split(" ", -1);
            BigInteger factor = new BigInteger(words[1]);
            boolean isClique = words[0].equals("clique");
            int[] literals = isClique ? numbers(words, 2) : new int[0];
            for (int i = 0; i < literals.length; i++) {
                for (int j = 0; j < i; j++) {
                    if (!given.contains(Row.atLeast(0, 1, new int[] {literals[i], literals[j]}))) return false;
                }
            }
            Row row =
                    isClique ? Row.atLeast(0, literals.length - 1, literals) : rows.get(Integer.parseInt(words[0]) - 1);
            if (factor.signum() <= 0) return false;
            row.weights.forEach(
                    (variable, weight) -> weights.merge(variable, factor.multiply(weight), BigInteger::add));
            bound = bound.add(factor.multiply(row.bound));
        }
        Set<Integer> best = weights.keySet().stream()
                .filter(variable -> assumed.contains(variable)
                        || (weights.get(variable).signum() > 0 && !assumed.contains(-variable)))
                .collect(Collectors.toSet());
        return !new Row(0, weights, bound).holds(best);
    }

    /** By group, the true variables of its witness, where that satisfies all other groups. */
    Map<Integer, Set<Integer>> witnesses() {
        Map<Integer, Set<Integer>> witnesses = new HashMap<>();
        Set<Integer> trueVariables = new HashSet<>();
        for (String line : files.get("witnesses").lines().toList()) {
            String[] words = line.split(" ", -1);
            int group = Integer.parseInt(words[0]);
            for (int variable : numbers(words, 1)) {
                if (!trueVariables.remove(variable)) trueVariables.add(variable);
            }
            if (rows.stream().allMatch(row -> row.group == group || row.holds(trueVariables)))
                witnesses.put(group, Set.copyOf(trueVariables));
        }
        return witnesses;
    }

    boolean accepts() {
        return isRefuted() && witnesses().keySet().equals(Set.copyOf(groups));
    }
}
