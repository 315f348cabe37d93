package org.csbench.internal.reader;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.TeeInputStream;
import org.jspecify.annotations.Nullable;

/** Lets a pipe be opened twice. What the first reader takes waits in a temporary file for the second. */
public final class Replay implements Source.Opener {
    private final Source pipe;
    private InputStream rest = new ByteArrayInputStream(new byte[0]);
    private @Nullable FileChannel copy;

    private Replay(Source pipe) {
        this.pipe = pipe;
    }

    public static Source twice(Source source) {
        return source.file() == null ? new Source(source.name(), new Replay(source), null) : source;
    }

    @Override
    public InputStream open() throws IOException {
        if (copy != null) {
            return new SequenceInputStream(Channels.newInputStream(copy.position(0)), rest);
        }
        rest = pipe.opener().open();
        copy = FileChannel.open(
                Files.createTempFile("csbench", ".input"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);

        // The second reader carries on from where the first leaves off, and closes the pipe.
        return new TeeInputStream(CloseShieldInputStream.wrap(rest), Channels.newOutputStream(copy));
    }
}
