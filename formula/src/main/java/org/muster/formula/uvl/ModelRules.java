package org.muster.formula.uvl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.expression.SyntaxException;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.TermParser;
import org.muster.formula.expression.UnsupportedException;
import org.muster.formula.features.FeatureGroup;
import org.muster.formula.features.FeatureScope;
import org.muster.formula.features.Features;
import org.muster.formula.features.Features.Feature;
import org.muster.formula.rules.Omissions;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.rules.RuleFile.Doubt;
import org.muster.formula.rules.RuleFile.Omission;
import org.muster.formula.rules.Statement;
import org.muster.formula.text.TextLines;
import org.muster.solver.InputException;

/**
 * What each line of a model means. Terms are made last, since a line may speak of features that come after it.
 *
 * <p>Below a feature cardinality, a variable says that its feature has at least one instance. Only the rules that every
 * configuration satisfies in that sense are supported, so that a conflict among them is one of the whole model.
 */
final class ModelRules {
    /** The meaning of a line is that of its place in the tree, with the constraints that it spells out. */
    private record Draft(
            Submodel model,
            UvlLine line,
            Statement.Kind kind,
            String text,
            Supplier<List<Term>> structure,
            List<UvlLine.Span> constraints) {
        int id() {
            return (int) (model.linesBefore + line.number());
        }
    }

    private final Features features;
    private final List<Draft> drafts = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private long size;

    ModelRules(Features features) {
        this.features = features;
    }

    void addRoot(Submodel model, Entry.Feature entry, Feature root) {
        addFeature(model, entry, FeatureGroup.rootText(root), List.of(root.term()));
    }

    /** The line that mounts it says when it holds. */
    void addImportedRoot(Submodel model, Entry.Feature entry, Feature root) {
        if (entry.isRepeated() || !entry.attributes().constraints().isEmpty())
            addFeature(model, entry, Cursor.spell(root.name()) + " (the root of an import)", List.of());
    }

    void addMember(Submodel model, Entry.Feature entry, Feature member, FeatureGroup group, Feature parent) {
        addFeature(model, entry, group.memberText(member, parent), List.of(group.memberRule(member, parent)));
    }

    private void addFeature(Submodel model, Entry.Feature entry, String place, List<Term> structure) {
        List<UvlLine.Span> constraints = entry.attributes().constraints();
        StringBuilder text = new StringBuilder(place);
        for (UvlLine.Span constraint : constraints) text.append("; ").append(constraint.text());
        Supplier<List<Term>> terms = () -> {
            if (!entry.isRepeated()) return structure;
            throw new UnsupportedException(
                    "feature cardinalities are not supported, and " + Cursor.quote(entry.name()) + " has one");
        };
        drafts.add(new Draft(model, entry.line(), Statement.Kind.STRUCTURE, text.toString(), terms, constraints));
    }

    /** The list of its members may still grow. */
    void addGroup(Submodel model, Entry.Group entry, Feature parent, List<Feature> members) {
        FeatureGroup group = entry.kind();
        Supplier<List<Term>> terms = () -> {
            // Instances of the parent may choose differently, and those of one member may make up the least number.
            boolean countsInstances = features.isRepeated(parent) && group.most() < members.size();
            countsInstances |= group.least() > 1 && members.stream().anyMatch(features::isRepeated);
            if (!countsInstances) return List.of(group.rule(parent, members));
            throw new UnsupportedException(
                    "feature cardinalities are not supported, and this group counts features that one repeats");
        };
        drafts.add(new Draft(model, entry.line(), Statement.Kind.STRUCTURE, group.text(parent), terms, List.of()));
    }

    void addConstraint(Submodel model, UvlLine line) {
        drafts.add(new Draft(
                model, line, Statement.Kind.CONSTRAINT, line.whole().text(), List::of, List.of(line.whole())));
    }

    void addDoubt(Submodel model, Doubt doubt) {
        doubts.add(model.origin.placed(doubt));
    }

    RuleFile toFile(String namespace, List<String> notes, ReadOptions options) throws IOException {
        drafts.sort(Comparator.comparingInt(Draft::id));
        List<@Nullable Statement> statements = new ArrayList<>();
        IntArrayList ids = new IntArrayList();
        Omissions omissions = new Omissions(options);
        for (Draft draft : drafts) {
            TextLines.requireUninterrupted();
            String file = draft.model.origin.path();
            try {
                statements.add(new Statement(term(draft), draft.text, file, draft.line.number(), draft.kind));
                ids.add(draft.id());
            } catch (SyntaxException e) {
                omit(draft, e, omissions);
            }
        }
        doubts.sort(Comparator.comparingLong(Doubt::line));
        return RuleFile.of(
                features.withRules(statements, namespace),
                ids.toIntArray(),
                doubts.stream().distinct().toList(),
                notes,
                omissions.skipped());
    }

    /** A mistake is never skipped. */
    private static void omit(Draft draft, SyntaxException fault, Omissions omissions) throws InputException {
        Submodel.Origin origin = draft.model.origin;
        try {
            if (!(fault.getCause() instanceof UnsupportedException)) throw draft.line.error(fault);
            omissions.add(new Omission(draft.id(), "", origin.path(), draft.line.number(), fault.problem()));
        } catch (InputException e) {
            throw origin.placed(e);
        }
    }

    /** A fault is a {@link SyntaxException} at its place in the line. */
    private Term term(Draft draft) {
        FeatureScope scope = new FeatureScope(
                features,
                draft.model.origin.prefix(),
                draft.model.file.namespace(),
                cause -> addDoubt(draft.model, new Doubt(draft.line.number(), cause)));
        int offset = 0;
        try {
            List<Term> parts = new ArrayList<>(draft.structure.get());
            for (UvlLine.Span span : draft.constraints) {
                offset = span.start();
                parts.add(TermParser.parse(draft.line.text().substring(offset, span.end()), scope));
            }
            Term term = Term.of(Term.Kind.AND, parts);
            size = Term.requireSize(size + term.size());
            return term;
        } catch (IllegalArgumentException e) {
            SyntaxException fault = SyntaxException.at(0, e);
            SyntaxException placed = new SyntaxException(offset + fault.position(), fault.problem());
            placed.initCause(fault.getCause());
            throw placed;
        }
    }
}
