package org.muster.cli;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.SingleXZInputStream;

/** The content of gzip, xz or bzip2 archives, which may have been joined with cat, and padded with zeros. */
final class Archive extends InputStream {
    /** Formulas pack about tenfold. Beyond the grace, an archive that expands more than this is refused. */
    private static final long MOST_EXPANSION = 200;

    private static final long EXPANSION_GRACE = 64L << 20;
    private static final int MOST_XZ_KIBIBYTES = 1 << 20;

    private final String kind;
    private final InputStream packed;
    private final Counted taken;
    private @Nullable InputStream member;
    private long unpacked;

    /** Counts the bytes that are read in blocks. */
    private static final class Counted extends FilterInputStream {
        long count;

        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = in.read(bytes, offset, length);
            count += Math.max(read, 0);
            return read;
        }

        /** Asking a pipe that was opened as a file would fail. */
        @Override
        public int available() {
            return 0;
        }
    }

    private Archive(String kind, InputStream packed, Counted taken) {
        this.taken = taken;
        this.kind = kind;
        this.packed = packed;
    }

    /** The stream, unpacked if its first bytes say so. */
    static InputStream unpacking(InputStream raw) throws IOException {
        Counted taken = new Counted(raw);
        InputStream in = new BufferedInputStream(taken);
        in.mark(8);
        String magic = new String(in.readNBytes(6), StandardCharsets.ISO_8859_1);
        in.reset();
        if (magic.startsWith("\u001f\u008b")) return new Archive("gzip", in, taken);
        if (magic.startsWith("\u00fd7zXZ")) return new Archive("xz", in, taken);
        if (magic.startsWith("BZh")) return new Archive("bzip2", in, taken);
        if (magic.startsWith("PK\u0003\u0004") || magic.startsWith("(\u00b5/\u00fd")) {
            throw new IOException("this is a " + (magic.startsWith("PK") ? "zip" : "zstd")
                    + " archive; unpack it, or use gzip, xz or bzip2");
        }
        return in;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read;
        try {
            read = readMembers(bytes, offset, length);
        } catch (IOException | RuntimeException e) {
            String cause = e instanceof EOFException ? "cut short" : "cut short or damaged (" + e.getMessage() + ")";
            throw new IOException("the " + kind + " archive is " + cause, e);
        }
        unpacked += Math.max(read, 0);
        if (unpacked > EXPANSION_GRACE + MOST_EXPANSION * taken.count) {
            throw new IOException("the " + kind + " archive expands more than " + MOST_EXPANSION
                    + " times, which is the limit; if it is sound, unpack it first");
        }
        return read;
    }

    private int readMembers(byte[] bytes, int offset, int length) throws IOException {
        while (member != null || skipPadding()) {
            if (member == null) member = openMember();
            int read = member.read(bytes, offset, length);
            if (read >= 0) return read;
            member = null;
        }
        return -1;
    }

    /** Returns whether anything follows. */
    private boolean skipPadding() throws IOException {
        int next;
        do {
            packed.mark(1);
            next = packed.read();
        } while (next == 0);
        packed.reset();
        return next > 0;
    }

    /** Each leaves the input just after its member. */
    private InputStream openMember() throws IOException {
        return switch (kind) {
            case "gzip" -> new GzipCompressorInputStream(packed);
            case "xz" -> new SingleXZInputStream(packed, MOST_XZ_KIBIBYTES);
            default -> new BZip2CompressorInputStream(packed);
        };
    }
}
