package org.csbench.internal.reader;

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

/** Lets the start of a pipe be looked at. What a look takes waits in a temporary file for the next reader. */
final class Replay implements Source.Opener {
    private final Source.Opener pipe;
    private @Nullable InputStream rest;
    private @Nullable FileChannel copy;

    Replay(Source.Opener pipe) {
        this.pipe = pipe;
    }

    @Override
    public InputStream open() throws IOException {
        return copy == null ? rest() : new SequenceInputStream(Channels.newInputStream(copy.position(0)), rest());
    }

    /** It leaves the pipe and the copy open. */
    @Override
    public InputStream peek() throws IOException {
        if (copy == null) {
            copy = FileChannel.open(
                    Files.createTempFile("csbench", ".input"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        return new SequenceInputStream(
                CloseShieldInputStream.wrap(Channels.newInputStream(copy.position(0))),
                new TeeInputStream(CloseShieldInputStream.wrap(rest()), Channels.newOutputStream(copy)));
    }

    private InputStream rest() throws IOException {
        rest = rest == null ? pipe.open() : rest;
        return rest;
    }
}
