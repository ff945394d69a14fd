package org.muster.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** One timed process: how many of its lines had come by when, and a sample of them. */
final class ProcessTrace {
    /** Reading every line of a fast tool would slow it, so later only one in each block is looked at. */
    private static final int READ_IN_FULL = 20_000;

    private static final long NEWLINES = 0x0A0A0A0A0A0A0A0AL;
    private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;
    private static final int SKIMMED_BLOCKS = 64;

    /** Seconds, and the lines so far. */
    final List<Plot.Point> points = new ArrayList<>();

    final List<String> sample = new ArrayList<>();
    long lines;
    double seconds;
    int exitCode;

    private final String marker;
    private final boolean allLinesCount;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private long blocks;

    private ProcessTrace(String marker, boolean allLinesCount) {
        this.marker = marker;
        this.allLinesCount = allLinesCount;
    }

    /** Counts the lines that start with the marker, until the process ends or is killed at the limit. */
    static ProcessTrace of(List<String> command, String marker, boolean allLinesCount, double limit)
            throws IOException, InterruptedException {
        ProcessTrace trace = new ProcessTrace(marker, allLinesCount);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        CompletableFuture<Void> killer = CompletableFuture.runAsync(
                () -> kill(process.toHandle()),
                CompletableFuture.delayedExecutor((long) (1000 * limit), TimeUnit.MILLISECONDS));
        byte[] block = new byte[1 << 16];
        try (InputStream in = process.getInputStream()) {
            for (int size = in.read(block); size >= 0; size = in.read(block))
                trace.take(block, size, (System.nanoTime() - start) / 1e9);
        }
        trace.exitCode = process.waitFor();
        trace.seconds = (System.nanoTime() - start) / 1e9;
        killer.cancel(false);
        if (trace.lines > 0) trace.points.add(new Plot.Point(trace.seconds, (double) trace.lines));
        return trace;
    }

    private static void kill(ProcessHandle process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    private void take(byte[] block, int size, double time) {
        if (allLinesCount && lines >= READ_IN_FULL) skim(block, size);
        else read(block, size);
        double known = points.isEmpty() ? 0 : points.get(points.size() - 1).y();
        if (lines > 1.1 * known) points.add(new Plot.Point(time, (double) lines));
    }

    private void read(byte[] block, int size) {
        for (int i = 0; i < size; i++) {
            if (block[i] != '\n') {
                line.write(block[i]);
                continue;
            }
            String text = line.toString(StandardCharsets.ISO_8859_1);
            if (text.startsWith(marker) && lines++ < READ_IN_FULL) sample.add(text);
            line.reset();
        }
    }

    /** Counts line ends eight bytes at a time. */
    private void skim(byte[] block, int size) {
        ByteBuffer words = ByteBuffer.wrap(block).order(ByteOrder.nativeOrder());
        int at = 0;
        for (; at + Long.BYTES <= size; at += Long.BYTES) {
            long word = words.getLong(at) ^ NEWLINES;
            lines += Long.bitCount(~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS));
        }
        for (; at < size; at++) lines += block[at] == '\n' ? 1 : 0;
        if (++blocks % SKIMMED_BLOCKS != 0) return;
        String[] pieces = new String(block, 0, size, StandardCharsets.ISO_8859_1).split("\n", 3);
        if (pieces.length == 3) sample.add(pieces[1]);
    }

    /** The numbers in a line. */
    static List<Integer> ids(String text) {
        List<Integer> ids = new ArrayList<>();
        int value = 0;
        for (int i = 0; i <= text.length(); i++) {
            int digit = i < text.length() ? Character.digit(text.charAt(i), 10) : -1;
            if (digit < 0 && value > 0) ids.add(value);
            value = digit < 0 ? 0 : 10 * value + digit;
        }
        return ids;
    }
}
