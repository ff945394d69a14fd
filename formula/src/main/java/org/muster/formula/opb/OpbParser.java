package org.muster.formula.opb;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.muster.formula.expression.Operator;
import org.muster.formula.opb.OpbConstraint.Arrow;
import org.muster.formula.opb.OpbWords.Hyphen;

/** Reads sums and constraints, and notes in which style they are written. */
final class OpbParser {
    private static final Pattern LITERALS_AND_ARROW = Pattern.compile("(?:[^\"<>=;]++|\"[^\"]*+\")++(?:==>|<==)");
    private static final String RELATION_STARTS = "<>=!≤≥≠";

    private final OpbScanner scanner;
    private final OpbWords words;
    private final List<BigDecimal> weights = new ArrayList<>();
    private final IntArrayList literals = new IntArrayList();
    private boolean hasNegations;
    private boolean hasAlgebra;

    OpbParser(OpbScanner scanner, OpbWords words) {
        this.scanner = scanner;
        this.words = words;
    }

    /** Whether a literal had a tilde. */
    boolean hasNegations() {
        return hasNegations;
    }

    /** Whether a term was written as OPB's grammar has none: without a weight, or as {@code + 2 a} or {@code 2a}. */
    boolean hasAlgebra() {
        return hasAlgebra;
    }

    OpbConstraint readConstraint(OpbNames names) throws IOException {
        int[] conditions = IntArrays.EMPTY_ARRAY;
        Arrow arrow = Arrow.NONE;
        if (words.atLiteral() && scanner.lengthOf(LITERALS_AND_ARROW, 0) >= 0) {
            literals.clear();
            while (words.atLiteral()) literals.add(readLiteral(names, Hyphen.IN_NAME));
            conditions = literals.toIntArray();
            arrow = readArrow(conditions.length);
        }
        OpbSum sum = readSum(names, false);
        Operator relation = readRelation();
        return new OpbConstraint(conditions, arrow, sum, relation, words.number(readSign(), true));
    }

    private Arrow readArrow(int conditions) throws IOException {
        for (Arrow arrow : Arrow.values()) {
            if (arrow == Arrow.NONE || !scanner.take(arrow.sign)) continue;
            if (conditions == 1 || arrow == Arrow.RIGHT) return arrow;
            throw scanner.error("only one literal may stand before " + arrow.sign);
        }
        throw scanner.unexpected("only literals before the arrow");
    }

    private Operator readRelation() throws IOException {
        if (scanner.take(">=") || scanner.take('≥')) return Operator.AT_LEAST;
        if (scanner.take("<=") || scanner.take('≤')) return Operator.AT_MOST;
        if (scanner.take("==") || scanner.take('=')) return Operator.EXACTLY;
        if (scanner.take("!=") || scanner.take('≠')) return Operator.DIFFERS;
        if (scanner.take('>')) return Operator.ABOVE;
        if (scanner.take('<')) return Operator.BELOW;
        throw scanner.unexpected(">=, <= or =");
    }

    boolean atEndOfSum() throws IOException {
        int next = scanner.peek();
        return next == ';' || next == OpbScanner.END || RELATION_STARTS.indexOf(next) >= 0;
    }

    /** Only an objective may have a constant. */
    OpbSum readSum(OpbNames names, boolean isObjective) throws IOException {
        weights.clear();
        literals.clear();
        BigDecimal constant = BigDecimal.ZERO;
        String product = "";
        while (!atEndOfSum()) {
            boolean isNegative = readSign();
            boolean hasWeight = words.atNumber();
            BigDecimal weight = hasWeight ? words.number(isNegative, false) : words.whole(isNegative ? -1 : 1);
            boolean isAlgebra = !hasWeight || Character.isLetter(scanner.ahead(0));
            if (!scanner.take('*') && hasWeight && isObjective && !words.atLiteral()) {
                constant = constant.add(weight);
                continue;
            }
            hasAlgebra |= isAlgebra;
            weights.add(weight);
            literals.add(readLiteral(names, isAlgebra ? Hyphen.MINUS : Hyphen.LIKELY_IN_NAME));
            while (scanner.take('*') || words.atLiteral()) {
                scanner.peek();
                if (product.isEmpty())
                    product = "non-linear terms are not supported, and " + scanner.quoteNext() + " makes a product";
                readLiteral(names, Hyphen.LIKELY_IN_NAME);
            }
        }
        return new OpbSum(weights.toArray(new BigDecimal[0]), literals.toIntArray(), constant, product);
    }

    /** Whether it is a minus. Programs also write {@code + -3}. */
    private boolean readSign() throws IOException {
        int sign = scanner.peek();
        hasAlgebra |= (sign == '+' || sign == '-') && scanner.ahead(1) == ' ';
        scanner.take('+');
        return scanner.take('-');
    }

    private int readLiteral(OpbNames names, Hyphen hyphen) throws IOException {
        boolean isNegated = scanner.take('~');
        hasNegations |= isNegated;
        boolean isQuoted = scanner.peek() == '"';
        int index = names.index(words.name(hyphen), isQuoted ? 0 : scanner.line());
        return isNegated ? -index : index;
    }
}
