package org.csbench.internal.external;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;

/** Arrays as they cross to and from another process: IEEE 754 doubles, little-endian, with nothing between. */
final class Doubles {
    /** As many as fill a pipe. */
    private static final int BLOCK = 8192;

    private Doubles() {}

    static void write(OutputStream out, double[] values) throws IOException {
        byte[] block = block(values);
        for (int done = 0; done < values.length; done += BLOCK) {
            int count = Math.min(BLOCK, values.length - done);
            doubles(block).put(values, done, count);
            out.write(block, 0, Double.BYTES * count);
        }
    }

    /** Fills the array. */
    static void read(InputStream in, double[] values) throws IOException {
        byte[] block = block(values);
        for (int done = 0; done < values.length; done += BLOCK) {
            int count = Math.min(BLOCK, values.length - done);
            if (in.readNBytes(block, 0, Double.BYTES * count) < Double.BYTES * count) {
                throw new EOFException("the input ended before " + values.length + " numbers");
            }
            doubles(block).get(values, done, count);
        }
    }

    private static byte[] block(double[] values) {
        return new byte[Double.BYTES * Math.min(BLOCK, values.length)];
    }

    private static DoubleBuffer doubles(byte[] block) {
        return ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    }
}
