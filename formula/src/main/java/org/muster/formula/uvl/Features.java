package org.muster.formula.uvl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.Linear;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.FeatureTree;
import org.muster.formula.rules.NearestNames;

/**
 * The features of all files under their full names, numbered from 1 in preorder. An attribute has its value where its
 * feature is selected, and is 0 elsewhere. A fault is an {@link IllegalArgumentException} with the cause.
 */
final class Features {
    static final int ROOT = 1;

    record Feature(int variable, String name, Term term, Entry.Feature entry) {}

    private final List<Feature> all = new ArrayList<>();
    private final Map<String, Feature> byName = new HashMap<>();
    private final IntArrayList parents = IntArrayList.of(0);
    private final BitSet mandatory = new BitSet();
    /** By key, then by the variable of the feature that has it. */
    private final Map<String, SortedMap<Integer, Optional<BigDecimal>>> attributes = new HashMap<>();

    Feature add(String name, Entry.Feature entry, int parent, boolean isMandatory) {
        int variable = parents.size();
        Feature feature = new Feature(variable, name, Term.literal(variable), entry);
        Feature other = byName.put(name, feature);
        if (other != null) {
            throw new IllegalArgumentException("the feature " + Cursor.quote(name) + " is already on line "
                    + other.entry.line().number());
        }
        all.add(feature);
        parents.add(parent);
        mandatory.set(variable, isMandatory);
        return feature;
    }

    /** A key that the feature has keeps its value, so that the line that mounts an import overrides it. */
    void addAttributes(Feature feature, Attributes given) {
        for (Map.Entry<String, Optional<BigDecimal>> attribute : given.values().entrySet()) {
            attributes
                    .computeIfAbsent(attribute.getKey(), key -> new TreeMap<>())
                    .putIfAbsent(feature.variable, attribute.getValue());
        }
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

    Linear value(Feature feature, String key) {
        Optional<BigDecimal> value = holders(key).get(feature.variable);
        if (value == null)
            throw new IllegalArgumentException(Cursor.quote(feature.name) + " has no attribute " + Cursor.quote(key));
        if (value.isPresent()) return Linear.of(value.get(), feature.term);
        throw new IllegalArgumentException("only numeric attributes are supported in constraints, and "
                + Cursor.quote(feature.name + "." + key) + " is no number");
    }

    /** Over a feature and all below it, which are a range. */
    Linear sum(String key, int top) {
        int end = top == ROOT ? parents.size() : top + 1;
        while (end < parents.size() && parents.getInt(end) >= top) end++;
        Linear sum = Linear.of(BigDecimal.ZERO);
        for (int variable : holders(key).subMap(top, end).keySet())
            sum = sum.plus(value(all.get(variable - ROOT), key));
        return sum;
    }

    private SortedMap<Integer, Optional<BigDecimal>> holders(String key) {
        SortedMap<Integer, Optional<BigDecimal>> holders = attributes.get(key);
        if (holders != null) return holders;
        throw new IllegalArgumentException(
                "no feature has the attribute " + Cursor.quote(key) + NearestNames.advice(key, attributes.keySet()));
    }

    FeatureTree tree() {
        return new FeatureTree(parents.toIntArray(), mandatory);
    }

    Map<Integer, String> names() {
        Map<Integer, String> names = new HashMap<>();
        for (Feature feature : all) names.put(feature.variable, feature.name);
        return names;
    }
}
