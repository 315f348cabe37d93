package org.csbench.internal.reader;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** Inflates the members of a gzip file in turn. The library would join them too, but wait for each next one's start. */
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
            while ((count = in.read(target, offset, live ? 1 : length)) < 0
                    && !source.peek(1).isEmpty()) {
                in = new GzipCompressorInputStream(source);
            }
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
}
