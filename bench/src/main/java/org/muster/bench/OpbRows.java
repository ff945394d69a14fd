package org.muster.bench;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The constraints of a plain OPB file, for peers that must not pay for starting our reader. A row's id is its place from 1. */
record OpbRows(int variables, List<Row> rows) {
    private static final Pattern TERM = Pattern.compile("\\G\\s*([-+]?\\d+)[\\s*]*(~?)([A-Za-z_]\\w*)");
    private static final Pattern COMPARISON = Pattern.compile("\\s*(>=|<=|=)\\s*([-+]?\\d+)\\s*");

    /** Weights by variable, from 1. */
    record Row(Map<Integer, BigInteger> weights, String relation, BigInteger bound) {
        /** 1 for "at least", -1 for "at most", and both for an equation. */
        List<Integer> signs() {
            return relation.equals("=") ? List.of(1, -1) : List.of(relation.equals(">=") ? 1 : -1);
        }
    }

    static OpbRows read(Path file) throws IOException {
        String text = Files.readString(file)
                .lines()
                .filter(line -> !line.startsWith("*"))
                .collect(Collectors.joining(" "));
        Map<String, Integer> numbers = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        for (String part : text.split(";", -1)) {
            String statement = part.strip();
            if (statement.isEmpty() || statement.startsWith("min:")) continue;
            rows.add(row(statement.startsWith("@") ? statement.substring(statement.indexOf(' ')) : statement, numbers));
        }
        return new OpbRows(numbers.size(), rows);
    }

    private static Row row(String statement, Map<String, Integer> numbers) {
        Map<Integer, BigInteger> weights = new LinkedHashMap<>();
        BigInteger constant = BigInteger.ZERO;
        int end = 0;
        for (Matcher term = TERM.matcher(statement); term.find(); end = term.end()) {
            BigInteger weight = new BigInteger(term.group(1));
            boolean isNegated = !term.group(2).isEmpty();
            if (isNegated) constant = constant.add(weight);
            int variable = numbers.computeIfAbsent(term.group(3), name -> numbers.size() + 1);
            weights.merge(variable, isNegated ? weight.negate() : weight, BigInteger::add);
        }
        Matcher comparison = COMPARISON.matcher(statement.substring(end));
        if (!comparison.matches()) throw new IllegalArgumentException("the peers cannot read '" + statement + "'");
        return new Row(weights, comparison.group(1), new BigInteger(comparison.group(2)).subtract(constant));
    }
}
