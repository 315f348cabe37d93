package org.csbench.internal.cli.common;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/** The streams that a command was started with. */
public interface Terminal {
    InputStream standardInput();

    /** For bulk output, which a {@link PrintWriter} would slow. */
    OutputStream standardOutput();

    PrintWriter standardError();
}
