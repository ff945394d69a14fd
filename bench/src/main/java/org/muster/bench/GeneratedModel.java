package org.muster.bench;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/** Seeded feature models in UVL: a random tree, and constraints across it that one planted product satisfies. */
final class GeneratedModel {
    private static final List<String> GROUPS =
            List.of("optional", "optional", "optional", "mandatory", "or", "alternative");
    private static final int MOST_CHILDREN = 9;

    /** A feature that is still to be written, with the features from it up to the end as its subtree. */
    private record Subtree(int feature, int end, int depth) {}

    private final Random random;
    private final StringBuilder text = new StringBuilder("features\n");
    private final BitSet product = new BitSet();

    private GeneratedModel(long seed) {
        random = new Random(seed);
    }

    static String uvl(int features, long seed) {
        GeneratedModel model = new GeneratedModel(seed);
        model.writeTree(features);
        model.writeConstraints(features);
        return model.text.toString();
    }

    private void writeTree(int features) {
        product.set(0);
        Deque<Subtree> open = new ArrayDeque<>(List.of(new Subtree(0, features, 1)));
        while (!open.isEmpty()) {
            Subtree tree = open.pop();
            text.append("\t".repeat(tree.depth))
                    .append('F')
                    .append(tree.feature)
                    .append('\n');
            if (tree.feature + 1 == tree.end) continue;
            String group = tree.feature == 0 ? "optional" : GROUPS.get(random.nextInt(GROUPS.size()));
            text.append("\t".repeat(tree.depth + 1)).append(group).append('\n');
            List<Subtree> children = children(tree);
            int chosen = random.nextInt(children.size());
            for (int i = children.size() - 1; i >= 0; i--) {
                boolean selected = i == chosen || group.equals("mandatory");
                product.set(children.get(i).feature, selected && product.get(tree.feature));
                open.push(children.get(i));
            }
        }
    }

    private List<Subtree> children(Subtree tree) {
        int[] starts = random.ints(MOST_CHILDREN - 1, tree.feature + 1, tree.end)
                .sorted()
                .distinct()
                .toArray();
        starts[0] = tree.feature + 1;
        List<Subtree> children = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            children.add(new Subtree(starts[i], i + 1 < starts.length ? starts[i + 1] : tree.end, tree.depth + 2));
        }
        return children;
    }

    private void writeConstraints(int features) {
        text.append("constraints\n");
        for (int i = 0; i < features / 4; i++) {
            int[] f = random.ints(3, 1, features).toArray();
            if (product.get(f[0])) continue;
            String consequence =
                    List.of("F" + f[1], "!F" + f[1], "F" + f[1] + " | F" + f[2]).get(random.nextInt(3));
            text.append("\tF").append(f[0]).append(" => ").append(consequence).append('\n');
        }
    }
}
