package org.muster.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Rows of text, as Markdown or CSV. */
final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    Table(String corner, Stream<String> columns) {
        add(corner, columns);
    }

    void add(String name, Stream<String> cells) {
        rows.add(Stream.concat(Stream.of(name), cells).toList());
    }

    static String decimal(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    static String whole(double value) {
        return String.format(Locale.ROOT, "%,.0f", value);
    }

    static double geometricMean(DoubleStream values) {
        return Math.exp(values.map(Math::log).average().orElse(Double.NaN));
    }

    static double median(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** A mean alone hides the losses. */
    static String spread(List<Double> ratios) {
        double[] sorted = ratios.stream().mapToDouble(ratio -> ratio).sorted().toArray();
        return "geometric mean " + decimal(geometricMean(DoubleStream.of(sorted))) + ", median "
                + decimal(median(sorted)) + ", least " + decimal(sorted[0]) + ", most "
                + decimal(sorted[sorted.length - 1]);
    }

    String markdown() {
        List<String> lines = new ArrayList<>(rows.stream()
                .map(row -> "| " + String.join(" | ", row) + " |\n")
                .toList());
        lines.add(1, "|---|" + "--:|".repeat(rows.get(0).size() - 1) + "\n");
        return String.join("", lines);
    }

    String csv() {
        return rows.stream()
                .map(row -> row.stream().map(Table::quoted).collect(Collectors.joining(",")) + "\n")
                .collect(Collectors.joining());
    }

    private static String quoted(String cell) {
        return cell.matches("[^,\"\n]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }
}
