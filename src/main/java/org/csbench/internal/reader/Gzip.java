package org.csbench.internal.reader;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** Inflates the members of a gzip file in turn, and fails at anything else but zeros at the very end. */
final class Gzip extends FilterInputStream {
    private final Bytes source;
    private final boolean live;

    Gzip(Bytes source, boolean live) {
        super(InputStream.nullInputStream());
        this.source = source;
        this.live = live;
    }

    /** The library waits until it has all that it is asked for, so a live pipe is asked byte by byte, up to a line's end. */
    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        try {
            int count;
            do {
                count = in.read(target, offset, live ? 1 : length);
            } while (count < 0 && startMember());
            while (live
                    && count > 0
                    && count < length
                    && target[offset + count - 1] != '\n'
                    && in.read(target, offset + count, 1) > 0) {
                count++;
            }
            return count;
        } catch (IOException failure) {
            String cause = Objects.requireNonNullElse(failure.getMessage(), "it is cut short");
            throw new IOException("the gzip file is damaged: " + cause, failure);
        }
    }

    private boolean startMember() throws IOException {
        boolean padded = false;
        for (; source.peek(1).equals("00"); padded = true) {
            source.skipNBytes(1);
        }
        if (source.peek(1).isEmpty()) {
            return false;
        }
        if (padded) {
            throw new IOException("other bytes follow its compressed data");
        }
        in = new GzipCompressorInputStream(source);
        return true;
    }
}
