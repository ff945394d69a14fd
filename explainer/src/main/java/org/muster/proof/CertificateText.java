package org.muster.proof;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.muster.formula.GroupedCnf;
import org.muster.formula.expression.IntegerVariable;
import org.muster.formula.rules.RuleSet;
import org.muster.solver.work.Meter;
import org.muster.solver.work.SortedInts;

/** The formats of a certificate's files, but for DRAT. All are ASCII. */
final class CertificateText {
    private final RuleSet rules;
    private final IntUnaryOperator ids;
    private final Meter meter;

    CertificateText(RuleSet rules, IntUnaryOperator ids, Meter meter) {
        this.rules = rules;
        this.ids = ids;
        this.meter = meter;
    }

    void dimacs(EncodedRules encoded, Writer out) {
        List<int[]> all = encoded.all();
        int[] variables = SortedInts.of(
                all.stream().flatMapToInt(Arrays::stream).map(Math::abs).toArray());
        names("c ", variables, out);
        line("p cnf " + greatest(variables) + " " + all.size(), out);
        for (int group = GroupedCnf.HARD; group < rules.groups(); group++) {
            line("c group " + id(group), out);
            for (int[] clause : encoded.of(group)) line(terminated(Arrays.stream(clause)), out);
        }
    }

    void opb(LinearRules linear, Writer out) {
        List<Constraint> all = linear.all();
        int[] variables = SortedInts.of(all.stream()
                .map(Constraint::variables)
                .flatMapToInt(Arrays::stream)
                .toArray());
        line("* #variable= " + Math.max(1, greatest(variables)) + " #constraint= " + all.size(), out);
        names("* x", variables, out);
        for (int group = GroupedCnf.HARD; group < rules.groups(); group++) {
            line("* group " + id(group), out);
            for (Constraint constraint : linear.of(group))
                line(leftSide(constraint) + " >= " + constraint.bound() + " ;", out);
        }
    }

    /** OPB has no empty sum. */
    private static String leftSide(Constraint constraint) {
        if (constraint.variables().length == 0) return "+0 x1";
        BigInteger[] weights = constraint.weights();
        return IntStream.range(0, weights.length)
                .mapToObj(i -> (weights[i].signum() > 0 ? "+" : "") + weights[i] + " x"
                        + constraint.variables()[i])
                .collect(Collectors.joining(" "));
    }

    /** The constraints after the given ones are cliques. */
    void factors(SumClaim sum, List<Constraint> constraints, int given, Writer out) {
        if (sum.assumed().length > 0) line("case " + terminated(Arrays.stream(sum.assumed())), out);
        sum.factors()
                .forEach((place, factor) -> line(
                        place < given
                                ? (place + 1) + " " + factor
                                : "clique " + factor + " "
                                        + terminated(Arrays.stream(
                                                constraints.get(place).literals())),
                        out));
    }

    void witness(int group, IntList flips, Writer out) {
        line(id(group) + " " + terminated(flips.intStream().sorted()), out);
    }

    private void names(String prefix, int[] variables, Writer out) {
        for (int variable : variables)
            name(variable).ifPresent(name -> line(prefix + variable + " " + escaped(name), out));
    }

    private Optional<String> name(int variable) {
        return rules.variables()
                .integerOf(variable)
                .map(integer -> bitName(integer, variable))
                .or(() -> rules.variables().givenName(variable));
    }

    private static String bitName(IntegerVariable integer, int variable) {
        int position = 0;
        while (integer.bit(position) != variable) position++;
        return integer.name() + " from " + integer.least() + ", bit " + position;
    }

    /** A line break in a name must not start a clause. */
    private static String escaped(String name) {
        return name.chars()
                .mapToObj(unit -> unit >= ' ' && unit <= '~' && unit != '\\'
                        ? Character.toString(unit)
                        : "\\u%04x".formatted(unit))
                .collect(Collectors.joining());
    }

    private int id(int group) {
        return group == GroupedCnf.HARD ? 0 : ids.applyAsInt(group);
    }

    private static int greatest(int[] ascending) {
        return ascending.length == 0 ? 0 : ascending[ascending.length - 1];
    }

    private static String terminated(IntStream numbers) {
        return numbers.mapToObj(number -> number + " ").collect(Collectors.joining("", "", "0"));
    }

    private void line(String line, Writer out) {
        meter.spend(10 + line.length());
        try {
            out.append(line).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
