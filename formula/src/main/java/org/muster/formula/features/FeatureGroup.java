package org.muster.formula.features;

import java.util.ArrayList;
import java.util.List;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.Term.Kind;
import org.muster.formula.features.Features.Feature;

/**
 * How some features stand below their parent, and the rules that this makes.
 *
 * @param word its keyword in UVL, or its bounds in brackets
 */
public record FeatureGroup(String word, long least, long most) {
    public static final long UNBOUNDED = Long.MAX_VALUE;
    public static final FeatureGroup MANDATORY = new FeatureGroup("mandatory", 0, UNBOUNDED);
    public static final FeatureGroup OPTIONAL = new FeatureGroup("optional", 0, UNBOUNDED);
    public static final FeatureGroup OR = new FeatureGroup("or", 1, UNBOUNDED);
    public static final FeatureGroup ALTERNATIVE = new FeatureGroup("alternative", 1, 1);

    // By word, as linking a record's equals would slow each start.
    public boolean isMandatory() {
        return word.equals(MANDATORY.word);
    }

    /** Otherwise the rules of its members say everything. */
    public boolean isRule() {
        return !isMandatory() && !word.equals(OPTIONAL.word);
    }

    public static String rootText(Feature root) {
        return Cursor.spell(root.name()) + " (the root)";
    }

    public Term memberRule(Feature member, Feature parent) {
        return Term.of(isMandatory() ? Kind.IFF : Kind.IMPLIES, List.of(member.term(), parent.term()));
    }

    public String memberText(Feature member, Feature parent) {
        return Cursor.spell(member.name()) + " (" + (isRule() ? "" : word + " ") + "under "
                + Cursor.spell(parent.name()) + ")";
    }

    public Term rule(Feature parent, List<Feature> members) {
        List<Term> terms = members.stream().map(Feature::term).toList();
        List<Term> bounds = new ArrayList<>();
        if (least > 0) {
            Term enough = least == 1 ? Term.of(Kind.OR, terms) : Term.count(Kind.AT_LEAST, terms, least);
            bounds.add(Term.of(Kind.IMPLIES, List.of(parent.term(), enough)));
        }
        if (most < terms.size()) bounds.add(Term.count(Kind.AT_MOST, terms, most));
        return Term.of(Kind.AND, bounds);
    }

    public String text(Feature parent) {
        return word + " (under " + Cursor.spell(parent.name()) + ")";
    }
}
