package org.muster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random integer programs, in the files that other solvers write of them, have the verdict and optimum of GLPK. */
class SolverFilesTest {
    private static final int ROUNDS = Integer.getInteger("programs", 40);

    @TempDir
    Path folder;

    @Test
    void filesOfGlpk() throws IOException, InterruptedException {
        Random random = new Random(1);
        int feasible = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Files.writeString(folder.resolve("given.mps"), program(random));
            Optional<BigDecimal> optimum = solve("--wlp out.lp --wmps fixed.mps --wfreemps free.mps");
            for (String name : List.of("given.mps", "out.lp", "fixed.mps", "free.mps")) assertOptimum(optimum, name);
            if (optimum.isPresent()) feasible++;
        }
        assertTrue(feasible > ROUNDS / 5 && feasible < ROUNDS * 4 / 5, feasible + " were feasible");
    }

    @Test
    void filesOfCbc() throws IOException, InterruptedException {
        Random random = new Random(2);
        for (int round = 0; round < ROUNDS / 4; round++) {
            Files.writeString(folder.resolve("given.mps"), program(random));
            Optional<BigDecimal> optimum = solve("");
            run("cbc given.mps -presolve off -export out.lp -export out.mps");
            // Depending on how it was built, CBC compresses MPS.
            if (Files.exists(folder.resolve("out.mps.gz"))) run("gzip -df out.mps.gz");
            for (String name : List.of("out.lp", "out.mps")) assertOptimum(optimum, name);
        }
    }

    private void assertOptimum(Optional<BigDecimal> optimum, String name) throws IOException {
        Formula<Integer> formula = Formula.read(folder.resolve(name));
        String file = Files.readString(folder.resolve(name));
        assertEquals(optimum.isPresent(), holds(formula), file);
        if (optimum.isEmpty()) return;
        assertTrue(holds(formula.assume(99, "objective == " + optimum.get())), file);
        assertFalse(holds(formula.assume(99, "objective < " + optimum.get())), file);
    }

    private static boolean holds(Formula<Integer> formula) {
        return Muster.of(formula).one().status() == Status.SATISFIABLE;
    }

    /** The integer presolver of GLPK 5.0 is off, as it lets some solutions violate a range. */
    private Optional<BigDecimal> solve(String options) throws IOException, InterruptedException {
        String log = run("glpsol --freemps given.mps --nointopt --write solution " + options);
        if (Pattern.compile("HAS NO (PRIMAL |INTEGER )?FEASIBLE SOLUTION")
                .matcher(log)
                .find()) return Optional.empty();
        String[] status = Files.readAllLines(folder.resolve("solution")).stream()
                .filter(line -> line.startsWith("s mip "))
                .findFirst()
                .orElseThrow()
                .split(" ", -1);
        assertEquals("o", status[4], log);
        return Optional.of(new BigDecimal(status[5]).setScale(2, RoundingMode.HALF_EVEN));
    }

    private String run(String command) throws IOException, InterruptedException {
        String[] words = command.strip().split(" ", -1);
        Process process;
        try {
            process = new ProcessBuilder(words)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException missing) {
            System.err.println("skipped: " + words[0] + " is not installed");
            process = abort(words[0] + " is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }

    /** In free MPS, with rows of every type, ranges, decimals, and bounds that are negative, equal or left out. */
    private static String program(Random random) {
        int rows = 1 + random.nextInt(4);
        StringBuilder text = new StringBuilder("NAME random FREE\nROWS\n N cost\n");
        StringBuilder sides = new StringBuilder("RHS\n");
        StringBuilder ranges = new StringBuilder("RANGES\n");
        for (int row = 0; row < rows; row++) {
            text.append(" " + "LLLGGGE".charAt(random.nextInt(7)) + " r" + row + "\n");
            sides.append(" side r" + row + " " + number(random) + "\n");
            if (random.nextInt(3) == 0) ranges.append(" range r" + row + " " + number(random) + "\n");
        }
        text.append("COLUMNS\n m 'MARKER' 'INTORG'\n");
        StringBuilder bounds = new StringBuilder("BOUNDS\n");
        for (int column = 1 + random.nextInt(4); column > 0; column--) {
            String name = " x" + column + " ";
            text.append(name + "cost " + number(random) + "\n");
            for (int row = 0; row < rows; row++) {
                if (random.nextInt(4) > 0) text.append(name + "r" + row + " " + number(random) + "\n");
            }
            int least = random.nextInt(9) - 6;
            switch (random.nextInt(7)) {
                case 0 -> {}
                case 1 -> bounds.append(" BV bound" + name + "\n");
                case 2 -> bounds.append(" FX bound" + name + least + "\n");
                case 3 -> bounds.append(" UP bound" + name + random.nextInt(9) + "\n");
                default ->
                    bounds.append(
                            " LO bound" + name + least + "\n UP bound" + name + (least + random.nextInt(12)) + "\n");
            }
        }
        return text + " m 'MARKER' 'INTEND'\n" + sides + ranges + bounds + "ENDATA\n";
    }

    private static BigDecimal number(Random random) {
        int scale = random.nextInt(3) == 0 ? 1 : 0;
        return BigDecimal.valueOf((random.nextBoolean() ? 1L : -1L) * (1 + random.nextInt(scale == 0 ? 6 : 40)), scale);
    }
}
