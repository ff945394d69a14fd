package org.muster;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;

/** A small UVL model in a random style, with the meaning of each line worked out apart from the reader. */
final class RandomModel {
    private static final int MOST_FEATURES = 7;

    /** By line. Feature Fi is bit i of an assignment. */
    final Map<Integer, IntPredicate> rules = new LinkedHashMap<>();

    private final Random random;
    private final String step;
    private final List<String> lines = new ArrayList<>();
    private final List<Integer> weights = new ArrayList<>();

    RandomModel(Random random) {
        this.random = random;
        step = List.of("\t", " ", "    ").get(random.nextInt(3));
        write(0, "features");
        int root = addFeature(1, -1, false);
        while (features() < 3) addGroup(2, root);
        write(0, "constraints");
        for (int i = 0; i < 2; i++) {
            int first = random.nextInt(features());
            int second = random.nextInt(features());
            boolean wanted = random.nextBoolean();
            rules.put(
                    write(1, "F" + first + (wanted ? " & " : " & !") + "\"F" + second + "\""),
                    bits -> has(bits, first) && has(bits, second) == wanted);
        }
        int budget = random.nextInt(12);
        rules.put(write(1, "sum(w) < " + budget), bits -> weight(bits) < budget);
    }

    int features() {
        return weights.size();
    }

    String text() {
        return String.join(lines.size() % 2 == 0 ? "\n" : "\r\n", lines);
    }

    private static boolean has(int bits, int feature) {
        return (bits >> feature & 1) == 1;
    }

    private int weight(int bits) {
        int total = 0;
        for (int feature = 0; feature < features(); feature++) total += has(bits, feature) ? weights.get(feature) : 0;
        return total;
    }

    private int write(int depth, String text) {
        if (random.nextInt(6) == 0) lines.addAll(List.of(" /* or", "( */", "\t"));
        lines.add(
                step.repeat(depth) + text + List.of("", "", "\t", " // it's {").get(random.nextInt(4)));
        return lines.size();
    }

    private int addFeature(int depth, int parent, boolean isMandatory) {
        int feature = features();
        weights.add(random.nextInt(4));
        rules.put(
                write(depth, "F" + feature + " {abstract, w " + weights.get(feature) + "}"),
                bits -> parent < 0
                        ? has(bits, feature)
                        : has(bits, feature) == has(bits, parent) || (!isMandatory && has(bits, parent)));
        if (features() < MOST_FEATURES && random.nextInt(3) == 0) addGroup(depth + 1, feature);
        return feature;
    }

    private void addGroup(int depth, int parent) {
        int kind = random.nextInt(5);
        int least = kind == 4 ? random.nextInt(3) : 1;
        int most = kind == 4 ? least + random.nextInt(2) : kind == 3 ? 1 : MOST_FEATURES;
        int line = write(
                depth,
                List.of("mandatory", "optional", "or", "alternative", "[" + least + ".." + most + "]")
                        .get(kind));
        List<Integer> members = new ArrayList<>();
        if (kind >= 2) {
            rules.put(line, bits -> {
                long count =
                        members.stream().filter(member -> has(bits, member)).count();
                return count <= most && (count >= least || !has(bits, parent));
            });
        }
        do {
            members.add(addFeature(depth + 1, parent, kind == 0));
        } while (features() < MOST_FEATURES && random.nextInt(3) > 0);
    }
}
