package org.muster.formula.features;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.Linear;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.UnsupportedException;
import org.muster.formula.features.AttributeValue.NonNumeric;
import org.muster.formula.rules.FeatureTree;
import org.muster.formula.rules.NearestNames;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.rules.Statement;
import org.muster.formula.rules.Variables;

/**
 * The features of a model under their full names, numbered from 1 in preorder. An attribute has its value where its
 * feature is selected, and is 0 elsewhere. A fault is an {@link IllegalArgumentException} with the cause.
 */
public final class Features {
    static final int ROOT = 1;

    public record Feature(int variable, String name, Term term, long line) {}

    private final List<Feature> all = new ArrayList<>();
    private final Map<String, Feature> byName = new HashMap<>();
    private final IntArrayList parents = IntArrayList.of(0);
    private final BitSet mandatory = new BitSet();
    private final BitSet repeated = new BitSet();
    /** By variable, for those that are not Boolean. */
    private final Map<Integer, String> types = new HashMap<>();
    /** By key, then by the variable of the feature that has it. */
    private final Map<String, SortedMap<Integer, AttributeValue>> attributes = new HashMap<>();

    /** The root has no parent. */
    public Feature add(String name, long line, @Nullable Feature parent, boolean isMandatory) {
        int variable = parents.size();
        Feature feature = new Feature(variable, name, Term.literal(variable), line);
        Feature other = byName.put(name, feature);
        if (other != null) {
            throw new IllegalArgumentException(
                    "the feature " + Cursor.quote(name) + " is already on line " + other.line);
        }
        all.add(feature);
        parents.add(parent == null ? 0 : parent.variable);
        mandatory.set(variable, isMandatory);
        repeated.set(variable, parent != null && isRepeated(parent));
        return feature;
    }

    /** Says that it has a cardinality, before any feature is added below it. */
    public void repeat(Feature feature) {
        repeated.set(feature.variable);
    }

    /** Whether it may have several instances. Its variable then says that it has at least one. */
    public boolean isRepeated(Feature feature) {
        return repeated.get(feature.variable);
    }

    public void setType(Feature feature, String type) {
        types.put(feature.variable, type);
    }

    void requireBoolean(Feature feature) {
        String type = types.get(feature.variable);
        if (type == null) return;
        throw new UnsupportedException("typed features are not supported in constraints, and "
                + Cursor.quote(feature.name) + " has the type " + type);
    }

    void requireSingle(Feature feature) {
        if (!isRepeated(feature)) return;
        throw new UnsupportedException("feature cardinalities are not supported, and " + Cursor.quote(feature.name)
                + " may have several instances");
    }

    /** Tells whether it replaces another value. */
    public boolean setAttribute(Feature feature, String key, AttributeValue value) {
        AttributeValue old =
                attributes.computeIfAbsent(key, unused -> new TreeMap<>()).put(feature.variable, value);
        return old != null && !old.equals(value);
    }

    Optional<Feature> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** Without the prefix. */
    List<String> namesUnder(String prefix) {
        return all.stream()
                .filter(feature -> feature.name.startsWith(prefix))
                .map(feature -> feature.name.substring(prefix.length()))
                .toList();
    }

    boolean isAttribute(String key) {
        return attributes.containsKey(key);
    }

    boolean hasNumber(Feature feature, String key) {
        return isAttribute(key) && holders(key).get(feature.variable) instanceof AttributeValue.Numeric;
    }

    Linear value(Feature feature, String key) {
        AttributeValue value = holders(key).get(feature.variable);
        if (value == null)
            throw new IllegalArgumentException(Cursor.quote(feature.name) + " has no attribute " + Cursor.quote(key));
        requireSingle(feature);
        if (value instanceof AttributeValue.Numeric numeric) return Linear.of(numeric.number(), feature.term);
        throw new UnsupportedException("only numeric attributes are supported in constraints, and "
                + Cursor.quote(feature.name + "." + key) + " is no number");
    }

    /** Over a feature and all below it, which are a range. A flag among numbers adds nothing, with a doubt. */
    Linear sum(String key, int top, Consumer<String> doubts) {
        int end = top == ROOT ? parents.size() : top + 1;
        while (end < parents.size() && parents.getInt(end) >= top) end++;
        boolean hasNumbers = holders(key).values().stream().anyMatch(value -> value != NonNumeric.FLAG);
        Linear sum = Linear.zero();
        List<Feature> flagged = new ArrayList<>();
        holders(key).subMap(top, end).forEach((variable, value) -> {
            Feature holder = all.get(variable - ROOT);
            if (value == NonNumeric.FLAG && hasNumbers) flagged.add(holder);
            else sum.plus(value(holder, key));
        });
        if (!flagged.isEmpty()) {
            doubts.accept(Cursor.quote(flagged.get(0).name + "." + key)
                    + " is a flag and no number; in the sum, a flag counts as 0");
        }
        return sum;
    }

    private SortedMap<Integer, AttributeValue> holders(String key) {
        SortedMap<Integer, AttributeValue> holders = attributes.get(key);
        if (holders != null) return holders;
        throw new IllegalArgumentException(
                "no feature has the attribute " + Cursor.quote(key) + NearestNames.advice(key, attributes.keySet()));
    }

    /** Wishes may put the namespace before a name. */
    public RuleSet withRules(List<@Nullable Statement> statements, String namespace) {
        Map<Integer, String> names = new HashMap<>();
        for (Feature feature : all) names.put(feature.variable, feature.name);
        Variables variables = Variables.of(names, new FeatureScope(this, "", namespace, doubt -> {}));
        return RuleSet.of(variables, statements, new FeatureTree(parents.toIntArray(), mandatory));
    }
}
