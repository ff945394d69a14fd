package org.muster.cli.print;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.muster.Listing;

/** Writes the current set of a listing as a line of ids, with one store for each id and no allocation. */
public final class IdLines implements Output.LineWriter {
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int LONGEST_ID = 11;
    private static final int LENGTH_SHIFT = 56;

    private final Listing<Integer> listing;
    private final List<Integer> ids;
    private final byte[] prefix;
    private final byte[] suffix;
    private final char separator;

    /** By position: the separator and the digits in the low seven bytes, their number in the top one; 0 if too long. */
    private final long[] words;

    /** The first id follows the prefix directly if the separator is a comma. */
    IdLines(Listing<Integer> listing, List<Integer> ids, String prefix, char separator, String suffix) {
        this.listing = listing;
        this.ids = ids;
        this.prefix = prefix.getBytes(StandardCharsets.UTF_8);
        this.suffix = (suffix + "\n").getBytes(StandardCharsets.US_ASCII);
        this.separator = separator;
        words = new long[ids.size()];
        for (int position = 0; position < words.length && ids.get(position) < 1_000_000; position++) {
            long word = 0;
            long length = 1;
            for (int rest = ids.get(position); rest > 0; rest /= 10, length++) word = word << 8 | ('0' + rest % 10);
            words[position] = length << LENGTH_SHIFT | word << 8 | separator;
        }
    }

    public int room() {
        return prefix.length + LONGEST_ID * listing.size() + suffix.length + Long.BYTES;
    }

    @Override
    public int write(byte[] bytes, int offset) {
        int size = listing.size();
        // A comma before the first id is written over by the last byte of the prefix.
        int end = offset + prefix.length - (separator == ',' && size > 0 ? 1 : 0);
        for (int i = 0; i < size; i++) {
            long word = words[listing.position(i)];
            if (word == 0) end = writeLong(ids.get(listing.position(i)), bytes, end);
            WORD.set(bytes, end, word);
            end += (int) (word >>> LENGTH_SHIFT);
        }
        System.arraycopy(prefix, 0, bytes, offset, prefix.length);
        System.arraycopy(suffix, 0, bytes, end, suffix.length);
        return end + suffix.length;
    }

    private int writeLong(int id, byte[] bytes, int offset) {
        int end = offset + 1;
        for (int rest = id; rest > 0; rest /= 10) end++;
        bytes[offset] = (byte) separator;
        for (int rest = id, at = end; rest > 0; rest /= 10) bytes[--at] = (byte) ('0' + rest % 10);
        return end;
    }
}
