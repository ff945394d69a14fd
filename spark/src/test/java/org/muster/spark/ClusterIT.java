package org.muster.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Jobs on two executors, which are JVMs of their own that have the product only from the job's jar. All listen on
 * loopback alone. The serializer is Kryo at its strictest; {@link RunIT} has Spark's default.
 */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ClusterIT {
    private static final Path FORMS = Path.of("src-test-data/forms").toAbsolutePath();
    private static final Path FORMULAS = Path.of("src-test-data/formulas").toAbsolutePath();
    private static final Path BAD = FORMS.resolve("bad-decimal.cnf");

    private static JavaSparkContext spark;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        spark = new JavaSparkContext(new SparkConf()
                .setAppName("test")
                .setMaster("local-cluster[2,1,1024]")
                .setJars(new String[] {
                    Path.of("spark/target/muster-spark.jar").toAbsolutePath().toString()
                })
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .set("spark.kryo.registrationRequired", "true")
                .set("spark.hadoop.fs.flaky.impl", FlakyFileSystem.class.getName())
                .set(
                        "spark.executor.extraClassPath",
                        Path.of("spark/target/test-classes").toAbsolutePath().toString())
                .set("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"));
    }

    @AfterAll
    static void stop() {
        spark.close();
    }

    private List<ObjectNode> run(String line, Path... inputs) throws IOException {
        List<String> words = new ArrayList<>(List.of(line.split(" ", -1)));
        Stream.of(inputs).map(Path::toString).forEach(words::add);
        words.addAll(List.of("--output", folder.resolve("out").toString()));
        new Job(spark, Request.parse(words)).run();
        return Records.in(folder.resolve("out"));
    }

    private static void assertOneError(String cause, List<ObjectNode> records) {
        assertEquals(1, records.size(), records::toString);
        assertEquals("error", records.get(0).get("type").asText());
        assertTrue(records.get(0).get("cause").asText().contains(cause), records::toString);
    }

    @ParameterizedTest
    @MethodSource("org.muster.spark.ReleasedJob#all")
    void aReleasedJobWritesWhatItDid(ReleasedJob job) throws IOException {
        Path output = folder.resolve("out");
        assertEquals(job.lastLine(output), new Job(spark, Request.parse(job.words(output))).run());
        job.assertRecordsAreIn(output);
    }

    /** The three kinds of job read in three places. */
    @ParameterizedTest
    @ValueSource(strings = {"count", "estimate --runs 1", "count --queries checks/released/77aedba/files/orders.txt"})
    void aPassingReadFaultIsNoRecord(String line) throws IOException {
        Path model = Files.copy(Path.of("examples/bike.uvl"), folder.resolve("bike.uvl"));
        Path marker = Files.createFile(FlakyFileSystem.marker(model));
        List<ObjectNode> records = run(line + " --tasks 1 flaky:" + model);
        assertFalse(Files.exists(marker));
        assertEquals("true", records.get(0).path("exact").asText(), records::toString);
    }

    @Test
    void eachFileIsAnsweredOnceAndAsByTheCommand() throws IOException {
        Path inputs = Files.createDirectories(folder.resolve("in/deeper")).getParent();
        List<Path> files = List.of(
                Files.copy(FORMULAS.resolve("car.cnf"), inputs.resolve("a \"car\", [1]: 100%.cnf")),
                Files.copy(FORMS.resolve("gaps.gcnf"), inputs.resolve("deeper/gaps.gcnf")),
                FORMS.resolve("plain.cnf.bz2"),
                FORMS.resolve("plain.cnf.gz"),
                FORMS.resolve("plain.cnf.xz"));
        Files.createFile(inputs.resolve("_SUCCESS"));
        List<ObjectNode> records = run("blame --explain --tasks 3", inputs, FORMS.resolve("plain.cnf.*"), files.get(0));
        int expected = 0;
        for (Path file : files) {
            List<ObjectNode> answer = Records.ofCommand("blame --explain", file);
            assertEquals(answer, Records.with("file", file, records));
            expected += answer.size();
        }
        assertEquals(expected, records.size());
    }

    @Test
    void aBadFileOrATimeOutIsARecordWithItsCause() throws IOException {
        Path missing = folder.resolve("none-*.cnf");
        Path endless = FORMULAS.resolve("colour-25.cnf");
        List<ObjectNode> records = run("count --engine marco --timeout 3", BAD, missing, endless);
        assertOneError("line 3", Records.with("file", BAD, records));
        assertOneError("no such file", Records.with("file", missing, records));
        assertEquals(
                1,
                Records.with("status", "timed_out", Records.with("file", endless, records))
                        .size());
    }

    private Path queries() throws IOException {
        List<String> lines =
                List.of("Carbon, Seat", "Carbon", "", "Seat, !Rack", "Seat &", "Unknown", "!Seat, Rack, Carbon");
        return Files.write(
                folder.resolve("orders"),
                IntStream.range(0, 100)
                        .mapToObj(i -> lines.get(i % lines.size()))
                        .toList());
    }

    @Test
    void queriesOnAModelWithAnImportAreNumberedAndAnsweredAsByTheCommand() throws IOException {
        Files.writeString(folder.resolve("frame.uvl"), """
                features
                    Frame
                        optional
                            Light
                """);
        Path model = Files.writeString(folder.resolve("bike.uvl"), """
                imports
                    frame
                features
                    Bike
                        mandatory
                            frame.Frame
                        optional
                            Carbon
                            Rack
                            Seat
                constraints
                    Seat => Rack
                    Rack => !frame.Light
                    Carbon => frame.Light
                """);
        String line = "list --queries " + queries();
        List<ObjectNode> records = run(line + " --tasks 5", model);
        assertEquals(Records.ofCommand(line, model), Records.withoutNotes(records));
        assertEquals(
                1,
                Records.with("type", "mus", Records.with("query", 99, records)).size());
    }

    @Test
    void aBadModelIsOneRecord() throws IOException {
        assertOneError("line 3", run("one --queries " + queries(), BAD));
    }

    @Test
    void anExactEstimateIsTheCommands() throws IOException {
        Path file = FORMULAS.resolve("sparse-400-12.cnf");
        List<ObjectNode> records = run("estimate --runs 3", file, BAD);
        assertOneError("line 3", Records.with("file", BAD, records));
        assertEquals(Records.ofCommand("estimate", file), Records.withoutNotes(Records.with("file", file, records)));
    }

    /** Runs that shared a seed would not be pooled. */
    @Test
    void runsThatTimeOutArePooledIntoOneRecord() throws IOException {
        List<ObjectNode> records =
                Records.withoutNotes(run("estimate --runs 2 --timeout 3", FORMULAS.resolve("colour-25.cnf")));
        assertEquals(
                List.of("estimate", "summary"),
                records.stream().map(record -> record.get("type").asText()).toList());
        assertEquals("false", records.get(0).get("exact").asText());
        assertEquals("timed_out", records.get(1).get("status").asText());
    }

    @Test
    void anOutputThatExistsIsLeftAlone() throws IOException {
        Path precious =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("precious"), "kept");
        Exception refusal =
                assertThrows(IllegalArgumentException.class, () -> run("count", FORMS.resolve("plain.cnf")));
        assertTrue(refusal.getMessage().contains("never overwritten"));
        assertEquals("kept", Files.readString(precious));
    }

    /** The first task writes much for its first file, and then waits on a named pipe, where its executor is killed. */
    @Test
    void aKilledExecutorLosesAndDoublesNothing() throws Exception {
        Path inputs = Files.createDirectory(folder.resolve("in"));
        Path formula = FORMULAS.resolve("sparse-400-12.cnf");
        for (String name : List.of("a", "b", "d")) Files.copy(formula, inputs.resolve(name));
        Path pipe = inputs.resolve("c");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());

        FirstTask first = new FirstTask();
        spark.sc().addSparkListener(first);
        FutureTask<List<ObjectNode>> job = new FutureTask<>(() -> run("list --tasks 2", inputs));
        new Thread(job).start();
        try (OutputStream silent = Files.newOutputStream(pipe)) {
            silent.flush();
            Files.move(Files.copy(formula, folder.resolve("c")), pipe, StandardCopyOption.ATOMIC_MOVE);
            ProcessHandle executor = ownExecutor(first.executor.get());
            executor.destroyForcibly();
            executor.onExit().get();
        }
        List<ObjectNode> records = job.get();
        assertTrue(first.wasLost.get());

        List<ObjectNode> answer = Records.ofCommand("list", formula);
        assertEquals(218 + 1, answer.size());
        assertEquals(
                Stream.of("a", "c", "b", "d")
                        .flatMap(name -> answer.stream()
                                .map(record -> record.deepCopy()
                                        .put("file", inputs.resolve(name).toString())))
                        .toList(),
                Records.withoutNotes(records));
    }

    private static ProcessHandle ownExecutor(String id) {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains(" --executor-id " + id + " "))
                .findFirst()
                .orElseThrow();
    }

    /** Follows the first attempt of the task that has the first files. */
    private static final class FirstTask extends SparkListener {
        final CompletableFuture<String> executor = new CompletableFuture<>();
        final CompletableFuture<Boolean> wasLost = new CompletableFuture<>();
        private long id = -1;

        @Override
        public void onTaskStart(SparkListenerTaskStart start) {
            if (start.taskInfo().index() == 0
                    && executor.complete(start.taskInfo().executorId()))
                id = start.taskInfo().taskId();
        }

        @Override
        public void onTaskEnd(SparkListenerTaskEnd end) {
            if (end.taskInfo().taskId() == id) wasLost.complete(end.reason() instanceof ExecutorLostFailure);
        }
    }
}
