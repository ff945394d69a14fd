package org.muster.bench;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntLists;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.muster.Expression;
import org.muster.Formula;
import org.muster.Muster;
import org.muster.PreparedModel;
import org.muster.Verdict;
import org.muster.formula.GroupedCnf;
import org.muster.formula.read.Readers;
import org.muster.formula.rules.Normaliser;
import org.muster.formula.rules.ReadOptions;
import org.muster.formula.rules.RuleSet;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;

/**
 * A minimal conflict among random wishes, on a model that each tool has loaded once. Muster runs twice: with the model
 * hard, as the peers have it, and with every rule blamable.
 */
final class ConflictRace {
    static final List<String> COLUMNS = List.of(
            "clauses",
            "wishes",
            "Sat4j (us)",
            "LogicNG (us)",
            "Muster (us)",
            "Sat4j / Muster",
            "all rules blamable (us)",
            "Sat4j / that",
            "heap growth (kB)");

    private static final List<Integer> GENERATED_FEATURES = List.of(1000, 4000, 16_000);
    private static final int QUESTIONS = 100;
    private static final int CHECKED_WITH_RULES = 5;
    private static final int FEWEST_WISHES = 8;
    private static final int QUERIES_FOR_MEMORY = 100_000;

    private interface Contestant {
        IntList conflict(IntList wishes);
    }

    private final Formula<Integer> model;
    private final GroupedCnf clauses;
    private final AssumptionPeer judge;
    /** By literal of the clauses. */
    private final Expression[] expressions;

    private final List<IntList> questions = new ArrayList<>();

    ConflictRace(Path file, long seed) throws IOException {
        model = Formula.read(file);
        RuleSet rules;
        try (InputStream in = Files.newInputStream(file)) {
            rules = Readers.read(in, file.toString(), Formula.Imports.beside(file)::open, ReadOptions.DEFAULT)
                    .rules();
        }
        RuleSet.Normalised normalised = Normaliser.inClauses(rules, Meter.unstoppable());
        clauses = normalised.cnf();
        judge = AssumptionPeer.sat4j(clauses);
        expressions = new Expression[2 * clauses.variables()];
        Set<String> settled = Muster.of(model).prepare().forced().value().keySet();
        IntArrayList free = new IntArrayList();
        for (int variable = 0; variable < clauses.variables(); variable++) {
            int number = normalised.variables()[variable];
            if (!rules.variables().contains(number)
                    || settled.contains(rules.variables().name(number))) continue;
            free.add(variable);
            expressions[Literals.positive(variable)] =
                    Expression.variable(rules.variables().name(number));
            expressions[Literals.negative(variable)] =
                    Expression.not(Expression.variable(rules.variables().name(number)));
        }
        Random random = new Random(seed);
        for (int tries = 0; questions.size() < QUESTIONS; tries++) {
            if (tries == 20 * QUESTIONS) throw new IllegalArgumentException("random wishes hardly conflict in " + file);
            draw(free, random);
        }
    }

    /** Doubles the wishes until they conflict. Three in four select a feature, and none is impossible by itself. */
    private void draw(IntArrayList free, Random random) {
        IntLists.shuffle(free, random);
        IntList wishes = new IntArrayList();
        for (int count = FEWEST_WISHES; wishes.size() < free.size(); count *= 2) {
            while (wishes.size() < Math.min(count, free.size())) {
                int variable = free.getInt(wishes.size());
                wishes.add(random.nextInt(4) > 0 ? Literals.positive(variable) : Literals.negative(variable));
            }
            if (judge.core(wishes).isPresent()) {
                questions.add(wishes);
                return;
            }
        }
    }

    static void run(Options options) throws IOException {
        Table table = new Table("model", COLUMNS.stream());
        long seed = Long.parseLong(options.value("--seed").orElse("1"));
        List<Path> files = new ArrayList<>(options.files(".dimacs", ".uvl", "cnf"));
        if (files.isEmpty()) {
            for (int features : GENERATED_FEATURES) {
                files.add(Files.writeString(
                        options.output("model-" + features + "-" + seed + ".uvl"), GeneratedModel.uvl(features, seed)));
            }
        }
        for (Path file : files) {
            table.add(
                    file.getFileName().toString(),
                    new ConflictRace(file, seed).row(options.seconds(), QUERIES_FOR_MEMORY));
        }
        Files.writeString(options.output("conflict.csv"), table.csv());
        Files.writeString(options.output("conflict.md"), table.markdown());
        System.out.print(table.markdown());
    }

