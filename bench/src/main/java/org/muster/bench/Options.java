package org.muster.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a race was asked to do. */
final class Options {
    static final Path ROOT = Path.of(System.getProperty("muster.root", "."));

    private static final Set<String> NAMES =
            Set.of("--seconds", "--seed", "--seeds", "--tools", "--unimus", "--marco", "--rime", "--out");

    private final Map<String, String> values = new HashMap<>();
    private final List<Path> paths = new ArrayList<>();

    Options(List<String> words) {
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (!word.startsWith("--")) paths.add(Path.of(word));
            else if (NAMES.contains(word) && rest.hasNext()) values.put(word, rest.next());
            else throw new IllegalArgumentException(word + " is no option, or lacks its value");
        }
    }

    Optional<String> value(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** A copy in which an option that was not given has this value. */
    Options orElse(String name, String value) {
        Options copy = new Options(List.of());
        copy.values.put(name, value);
        copy.values.putAll(values);
        copy.paths.addAll(paths);
        return copy;
    }

    double seconds() {
        return Double.parseDouble(value("--seconds").orElse("10"));
    }

    Path output(String name) throws IOException {
        return Files.createDirectories(value("--out").map(Path::of).orElse(ROOT.resolve("bench/target/results")))
                .resolve(name);
    }

    /** The files that were named, or else generated ones of the given sizes. */
    List<Path> formulas(Map<RandomFamily, List<Integer>> sizes) throws IOException {
        return paths.isEmpty() ? generated(sizes) : files("cnf");
    }

    /** The files that were named, and those with one of the endings in the folders that were. */
    List<Path> files(String... endings) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            if (!Files.exists(path)) throw new IllegalArgumentException(path + " does not exist");
            try (Stream<Path> found = Files.walk(path, 1)) {
                found.filter(file -> Files.isRegularFile(file)
                                && (file.equals(path) || Stream.of(endings).anyMatch(file.toString()::endsWith)))
                        .sorted()
                        .forEach(files::add);
            }
        }
        if (!paths.isEmpty() && files.isEmpty()) throw new IllegalArgumentException("there is no formula in " + paths);
        return files;
    }

    List<Path> generated(Map<RandomFamily, List<Integer>> sizes) throws IOException {
        List<Path> files = new ArrayList<>();
        long first = Long.parseLong(value("--seed").orElse("1"));
        long end = first + Long.parseLong(value("--seeds").orElse("1"));
        for (RandomFamily family : RandomFamily.values()) {
            for (int size : sizes.getOrDefault(family, List.of())) {
                for (long seed = first; seed < end; seed++) {
                    String name = family.name().toLowerCase(Locale.ROOT) + "-" + size + "-" + seed + ".cnf";
                    files.add(Files.writeString(output(name), family.dimacs(size, seed)));
                }
            }
        }
        return files;
    }
}
