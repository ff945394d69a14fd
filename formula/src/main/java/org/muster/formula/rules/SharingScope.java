package org.muster.formula.rules;

import java.util.HashMap;
import java.util.Map;
import org.muster.formula.expression.Linear;
import org.muster.formula.expression.Scope;
import org.muster.formula.expression.Term;

/** Looks each name up once, so that the many rules of a large model share their leaves. */
final class SharingScope implements Scope {
    private final Scope scope;
    private final Map<String, Term> truths = new HashMap<>();
    private final Map<String, Linear> numbers = new HashMap<>();

    SharingScope(Scope scope) {
        this.scope = scope;
    }

    @Override
    public Term truth(String name) {
        return truths.computeIfAbsent(name, scope::truth);
    }

    @Override
    public Linear number(String name) {
        return numbers.computeIfAbsent(name, scope::number).copy();
    }
}
