package org.csbench.internal.cli.common;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** Makes a failed write end the command. A {@link java.io.PrintWriter} would swallow it, and lose the results. */
public final class StandardOutput extends OutputStream {
    private final OutputStream target;

    public StandardOutput(OutputStream target) {
        this.target = target;
    }

    public static final class WriteFailure extends RuntimeException {
        private static final long serialVersionUID = 1;

        WriteFailure(IOException cause) {
            super("cannot write to standard output: " + cause.getMessage(), cause);
        }

        /** Whether the next command of a pipeline has read all that it wants. Java gives no error number to test. */
        public boolean readerLeft() {
            return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
        }
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            target.write(bytes, offset, length);
            target.flush();
        } catch (IOException failure) {
            throw new WriteFailure(failure);
        }
    }
}
