package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.solver.AnswerSets;
import org.muster.solver.Program;
import org.muster.solver.Rule;
import org.muster.solver.Search;

class RestrictedJvmTest {
    @Test
    void everyEngineAndQuestionRunsWithoutPermissionsThreadsOrMuchStack(@TempDir Path folder)
            throws IOException, InterruptedException {
        assumeTrue(Runtime.version().feature() < 24, "this JVM has no security manager");
        Path policy = Files.writeString(folder.resolve("nothing.policy"), "");
        List<String> output = ChildJvm.run(
                folder,
                "-Djava.security.manager",
                "-Djava.security.policy==" + policy,
                "--limit-modules",
                "java.base,java.logging",
                "-Xss256k",
                "-Xmx64m",
                "-cp",
                ChildJvm.CLASS_PATH,
                Guest.class.getName());
        List<String> expected = new ArrayList<>(List.of("confined"));
        for (Engine engine : Engine.values()) expected.add(engine + " 81 81 1");
        expected.addAll(List.of(
                "MUS true",
                "readers [1, 1, 1, 1, 1, 1, 1] [Steam]",
                "deep 1",
                "model 3 true [DEAD] false 1",
                "sums 5 true MUS MUS [conflict.opb, factors, witnesses]",
                "clauses MUS [conflict.cnf, conflict.drat, witnesses]",
                "numbers [vans == 3] [vans == 3] 1",
                "best 2 2 2 2 2 1 1",
                "estimates 81 true true",
                "optimum [1] 1 [tea]",
                "threads started: 0"));
        assertEquals(expected, output);
    }

    static final class Guest {
        private static final AtomicInteger THREADS = new AtomicInteger();

        /** Each thread that is made asks its maker for this value. */
        private static final InheritableThreadLocal<Integer> WATCH = new InheritableThreadLocal<>() {
            @Override
            protected Integer childValue(Integer parent) {
                return THREADS.incrementAndGet();
            }
        };

        private Guest() {}

        public static void main(String[] arguments) throws IOException {
            try {
                System.out.println(System.getProperty("user.home"));
            } catch (SecurityException e) {
                System.out.println("confined");
            }
            WATCH.set(0);
            Formula.Builder<Integer> deep = Formula.<Integer>builder().add(0, 1).add(1, -3000);
            for (int variable = 1; variable < 3000; variable++) deep.add(variable + 1, -variable, variable + 1);
            for (Engine engine : Engine.values()) {
                Muster<Integer> small = Muster.of(Formulas.chain(4)).engine(engine);
                Muster<Integer> large =
                        Muster.of(deep.build()).engine(engine).kernel(false).limit(1);
                System.out.println(engine + " " + small.count().value() + " "
                        + small.kernel(false).muses().stream().count() + " "
                        + large.count().value());
            }
            Muster<Integer> muster = Muster.of(Formulas.pigeons(5)).timeout(Duration.ofHours(1));
            System.out.println(muster.verify(muster.smallest().value().orElseThrow()) + " "
                    + muster.repairs().advance());
            readers();
            model();
            sums();
            numbers();
            bestAnswers();
            estimates();
            answerSets();
            System.out.println("threads started: " + THREADS);
        }

        private static Formula<Integer> read(String text) throws IOException {
            return Formula.read(bytes(text));
        }

        private static InputStream bytes(String text) {
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        }

        private static void readers() throws IOException {
            List<BigInteger> counts = new ArrayList<>();
            for (String text : List.of(
                    "features\n\tA\nconstraints\n\t!A\n",
                    "* #variable= 2 #constraint= 2\n+2 x1 +3 x2 >= 4 ;\n+1 ~x1 >= 1 ;\n",
                    "p knf 2 2\nk 2 1 2 0\n-1 0\n",
                    "h 1 0\n0.5 -1 0\n",
                    "st\n 2 n = 3\nBounds\n n <= 9\nGeneral\n n\nEnd\n",
                    "ROWS\n G r\nCOLUMNS\n x r 1\nRHS\n s r 2\nBOUNDS\n BV b x\nENDATA\n",
                    "<featureModel><struct><feature name='A'/></struct><constraints>"
                            + "<rule><not><var>A</var></not></rule></constraints></featureModel>"))
                counts.add(Muster.of(read(text)).count().value());
            Configuration saved = Configuration.read(
                    bytes("<configuration><feature manual='selected' name='Steam'/></configuration>"),
                    read("features\n\tSteam\n"));
            System.out.println("readers " + counts + " "
                    + saved.choices().stream().map(Configuration.Choice::wish).toList());
            String nested = "a & (b | (".repeat(400) + "c" + "))".repeat(400);
            Formula<String> deep = Formula.<String>builder()
                    .add("deep", nested)
                    .add("no", "!a")
                    .build();
            System.out.println("deep " + Muster.of(deep.mergeEqual()).count().value());
        }

