package org.muster.formula.uvl;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.features.FeatureGroup;
import org.muster.formula.features.Features;
import org.muster.formula.features.Features.Feature;
import org.muster.formula.rules.FileOpener;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.RuleFile;
import org.muster.solver.InputException;

/** Reads a feature model in the Universal Variability Language, with the models that it imports. */
public final class UvlReader {
    /** A walk through the lines of one file's tree. */
    private static final class TreeWalk {
        final Submodel model;
        final List<Entry> entries;
        /** By entry so far, its feature or, for a group, that above it. */
        final List<Feature> owners = new ArrayList<>();
        /** By entry so far, the features that it has below it, if it is a group. */
        final List<List<Feature>> members = new ArrayList<>();

        TreeWalk(Submodel model) {
            this.model = model;
            entries = model.file.tree().entries();
        }

        void pass(Feature owner) {
            owners.add(owner);
            members.add(new ArrayList<>());
        }
    }

    private final Features features = new Features();
    private final ModelRules rules = new ModelRules(features);
    private final Deque<TreeWalk> walks = new ArrayDeque<>();
    private final Set<Submodel> mounted = new HashSet<>();

    private UvlReader() {}

    public static RuleFile read(InputStream in, FileOpener imports, ReadOptions options) throws IOException {
        List<Submodel> models = ImportLoader.load(in, imports);
        UvlReader reader = new UvlReader();
        reader.mounted.add(models.get(0));
        reader.walks.push(new TreeWalk(models.get(0)));
        while (!reader.walks.isEmpty()) reader.step(reader.walks.element());
        List<String> notes = new ArrayList<>();
        for (Submodel model : models) {
            if (reader.mounted.contains(model))
                model.file.constraints().forEach(line -> reader.rules.addConstraint(model, line));
            else
                notes.add("the root of the import " + Cursor.quote(model.origin.path())
                        + " is not in the tree, so its rules are ignored");
            model.file.doubts().forEach(doubt -> reader.rules.addDoubt(model, doubt));
        }
        return reader.rules.toFile(models.get(0).file.namespace(), notes, options);
    }

    private void step(TreeWalk walk) throws InputException {
        int index = walk.owners.size();
        if (index == walk.entries.size()) {
            walks.pop();
            return;
        }
        int above = walk.model.file.tree().parents()[index];
        if (walk.entries.get(index) instanceof Entry.Group group) {
            walk.pass(walk.owners.get(above));
            if (group.kind().isRule())
                rules.addGroup(walk.model, group, walk.owners.get(above), walk.members.get(index));
            return;
        }
        Entry.Feature entry = (Entry.Feature) walk.entries.get(index);
        Feature parent = above < 0 ? null : walk.owners.get(above);
        FeatureGroup group = above < 0 ? null : ((Entry.Group) walk.entries.get(above)).kind();
        Feature feature = declare(walk.model, entry, parent, group != null && group.isMandatory());
        walk.pass(feature);
        if (parent == null || group == null) {
            rules.addRoot(walk.model, entry, feature);
        } else {
            walk.members.get(above).add(feature);
            rules.addMember(walk.model, entry, feature, group, parent);
        }
    }

    /** A dotted name is the root of an import, whose tree is walked next. That root may be an import's in turn. */
    private Feature declare(Submodel model, Entry.Feature entry, @Nullable Feature parent, boolean isMandatory)
            throws InputException {
        Feature feature;
        try {
            feature = features.add(
                    model.origin.prefix() + entry.name(), entry.line().number(), parent, isMandatory);
        } catch (IllegalArgumentException e) {
            throw model.error(entry.line(), String.valueOf(e.getMessage()));
        }
        describe(feature, model, entry);
        while (entry.name().contains(".")) {
            model = importOf(model, entry);
            TreeWalk walk = new TreeWalk(model);
            entry = (Entry.Feature) walk.entries.get(0);
            describe(feature, model, entry);
            rules.addImportedRoot(model, entry, feature);
            walk.pass(feature);
            walks.push(walk);
            mounted.add(model);
        }
        return feature;
    }

    /** As in UVL's reference implementation, what an import says of its root overrides the line that mounts it. */
    private void describe(Feature feature, Submodel model, Entry.Feature entry) {
        if (entry.isRepeated()) features.repeat(feature);
        if (!entry.type().equals("Boolean")) features.setType(feature, entry.type());
        entry.attributes().values().forEach((key, value) -> {
            if (!features.setAttribute(feature, key, value)) return;
            String cause = Cursor.quote(feature.name() + "." + key)
                    + " has another value on the line that mounts it; the import's own is taken";
            rules.addDoubt(model, new RuleFile.Doubt(entry.line().number(), cause));
        });
    }

    private static Submodel importOf(Submodel model, Entry.Feature entry) throws InputException {
        String name = entry.name();
        for (int dot = name.lastIndexOf('.'); dot >= 0; dot = name.lastIndexOf('.', dot - 1)) {
            Submodel imported = model.imports.get(name.substring(0, dot));
            if (imported == null) continue;
            String root = ((Entry.Feature) imported.file.tree().entries().get(0)).name();
            if (root.equals(name.substring(dot + 1))) return imported;
            throw model.error(
                    entry.line(),
                    "only the root of an import can stand in the tree, which for "
                            + Cursor.quote(imported.origin.path()) + " is " + Cursor.quote(root));
        }
        throw model.error(
                entry.line(), Cursor.quote(name) + " has a dot, but does not start with the name of an import");
    }
}