    /** The tools share the seconds. */
    Stream<String> row(double seconds, int queriesForMemory) {
        PreparedModel<Integer> hard = Muster.of(model.hard(model.groups())).prepare();
        PreparedModel<Integer> soft = Muster.of(model).prepare();
        Contestant ours =
                wishes -> IntArrayList.toList(conflict(hard, wishes).stream().mapToInt(group -> ~group));
        double[] micros = Stream.<Contestant>of(
                        AssumptionPeer.sat4j(clauses)::conflict, AssumptionPeer.logicNg(clauses)::conflict, ours)
                .mapToDouble(tool -> medianMicros(checked(tool), seconds / 4))
                .toArray();
        for (IntList wishes : questions.subList(0, CHECKED_WITH_RULES)) {
            List<Integer> groups = conflict(soft, wishes);
            require(Muster.of(soft.formula()).verify(groups) == Verdict.MUS, groups);
        }
        double blaming = medianMicros(wishes -> conflict(soft, wishes), seconds / 4);
        return Stream.of(
                Table.whole(clauses.clauses().length),
                Table.whole(
                        Table.median(questions.stream().mapToDouble(List::size).toArray())),
                Table.whole(micros[0]),
                Table.whole(micros[1]),
                Table.whole(micros[2]),
                Table.decimal(micros[0] / micros[2]),
                Table.whole(blaming),
                Table.decimal(micros[0] / blaming),
                Table.whole(heapGrowth(soft, queriesForMemory) / 1e3));
    }

    /** A wish is known by the complement of its literal, which is no id of a file. */
    private List<Integer> conflict(PreparedModel<Integer> prepared, IntList wishes) {
        prepared.retractAll();
        wishes.forEach(literal -> prepared.add(~literal, expressions[literal]));
        return prepared.conflict().value().orElseThrow();
    }

    private Consumer<IntList> checked(Contestant tool) {
        for (IntList wishes : questions) {
            IntList conflict = tool.conflict(wishes);
            require(wishes.containsAll(conflict) && judge.conflict(conflict).size() == conflict.size(), conflict);
        }
        return tool::conflict;
    }

    private static void require(boolean isMus, List<Integer> conflict) {
        if (!isMus) throw new IllegalStateException(conflict + " is no minimal conflict");
    }

    /** Asks all questions in rounds until the time is up. The last round counts, so the others warm the JIT up. */
    private double medianMicros(Consumer<IntList> tool, double seconds) {
        double[] micros = new double[questions.size()];
        long end = System.nanoTime() + (long) (seconds * 1e9);
        do {
            for (int i = 0; i < micros.length; i++) {
                long start = System.nanoTime();
                tool.accept(questions.get(i));
                micros[i] = (System.nanoTime() - start) / 1e3;
            }
        } while (System.nanoTime() < end);
        return Table.median(micros);
    }

    /** From the first hundredth on. Each query is new: a known conflict, and a random wish that is no mere literal. */
    private long heapGrowth(PreparedModel<Integer> prepared, int queries) {
        Random random = new Random(0);
        long before = 0;
        for (int query = 0; query < queries; query++) {
            if (query == queries / 100) before = liveHeap();
            IntList others = questions.get(random.nextInt(questions.size()));
            prepared.retractAll();
            prepared.add(
                    Integer.MIN_VALUE,
                    Expression.exactly(
                            2,
                            random.ints(5, 0, others.size())
                                    .mapToObj(i -> expressions[others.getInt(i)])
                                    .toList()));
            questions.get(query % questions.size()).forEach(literal -> prepared.add(~literal, expressions[literal]));
            if (prepared.conflict().value().isEmpty()) throw new IllegalStateException("a conflict was missed");
        }
        try {
            return liveHeap() - before;
        } finally {
            Reference.reachabilityFence(prepared);
        }
    }

    /** The serial collector leaves some garbage in place, except on every fourth full collection. */
    private static long liveHeap() {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            System.gc();
            least = Math.min(
                    least,
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
        }
        return least;
    }
}
