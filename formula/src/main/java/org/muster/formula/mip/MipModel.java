package org.muster.formula.mip;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Cursor;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.RuleFile;
import org.muster.formula.rules.RuleFile.Doubt;

/** A mixed integer program, which a reader fills in. */
public final class MipModel {
    /** In the order of their ids. */
    public final List<MipRow> constraints = new ArrayList<>();
    /** The objective first, and then any other rows without limits. */
    public final List<MipRow> objectives = new ArrayList<>();

    private final Map<String, MipColumn> columns = new LinkedHashMap<>();
    private final Map<String, Repeated> doubts = new LinkedHashMap<>();

    private record Repeated(long line, String subject, int count) {}

    /** Made on first use. */
    public MipColumn column(String name, long line) {
        return columns.computeIfAbsent(name, key -> new MipColumn(key, line));
    }

    public @Nullable MipColumn findColumn(String name) {
        return columns.get(name);
    }

    public Collection<MipColumn> columns() {
        return columns.values();
    }

    /** Adds a constraint of which nothing is known but that it is not supported. */
    public void addUnsupported(Obstacle.Kind kind, String name, long line) {
        MipRow row = new MipRow(name, line);
        row.obstacle = kind;
        constraints.add(row);
    }

    public void doubt(long line, String cause) {
        doubts.putIfAbsent(cause, new Repeated(line, "", 1));
    }

    /** Of the rows or columns of which the same is said, only the first is named. */
    public void doubt(long line, String name, String predicate) {
        doubts.merge(
                predicate,
                new Repeated(line, name.isEmpty() ? "the row " : Cursor.quote(name) + " ", 1),
                (first, next) -> new Repeated(first.line, first.subject, first.count + 1));
    }

    List<Doubt> doubts() {
        List<Doubt> all = new ArrayList<>();
        doubts.forEach((predicate, first) -> all.add(new Doubt(
                first.line, first.subject + (first.count > 1 ? "(1 of " + first.count + ") " : "") + predicate)));
        return all;
    }

    public RuleFile toRules(ReadOptions options) throws IOException {
        return new MipRules(this, options).toFile();
    }
}
