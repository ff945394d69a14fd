package client;

import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;
import org.muster.*;
import org.muster.solver.*;

/**
 * A user's program that calls all of 0.1.0. Client.out is what it printed there. It imports whole packages, so that a
 * new class whose name clashes with an old one stops it from compiling.
 */
public class Client {
    public static void main(String[] arguments) throws IOException {
        formulas();
        questions(Muster.of(Formula.read(Path.of("src-test-data/formulas/car.cnf"))));
        limits(Muster.of(Formula.read(Path.of("src-test-data/formulas/sr-30.cnf"))));
        answerSets();
        failures();
        // A switch over one of these may have no default.
        print(List.of(Status.values()), List.of(Verdict.values()), List.of(AnswerSets.Status.values()));
    }

    static void formulas() throws IOException {
        Formula.Builder<String> builder = Formula.builder();
        int a = builder.variable("a"), b = builder.variable("b");
        Formula<String> built =
                builder.hard(-a, -b).add("A", a).add("B", b).add("A again", a).build();
        print(built.groups(), built.contains("B"), built.contains("C"), built.name(b), built.clauses("A"));
        print(sorted(Muster.of(built).muses().stream()));

        Formula<Integer> weighted = Formula.read(text("h 1 0\n5 -1 0\n"), "a.wcnf");
        Formula.Clause clause = weighted.clauses(2).get(0);
        print(weighted.groups(), weighted.hadWeights(), clause.literals(), clause.line());
        Formula.Warning warning =
                Formula.read(text("p cnf 1 3\n1 0\n-1 0\n")).warnings().get(0);
        print(warning.line(), warning.equals(new Formula.Warning(warning.line(), warning.cause())));
    }

    static void questions(Muster<Integer> muster) throws IOException {
        for (String name : "AUTO ASP MARCO REMUS UNIMUS REGIONS DIAGRAM HYBRID DIVERSE".split(" ")) {
            Engine engine = Engine.valueOf(name);
            print(engine, engine.ordinal(), sorted(muster.engine(engine).kernel(false).seed(7).muses().stream()));
        }
        print(muster.hybrid(0, Engine.REMUS).count(), muster.countBySize(), muster.smallest());
        print(
                Heuristic.COVER_LITERALS.number(),
                muster.heuristics(Set.of(Heuristic.LEAN_KERNEL)).count().value());
        print(sorted(muster.repairs().stream()), muster.sample(5).stream().count());
        for (Blame<Integer> blame : muster.blame().value())
            print(blame.group(), blame.muses(), blame.total(), blame.share(), blame.isInEveryMus());
        print(
                muster.verify(muster.one().value().orElseThrow()),
                muster.verify(Set.of(1)),
                muster.verify(List.of(1, 2, 6, 8)));
        try (Listing<Integer> muses = muster.muses()) {
            int sum = 0;
            while (muses.advance()) for (int i = 0; i < muses.size(); i++) sum += muses.position(i);
            print(
                    sum,
                    muses.status(),
                    muses.status().isComplete(),
                    muses.statistics().isEmpty());
        }
        StringBuilder aspif = new StringBuilder();
        print(muster.encode(Syntax.ASPIF, aspif), muster.encode(Syntax.TEXT, new StringWriter()));
        print(sorted(Search.of(Program.readAspif(text(aspif.toString()))).minimal().answerSets().stream()));
    }

    static void limits(Muster<Integer> muster) {
        ExecutorService pool = Executors.newCachedThreadPool();
        Consumer<Progress> listener = progress -> Objects.hash(progress.found(), progress.elapsed());
        Result<?> limited =
                muster.limit(10).threads(2, pool).onProgress(listener).count();
        print(limited, limited.status().isCutShort(), limited.statistics().isEmpty());
        pool.shutdownNow();
        print(
                muster.timeout(Duration.ZERO).count().status(),
                muster.cancelWhen(() -> true).count().status());
    }

    static void answerSets() {
        Program.Builder builder = Program.builder();
        int tea = builder.atom("tea"), coffee = builder.atom("coffee"), milk = builder.atom("milk");
        int rich = builder.hiddenAtom();
        Program program = builder.add(Rule.of(tea, coffee))
                .add(Rule.choice(milk))
                .add(Rule.of(rich).whenSumAtLeast(3, new int[] {coffee, milk}, new int[] {2, 1}))
                .add(Rule.constraint().whenAtLeast(2, tea, milk))
                .add(Rule.constraint().when(rich, tea))
                .build();
        Search search = Search.of(program).timeout(Duration.ofHours(1)).cancelWhen(() -> false);
        print(program.names(), program.atom("milk"), sorted(search.answerSets().stream()));
        print(sorted(search.assuming(-tea).minimalOn(milk).answerSets().stream()));
        try (AnswerSets sets = search.assuming(rich).limit(1).answerSets()) {
            for (AnswerSet set : sets) print(set.names(), set.contains(rich));
            print(sets.status(), sets.statistics().isEmpty());
        }
    }

    static void failures() throws IOException {
        try {
            Formula.read(text("p cnf 1 1\n1 x 0\n"));
        } catch (FormulaException e) {
            print(e.line(), e.getMessage().equals("line 2: " + e.problem()));
        }
        try {
            Program.readAspif(text("asp 1 0 0\n1 x\n"));
        } catch (AspifException e) {
            print(e.line(), e.getMessage().equals("line 2: " + e.problem()));
        }
    }

    static InputStream text(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    static List<String> sorted(Stream<?> items) {
        return items.map(String::valueOf).sorted().toList();
    }

    static void print(Object... items) {
        System.out.println(Stream.of(items).map(String::valueOf).collect(Collectors.joining(" ")));
    }
}
