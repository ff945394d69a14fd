package org.muster.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.muster.Formula;
import org.muster.Muster;
import org.muster.Verdict;

/**
 * The time to one MUS of an unsatisfiable OPB file, each tool as a whole process: {@code one}, and {@link
 * CoreAndDeletion} around Sat4j's cutting planes and around CBC. Every answer goes to {@code verify}.
 */
final class SumsRace {
    private static final String OURS = "Muster";
    private static final Duration CHECK_TIME = Duration.ofSeconds(3);

    private record Size(int staff, int weeks) {}

    private static final List<Size> SIZES = List.of(new Size(8, 1), new Size(16, 2), new Size(30, 4), new Size(60, 4));

    enum Ending {
        VERIFIED,
        /** It counts as right, since {@code verify} had no verdict in time. */
        UNCHECKED,
        WRONG,
        TIMED_OUT,
        FAILED
    }

    record Lap(Ending ending, double seconds) {
        boolean counts() {
            return ending == Ending.VERIFIED || ending == Ending.UNCHECKED;
        }

        String cell() {
            return switch (ending) {
                case VERIFIED -> Table.decimal(seconds);
                case UNCHECKED -> Table.decimal(seconds) + " (unchecked)";
                case WRONG -> "wrong";
                case TIMED_OUT -> "-";
                case FAILED -> "failed";
            };
        }
    }

    private SumsRace() {}

    static void run(Options options) throws IOException, InterruptedException {
        Map<String, List<String>> tools = tools(options);
        Table table = new Table("seconds", Stream.concat(tools.keySet().stream(), Stream.of("ratio")));
        Map<String, List<Lap>> byTool = new LinkedHashMap<>();
        List<Double> ratios = new ArrayList<>();
        for (Path file : files(options)) {
            Formula<Integer> formula = Formula.read(file);
            List<Lap> laps = new ArrayList<>();
            for (Map.Entry<String, List<String>> tool : tools.entrySet()) {
                List<String> command = Stream.concat(tool.getValue().stream(), Stream.of(file.toString()))
                        .toList();
                Lap lap = judge(ProcessTrace.of(command, "U", false, options.seconds()), formula, options.seconds());
                laps.add(lap);
                byTool.computeIfAbsent(tool.getKey(), name -> new ArrayList<>()).add(lap);
            }
            if (laps.get(0).ending == Ending.WRONG) throw new IllegalStateException("we gave no MUS of " + file);
            OptionalDouble ratio = ratio(laps);
            ratio.ifPresent(ratios::add);
            List<String> cells = new ArrayList<>(laps.stream().map(Lap::cell).toList());
            cells.add(ratio.isPresent() ? Table.decimal(ratio.getAsDouble()) : "");
            table.add(file.getFileName().toString(), cells.stream());
            System.err.println(file.getFileName() + " " + cells);
        }
        String report = table.markdown() + "\n" + summary(byTool, ratios);
        Files.writeString(options.output("sums.csv"), table.csv());
        Files.writeString(options.output("sums.md"), report);
        System.out.print(report);
    }

    /** Ours comes first. The peers' JVMs get the collector that our launcher chooses. */
    private static Map<String, List<String>> tools(Options options) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        String folder = options.output("").toString();
        Map<String, List<String>> tools = new LinkedHashMap<>();
        tools.put(OURS, Tool.line(Tool.MUSTER, "one --quiet"));
        tools.put("Sat4j", List.of(java, "-XX:+UseSerialGC", "-cp", classPath, CuttingPlanesPeer.class.getName()));
        tools.put("CBC", List.of(java, "-XX:+UseSerialGC", "-cp", classPath, CbcPeer.class.getName(), folder));
        List<String> chosen =
                List.of(options.value("--tools").orElse("Sat4j,CBC").split(",", -1));
        if (!tools.keySet().containsAll(chosen)) throw new IllegalArgumentException("the tools are " + tools.keySet());
        tools.keySet().removeIf(name -> !name.equals(OURS) && !chosen.contains(name));
        return tools;
    }

    private static List<Path> files(Options options) throws IOException, InterruptedException {
        List<Path> files = new ArrayList<>();
        for (Path file : options.files(".opb", ".opb.xz")) files.add(unpacked(file, options));
        if (!files.isEmpty()) return files;
        long first = Long.parseLong(options.value("--seed").orElse("1"));
        long end = first + Long.parseLong(options.value("--seeds").orElse("1"));
        for (Size size : SIZES) {
            for (long seed = first; seed < end; seed++) {
                Path file = options.output("roster-" + size.staff + "-" + size.weeks + "-" + seed + ".opb");
                files.add(Files.writeString(file, RandomRoster.opb(size.staff, size.weeks, seed)));
            }
        }
        return files;
    }

    /** So that no tool pays for it. */
    private static Path unpacked(Path file, Options options) throws IOException, InterruptedException {
        String name = file.getFileName().toString();
        if (!name.endsWith(".xz")) return file;
        Path plain = options.output(name.substring(0, name.lastIndexOf('.')));
        Process xz = new ProcessBuilder("xz", "-dc")
                .redirectInput(file.toFile())
                .redirectOutput(plain.toFile())
                .start();
        if (xz.waitFor() != 0) throw new IOException("cannot unpack " + file);
        return plain;
    }

    private static Lap judge(ProcessTrace trace, Formula<Integer> formula, double limit) {
        if (trace.seconds >= limit) return new Lap(Ending.TIMED_OUT, limit);
        if (trace.exitCode != 0) return new Lap(Ending.FAILED, trace.seconds);
        if (trace.sample.isEmpty()) return new Lap(Ending.WRONG, trace.seconds);
        Verdict verdict = Muster.of(formula).timeout(CHECK_TIME).verify(ProcessTrace.ids(trace.sample.get(0)));
        return new Lap(
                verdict == Verdict.MUS ? Ending.VERIFIED : verdict == Verdict.UNKNOWN ? Ending.UNCHECKED : Ending.WRONG,
                trace.seconds);
    }

    /** The time of the better peer over ours, which is the first, where both have an answer. */
    static OptionalDouble ratio(List<Lap> laps) {
        Lap ours = laps.get(0);
        if (!ours.counts()) return OptionalDouble.empty();
        return laps.stream()
                .skip(1)
                .filter(Lap::counts)
                .mapToDouble(lap -> lap.seconds / ours.seconds)
                .min();
    }

    private static String summary(Map<String, List<Lap>> byTool, List<Double> ratios) {
        StringBuilder text = new StringBuilder();
        byTool.forEach((tool, laps) -> text.append("%s answers %d of %d, and is wrong on %d.\n"
                .formatted(
                        tool,
                        laps.stream().filter(Lap::counts).count(),
                        laps.size(),
                        laps.stream().filter(lap -> lap.ending == Ending.WRONG).count())));
        if (ratios.isEmpty()) return text + "No file has both our answer and a peer's.\n";
        return text + "The better peer's time over ours, on the " + ratios.size() + " files where both answer: "
                + Table.spread(ratios) + ".\n";
    }
}
