package org.muster.formula.uvl;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.Linear;
import org.muster.formula.expression.Scope;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.NearestNames;
import org.muster.formula.uvl.Features.Feature;

/** What the names in the constraints of one file mean. */
record FileScope(Features features, Submodel model) implements Scope {
    @Override
    public Term truth(String name) {
        if (ownerEnd(name) < 0) return feature(name).term();
        throw new IllegalArgumentException(
                "an attribute such as " + Cursor.quote(name) + " is supported only in a comparison of numbers");
    }

    @Override
    public Linear number(String name) {
        int dot = ownerEnd(name);
        if (dot >= 0) return features.value(feature(name.substring(0, dot)), name.substring(dot + 1));
        requireUntyped(name);
        return Linear.of(BigDecimal.ONE, feature(name).term());
    }

    @Override
    public Linear function(String name, List<String> arguments) {
        if (!name.equals("sum")) {
            arguments.forEach(this::requireUntyped);
            throw new IllegalArgumentException(
                    "the function " + Cursor.quote(name) + " is not supported; sum is the only one");
        }
        if (arguments.isEmpty() || arguments.size() > 2)
            throw new IllegalArgumentException("sum takes an attribute, and perhaps a feature");
        // The grammar leaves the order of the two open.
        int last = arguments.size() - 1;
        int key = !features.isAttribute(arguments.get(0)) && features.isAttribute(arguments.get(last)) ? last : 0;
        if (!features.isAttribute(arguments.get(key))) requireUntyped(arguments.get(key));
        return features.sum(
                arguments.get(key),
                last == 0 ? Features.ROOT : feature(arguments.get(1 - key)).variable());
    }

    private Optional<Feature> find(String name) {
        String prefix = model.origin.prefix();
        Optional<Feature> feature = features.find(prefix.concat(name));
        if (feature.isPresent()) return feature;
        String own = model.file.namespace() + ".";
        return name.startsWith(own) ? features.find(prefix + name.substring(own.length())) : feature;
    }

    private Feature feature(String name) {
        Optional<Feature> feature = find(name);
        if (feature.isPresent()) return feature.get();
        throw new IllegalArgumentException("unknown feature " + Cursor.quote(name)
                + NearestNames.advice(name, features.namesUnder(model.origin.prefix())));
    }

    /** In the name of an attribute, the dot after its feature. Otherwise -1. */
    private int ownerEnd(String name) {
        int dot = name.lastIndexOf('.');
        if (dot < 0 || find(name).isPresent()) return -1;
        while (dot >= 0 && find(name.substring(0, dot)).isEmpty()) dot = name.lastIndexOf('.', dot - 1);
        return dot;
    }

    private void requireUntyped(String name) {
        String type = find(name).map(feature -> feature.entry().type()).orElse("Boolean");
        if (type.equals("Boolean")) return;
        throw new IllegalArgumentException(
                "typed features are not supported in constraints, and " + Cursor.quote(name) + " has the type " + type);
    }
}
