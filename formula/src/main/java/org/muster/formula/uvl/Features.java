package org.muster.formula.uvl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.Linear;
import org.muster.formula.expression.Scope;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.FeatureTree;
import org.muster.formula.rules.NearestNames;
import org.muster.formula.rules.Variables;

/** The features of all files under their full names, and what a name in a constraint means. */
final class Features {
    record Feature(int variable, String name, Term term, String type, long line) {}

    private final Map<String, Feature> byName = new HashMap<>();
    private final IntArrayList parents = IntArrayList.of(0);
    private final BitSet mandatory = new BitSet();
    /** By key, then by the feature that has it. */
    private final Map<String, Map<Feature, Optional<BigDecimal>>> attributes = new HashMap<>();

    /** Throws {@link IllegalArgumentException} if the name is taken. */
    Feature add(String name, Entry.Feature entry, int parent, boolean isMandatory) {
        int variable = parents.size();
        Feature feature = new Feature(
                variable,
                name,
                Term.literal(variable),
                entry.type(),
                entry.line().number());
        Feature other = byName.put(name, feature);
        if (other != null)
            throw new IllegalArgumentException(
                    "the feature " + Cursor.quote(name) + " is already on line " + other.line);
        parents.add(parent);
        mandatory.set(variable, isMandatory);
        return feature;
    }

    /** A key that the feature has keeps its value, so that the line that mounts an import overrides it. */
    void addAttributes(Feature feature, Attributes given) {
        given.values()
                .forEach((key, value) -> attributes
                        .computeIfAbsent(key, k -> new LinkedHashMap<>())
                        .putIfAbsent(feature, value));
    }

    FeatureTree tree() {
        return new FeatureTree(parents.toIntArray(), mandatory);
    }

    Variables variables() {
        Map<Integer, String> names = new HashMap<>();
        byName.forEach((name, feature) -> names.put(feature.variable, name));
        return new Variables(names, unnamed -> {});
    }

    Scope scopeOf(Submodel model) {
        return new Names(model.origin.prefix(), model.source.namespace() + ".");
    }

    /** Names as one file writes them. An attribute has its value where its feature is selected, and is 0 elsewhere. */
    private final class Names implements Scope {
        private final String prefix;
        private final String namespace;

        Names(String prefix, String namespace) {
            this.prefix = prefix;
            this.namespace = namespace;
        }

        private Optional<Feature> find(String name) {
            Feature feature = byName.get(prefix + name);
            if (feature == null && name.startsWith(namespace))
                feature = byName.get(prefix + name.substring(namespace.length()));
            return Optional.ofNullable(feature);
        }

        private Feature feature(String name) {
            return find(name).orElseThrow(() -> {
                List<String> known = byName.keySet().stream()
                        .filter(full -> full.startsWith(prefix))
                        .map(full -> full.substring(prefix.length()))
                        .toList();
                return new IllegalArgumentException(
                        "unknown feature " + Cursor.quote(name) + NearestNames.advice(name, known));
            });
        }

        /** The dot after the longest start of a name that is a feature, or -1. */
        private int ownerEnd(String name) {
            int dot = name.lastIndexOf('.');
            while (dot >= 0 && find(name.substring(0, dot)).isEmpty()) dot = name.lastIndexOf('.', dot - 1);
            return dot;
        }

        @Override
        public Term truth(String name) {
            if (find(name).isPresent() || ownerEnd(name) < 0) return feature(name).term;
            throw new IllegalArgumentException(
                    "an attribute such as " + Cursor.quote(name) + " is supported only in a comparison of numbers");
        }

        @Override
        public Linear number(String name) {
            int dot = find(name).isPresent() ? -1 : ownerEnd(name);
            if (dot < 0) return Linear.of(BigDecimal.ONE, untyped(feature(name)).term);
            Feature owner = feature(name.substring(0, dot));
            String key = name.substring(dot + 1);
            if (holders(key).containsKey(owner)) return value(owner, key);
            throw new IllegalArgumentException(Cursor.quote(owner.name) + " has no attribute " + Cursor.quote(key));
        }

        @Override
        public Linear function(String name, List<String> arguments) {
            if (!name.equals("sum")) {
                for (String argument : arguments) find(argument).ifPresent(Features::untyped);
                throw new IllegalArgumentException(
                        "the function " + Cursor.quote(name) + " is not supported, only sum, which is linear");
            }
            if (arguments.isEmpty() || arguments.size() > 2)
                throw new IllegalArgumentException("sum takes an attribute, and perhaps a feature");
            // UVL's tools disagree on which of two comes first.
            int key = arguments.size() == 2
                            && !attributes.containsKey(arguments.get(0))
                            && attributes.containsKey(arguments.get(1))
                    ? 1
                    : 0;
            if (!attributes.containsKey(arguments.get(key)))
                find(arguments.get(key)).ifPresent(Features::untyped);
            return sum(arguments.get(key), arguments.size() == 1 ? 1 : feature(arguments.get(1 - key)).variable);
        }
    }

    private static Feature untyped(Feature feature) {
        if (feature.type.equals("Boolean")) return feature;
        throw new IllegalArgumentException("typed features are not supported in constraints, and "
                + Cursor.quote(feature.name) + " has the type " + feature.type);
    }

    private Map<Feature, Optional<BigDecimal>> holders(String key) {
        Map<Feature, Optional<BigDecimal>> holders = attributes.get(key);
        if (holders != null) return holders;
        throw new IllegalArgumentException(
                "no feature has the attribute " + Cursor.quote(key) + NearestNames.advice(key, attributes.keySet()));
    }

    private Linear value(Feature feature, String key) {
        return Linear.of(
                holders(key)
                        .getOrDefault(feature, Optional.empty())
                        .orElseThrow(() -> new IllegalArgumentException(
                                "only numeric attributes are supported in constraints, and "
                                        + Cursor.quote(feature.name + "." + key) + " is no number")),
                feature.term);
    }

    private Linear sum(String key, int root) {
        // Features are numbered in preorder, so a subtree is a range.
        int end = root == 1 ? parents.size() : root + 1;
        while (end < parents.size() && parents.getInt(end) >= root) end++;
        Linear sum = Linear.of(BigDecimal.ZERO);
        for (Feature feature : holders(key).keySet()) {
            if (feature.variable >= root && feature.variable < end) sum = sum.plus(value(feature, key));
        }
        return sum;
    }
}
