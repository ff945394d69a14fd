package org.muster.solver.simplex;

import static org.muster.solver.cdcl.Literals.isPositive;
import static org.muster.solver.cdcl.Literals.variable;

import java.util.Arrays;
import java.util.List;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.linear.Inequality;
import org.muster.solver.linear.LocalSearch;

/** The rows that fix a variable. As bounds they cost the simplex nothing, where as rows each would take steps of its own. */
final class UnitRows {
    private static final int NONE = -1;

    private final List<Inequality> rows;
    /** By variable, the first row that fixes it. */
    private final int[] fixers;

    UnitRows(int variables, List<Inequality> rows) {
        this.rows = rows;
        fixers = new int[variables];
        Arrays.fill(fixers, NONE);
        for (int number = rows.size() - 1; number >= 0; number--) {
            Inequality row = rows.get(number);
            if (row.size() == 1 && row.weights()[0] == row.degree()) fixers[variable(row.literals()[0])] = number;
        }
    }

    private int fixedLiteral(int variable) {
        return fixers[variable] == NONE
                ? Literals.NONE
                : rows.get(fixers[variable]).literals()[0];
    }

    void fixIn(LocalSearch search) {
        for (int variable = 0; variable < fixers.length; variable++) {
            if (fixers[variable] != NONE) search.fix(fixedLiteral(variable));
        }
    }

    void fixIn(Simplex simplex) {
        for (int variable = 0; variable < fixers.length; variable++) {
            int value = isPositive(fixedLiteral(variable)) ? 1 : 0;
            if (fixers[variable] != NONE) simplex.setBounds(variable, value, value);
        }
    }

    /** A ray that relies on the bounds, with the rows that cancel the fixed variables in their place. */
    Ray complete(Ray ray) {
        double[] against = new double[fixers.length];
        SparseVector whole = new SparseVector();
        for (int i = 0; i < ray.rows().length; i++) {
            Inequality row = rows.get(ray.rows()[i]);
            whole.add(ray.rows()[i], ray.factors()[i]);
            for (int j = 0; j < row.size(); j++) {
                int literal = row.literals()[j];
                double weight = ray.factors()[i] * (double) row.weights()[j];
                against[variable(literal)] += literal == fixedLiteral(variable(literal)) ? -weight : weight;
            }
        }
        for (int variable = 0; variable < fixers.length; variable++) {
            if (fixers[variable] != NONE && against[variable] > Inverse.TINY)
                whole.add(
                        fixers[variable],
                        against[variable] / (double) rows.get(fixers[variable]).degree());
        }
        return new Ray(Arrays.copyOf(whole.indices, whole.size), Arrays.copyOf(whole.values, whole.size));
    }
}