        private static void model() throws IOException {
            Formula<Integer> bike = read(
                    "features\n\tBike\n\t\toptional\n\t\t\tAero\n\t\t\tRack\nconstraints\n\tAero => Rack\n\tRack => !Aero\n");
            PreparedModel<Integer> model = Muster.of(bike).prepare();
            List<Finding.Kind> faults =
                    model.audit().value().stream().map(Finding::kind).toList();
            boolean follows =
                    model.why(Expression.parse("!Aero")).value().reason().isPresent();
            Boolean forced = model.forced().value().get("Aero");
            model.add(9, "Aero");
            int steps = model.explain(model.conflict().value().orElseThrow())
                    .value()
                    .orElseThrow()
                    .steps()
                    .size();
            System.out.println("model " + steps + " " + follows + " " + faults + " " + forced + " "
                    + model.bestRepair().value().orElseThrow().size());
        }

        /** Three days need a person each, and two people work one day at most. */
        private static void sums() throws IOException {
            Formula.Builder<String> roster = Formula.builder();
            for (int day = 0; day < 3; day++) roster.add("day" + day, "a" + day + " + b" + day + " >= 1");
            roster.add("a", "a0 + a1 + a2 <= 1").add("b", "b0 + b1 + b2 <= 1");
            Muster<String> muster = Muster.of(roster.build());
            List<String> mus = muster.one().orElseThrow().orElseThrow();
            boolean hasSum =
                    muster.explain(mus).orElseThrow().orElseThrow().sum().isPresent();
            System.out.println(
                    "sums " + mus.size() + " " + hasSum + " " + muster.verify(mus) + " " + certify(muster, mus));
            System.out.println("clauses " + certify(Muster.of(read("p cnf 1 2\n1 0\n-1 0\n")), List.of(1, 2)));
        }

        private static <G> String certify(Muster<G> muster, List<G> mus) throws IOException {
            Map<String, Writer> files = new TreeMap<>();
            return muster.certify(mus, name -> files.computeIfAbsent(name, unused -> new StringWriter()))
                            .orElseThrow() + " " + files.keySet();
        }

        private static void numbers() {
            Muster<String> muster = Muster.of(Formula.<String>builder()
                    .integer("vans", 0, 1_000_000_000)
                    .add("load", "2*vans == 6")
                    .add("garage", "vans <= 4")
                    .build());
            System.out.println("numbers " + muster.solve().orElseThrow().orElseThrow() + " "
                    + muster.forcedValues().orElseThrow() + " "
                    + muster.auditReport().orElseThrow().removable().size());
        }

        private static void bestAnswers() throws IOException {
            Muster<Integer> muster = Muster.of(read("p cnf 2 4\n1 0\n-1 0\n2 0\n-1 -2 0\n"));
            StringBuilder line = new StringBuilder("best");
            for (Order order : Order.values())
                line.append(' ').append(muster.order(order).muses().stream().count());
            System.out.println(line + " " + muster.containing(2).countRepairs().value() + " "
                    + muster.repairMenus().value().size() + " "
                    + muster.engine(Engine.ASP)
                            .sat4jChecks(true)
                            .containing(3)
                            .count()
                            .value());
        }

        /** The random formula is too wide to count. */
        private static void estimates() {
            Muster<Integer> wide = Muster.of(Formulas.random(1, 40, 230, false)).timeout(Duration.ofSeconds(2));
            System.out.println("estimates "
                    + Muster.of(Formulas.chain(4)).estimate().value().atLeast() + " "
                    + !wide.estimate().value().isExact() + " "
                    + Muster.of(Formulas.chain(4)).sampleApproximately(1).advance());
        }

        private static void answerSets() {
            Program.Builder program = Program.builder();
            int tea = program.atom("tea"), coffee = program.atom("coffee");
            program.add(Rule.of(tea, coffee));
            Search search =
                    Search.of(program.minimize(tea, 1, 0).minimize(coffee, 2, 0).build());
            AnswerSets answers =
                    search.allOptimal().projected().check(Search.Check.SAT4J).answerSets();
            long optimal = answers.stream().count();
            System.out.println("optimum " + answers.optimum() + " " + optimal + " "
                    + search.brave().names());
        }
    }
}
