package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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
                "readers [1, 1, 1, 1]",
                "deep 1",
                "model 3 true [DEAD] false 1",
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
            bestAnswers();
            estimates();
            answerSets();
            System.out.println("threads started: " + THREADS);
        }

        private static Formula<Integer> read(String text) throws IOException {
            return Formula.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        }

        private static void readers() throws IOException {
            List<BigInteger> counts = new ArrayList<>();
            for (String text : List.of(
                    "features\n\tA\nconstraints\n\t!A\n",
                    "* #variable= 2 #constraint= 2\n+2 x1 +3 x2 >= 4 ;\n+1 ~x1 >= 1 ;\n",
                    "p knf 2 2\nk 2 1 2 0\n-1 0\n",
                    "h 1 0\n0.5 -1 0\n"))
                counts.add(Muster.of(read(text)).count().value());
            System.out.println("readers " + counts);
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
