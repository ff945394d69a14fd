package org.muster;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A random feature model that is rich in faults, and their definitions by brute force. Feature fi is bit i of a row. */
final class SmallTree {
    private static final int FEATURES = 8;
    private static final List<String> GROUPS = List.of("optional", "optional", "mandatory", "or", "alternative");

    /** By line. */
    final Map<Integer, IntPredicate> rules = new LinkedHashMap<>();

    final List<Integer> constraints = new ArrayList<>();

    private final Random random;
    private final List<String> lines = new ArrayList<>(List.of("features"));
    private final List<Integer> parents = new ArrayList<>();
    private final List<Integer> optional = new ArrayList<>();

    SmallTree(Random random) {
        this.random = random;
        addFeature(1, -1, false);
        lines.add("constraints");
        for (int i = 2 + random.nextInt(6); i > 0; i--) addConstraint();
    }

    Formula<Integer> read() throws IOException {
        return Formula.read(new ByteArrayInputStream(String.join("\n", lines).getBytes(StandardCharsets.UTF_8)));
    }

    static boolean has(int row, int feature) {
        return (row >> feature & 1) == 1;
    }

    private int write(int depth, String text, IntPredicate meaning) {
        lines.add(" ".repeat(depth) + text);
        rules.put(lines.size(), meaning);
        return lines.size();
    }

    private int addFeature(int depth, int parent, boolean isMandatory) {
        int feature = parents.size();
        parents.add(parent);
        if (parent >= 0 && !isMandatory) optional.add(feature);
        write(
                depth,
                "f" + feature,
                row -> parent < 0
                        ? has(row, feature)
                        : has(row, feature) == has(row, parent) || (!isMandatory && has(row, parent)));
        while (parents.size() < FEATURES && (parent < 0 || random.nextInt(3) == 0)) addGroup(depth + 1, feature);
        return feature;
    }

    private void addGroup(int depth, int parent) {
        String kind = GROUPS.get(random.nextInt(GROUPS.size()));
        List<Integer> members = new ArrayList<>();
        if (kind.equals("or") || kind.equals("alternative")) {
            write(depth, kind, row -> {
                long count = members.stream().filter(member -> has(row, member)).count();
                return (count > 0 || !has(row, parent)) && (count < 2 || kind.equals("or"));
            });
        } else {
            lines.add(" ".repeat(depth) + kind);
        }
        do members.add(addFeature(depth + 1, parent, kind.equals("mandatory")));
        while (parents.size() < FEATURES && random.nextInt(3) > 0);
    }

    private void addConstraint() {
        int first = 1 + random.nextInt(FEATURES - 1);
        int second = random.nextInt(FEATURES);
        int third = random.nextInt(FEATURES);
        constraints.add(
                switch (random.nextInt(5)) {
                    case 0 -> write(1, "f" + first + " => !f" + second, row -> !has(row, first) || !has(row, second));
                    case 1 -> write(1, "f" + first + " <=> f" + second, row -> has(row, first) == has(row, second));
                    case 2 ->
                        write(
                                1,
                                "f" + first + " => f" + second + " & f" + third,
                                row -> !has(row, first) || (has(row, second) && has(row, third)));
                    default -> write(1, "f" + first + " => f" + second, row -> !has(row, first) || has(row, second));
                });
    }

    /** The rows that satisfy all rules but these. */
    List<Integer> solutionsWithout(Collection<Integer> dropped) {
        return IntStream.range(0, 1 << FEATURES)
                .filter(row -> rules.entrySet().stream()
                        .allMatch(rule -> dropped.contains(rule.getKey())
                                || rule.getValue().test(row)))
                .boxed()
                .toList();
    }

    /** Whether a finding such as {@code DEAD f3} holds without some rules. */
    boolean holdsWithout(String finding, Collection<Integer> dropped) {
        String[] words = finding.split(" f?", -1);
        int subject = Integer.parseInt(words[1]);
        if (words[0].equals("REDUNDANT")) {
            List<Integer> more = new ArrayList<>(dropped);
            more.add(subject);
            return !dropped.contains(subject) && solutionsWithout(more).equals(solutionsWithout(dropped));
        }
        return solutionsWithout(dropped).stream()
                .noneMatch(row -> words[0].equals("DEAD")
                        ? has(row, subject)
                        : has(row, parents.get(subject)) && !has(row, subject));
    }

    /** In the order of an audit. The model must have a solution. */
    List<String> findings() {
        List<String> all = new ArrayList<>();
        for (int feature = 0; feature < FEATURES; feature++) all.add("DEAD f" + feature);
        for (int feature : optional) {
            if (!holdsWithout("DEAD f" + feature, List.of())) all.add("FALSE_OPTIONAL f" + feature);
        }
        for (int line : constraints) all.add("REDUNDANT " + line);
        all.removeIf(finding -> !holdsWithout(finding, List.of()));
        return all;
    }
}
