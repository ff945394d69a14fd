package org.muster.formula.features;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.Linear;
import org.muster.formula.expression.Scope;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.UnsupportedException;
import org.muster.formula.features.Features.Feature;
import org.muster.formula.rules.NearestNames;

/**
 * What the names in the constraints of one file mean.
 *
 * @param prefix of the full names of that file's features
 * @param namespace which the file may put before their names; empty if it has none
 * @param doubts is told where one of two readings is taken
 */
public record FeatureScope(Features features, String prefix, String namespace, Consumer<String> doubts)
        implements Scope {
    private static final Set<String> OTHER_FUNCTIONS = Set.of("avg", "len", "floor", "ceil");

    @Override
    public Term truth(String name) {
        if (find(name).isEmpty() && ownerEnd(name) >= 0) {
            throw new UnsupportedException(
                    "an attribute such as " + Cursor.quote(name) + " is supported only in a comparison of numbers");
        }
        Feature feature = feature(name);
        features.requireSingle(feature);
        return feature.term();
    }

    @Override
    public Optional<Term> declared(String word) {
        return mightName(word) ? Optional.of(truth(word)) : Optional.empty();
    }

    @Override
    public boolean mightName(String word) {
        return find(word).isPresent();
    }

    /** A dotted name may be both an attribute and a feature. In UVL's reference implementation it is the attribute. */
    @Override
    public Linear number(String name) {
        int dot = ownerEnd(name);
        if (dot >= 0) {
            Feature owner = feature(name.substring(0, dot));
            String key = name.substring(dot + 1);
            if (find(name).isEmpty()) return features.value(owner, key);
            if (features.hasNumber(owner, key)) {
                doubts.accept(Cursor.quote(name) + " is both a feature and an attribute of "
                        + Cursor.quote(owner.name()) + "; read as the attribute");
                return features.value(owner, key);
            }
        }
        features.requireBoolean(feature(name));
        return Linear.of(BigDecimal.ONE, truth(name));
    }

    @Override
    public Linear function(String name, List<String> arguments) {
        if (!name.equals("sum")) {
            arguments.forEach(argument -> find(argument).ifPresent(features::requireBoolean));
            String cause = "the function " + Cursor.quote(name) + " is not supported; sum is the only one";
            throw OTHER_FUNCTIONS.contains(name)
                    ? new UnsupportedException(cause)
                    : new IllegalArgumentException(cause);
        }
        if (arguments.isEmpty() || arguments.size() > 2)
            throw new IllegalArgumentException("sum takes an attribute, and perhaps a feature");
        // The grammar leaves the order of the two open.
        int last = arguments.size() - 1;
        int key = !features.isAttribute(arguments.get(0)) && features.isAttribute(arguments.get(last)) ? last : 0;
        if (!features.isAttribute(arguments.get(key))) find(arguments.get(key)).ifPresent(features::requireBoolean);
        return features.sum(
                arguments.get(key),
                last == 0 ? Features.ROOT : feature(arguments.get(1 - key)).variable(),
                doubts);
    }

    private Optional<Feature> find(String name) {
        Optional<Feature> feature = features.find(prefix.concat(name));
        if (feature.isPresent() || namespace.isEmpty() || !name.startsWith(namespace + ".")) return feature;
        return features.find(prefix + name.substring(namespace.length() + 1));
    }

    private Feature feature(String name) {
        return find(name)
                .orElseThrow(() -> new IllegalArgumentException("unknown feature " + Cursor.quote(name)
                        + NearestNames.advice(name, features.namesUnder(prefix))));
    }

    /** The last dot that follows the name of a feature, or -1. */
    private int ownerEnd(String name) {
        int dot = name.lastIndexOf('.');
        while (dot >= 0 && find(name.substring(0, dot)).isEmpty()) dot = name.lastIndexOf('.', dot - 1);
        return dot;
    }
}
