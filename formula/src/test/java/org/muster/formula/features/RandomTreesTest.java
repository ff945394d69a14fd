package org.muster.formula.features;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.muster.formula.read.TestFile;

class RandomTreesTest {
    private static final int ROUNDS = Integer.getInteger("formulas", 200);

    /** Feature Fi is variable i. Its children are a group of the given kind, or each is mandatory or optional. */
    private record Node(int variable, String group, boolean isMandatory, int instances, List<Node> children) {}

    private final Random random = new Random(1);
    private int features;

    private Node randomTree(int depth, List<String> groups, int mostInstances) {
        int variable = ++features;
        List<Node> children = new ArrayList<>();
        for (int i = depth == 0 || random.nextInt(4) == 0 ? 0 : 2 + random.nextInt(2); i > 0; i--)
            children.add(randomTree(depth - 1, groups, mostInstances));
        return new Node(
                variable,
                children.isEmpty() ? "and" : groups.get(random.nextInt(groups.size())),
                random.nextBoolean(),
                random.nextInt(4) == 0 ? mostInstances : 1,
                children);
    }

    private static String uvl(Node node, String indent) {
        StringBuilder text =
                new StringBuilder(indent + "F" + node.variable + " cardinality [1.." + node.instances + "]\n");
        if (!node.group.equals("and")) text.append(indent + " " + node.group + "\n");
        for (Node child : node.children) {
            if (node.group.equals("and")) text.append(indent + (child.isMandatory ? " mandatory\n" : " optional\n"));
            text.append(uvl(child, indent + "  "));
        }
        return text.toString();
    }

    private static String xml(Node node) {
        String tag = node.group.replace("alternative", "alt");
        return "<" + tag + " name='F" + node.variable + "' mandatory='" + node.isMandatory + "'>"
                + node.children.stream().map(RandomTreesTest::xml).collect(Collectors.joining()) + "</" + tag + ">";
    }

    @Test
    void xmlGivesTheRulesOfUvl() throws IOException {
        for (int round = 0; round < ROUNDS; round++) {
            features = 0;
            Node root = randomTree(3, List.of("and", "or", "alternative"), 1);
            TestFile uvl = TestFile.read("features\n" + uvl(root, " "));
            TestFile xml = TestFile.read("<featureModel><struct>" + xml(root) + "</struct></featureModel>");
            assertEquals(uvl.texts(), xml.texts());
            assertEquals(
                    uvl.ids().stream().map(uvl::term).toList(),
                    xml.ids().stream().map(xml::term).toList());
        }
    }

    /** So the rules that are read cannot conflict, or make a feature dead, unless the whole model does. */
    @Test
    void everyConfigurationWithInstancesSatisfiesTheRulesThatAreNotSkipped() throws IOException {
        for (int round = 0; round < ROUNDS; round++) {
            features = 0;
            Node root = randomTree(3, List.of("and", "or", "alternative", "[2]"), 3);
            TestFile model = TestFile.readSkipping("features\n" + uvl(root, " "));
            for (int sample = 0; sample < 10; sample++) {
                BitSet selected = new BitSet();
                select(root, 1, selected);
                for (int id : model.ids())
                    assertTrue(TestFile.holds(model.term(id), selected::get), "line " + id + "\n" + uvl(root, " "));
            }
        }
    }

    /** Each instance makes its own choices, and two instances of one member may fill a group of two. */
    private void select(Node node, int leastInstances, BitSet selected) {
        selected.set(node.variable);
        for (int instance = random.nextInt(leastInstances, node.instances + 1); instance > 0; instance--) {
            List<Node> children = new ArrayList<>(node.children);
            Collections.shuffle(children, random);
            if (node.group.equals("[2]") && children.get(0).instances > 1 && random.nextBoolean()) {
                select(children.get(0), 2, selected);
                continue;
            }
            for (int i = 0; i < children.size(); i++) {
                boolean isChosen =
                        switch (node.group) {
                            case "and" -> children.get(i).isMandatory || random.nextBoolean();
                            case "or" -> i == 0 || random.nextBoolean();
                            case "alternative" -> i == 0;
                            default -> i < 2;
                        };
                if (isChosen) select(children.get(i), 1, selected);
            }
        }
    }
}
