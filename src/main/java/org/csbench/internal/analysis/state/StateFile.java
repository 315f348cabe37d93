package org.csbench.internal.analysis.state;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.csbench.internal.analysis.Memory;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.core.Setup;
import org.csbench.internal.core.state.Envelope;
import org.csbench.internal.core.state.StateReader;
import org.csbench.internal.core.state.StateWriter;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Digests;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Sign;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.IoMessages;
import org.csbench.internal.io.Lock;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.reader.select.Observations;
import org.csbench.spi.State;
import org.jspecify.annotations.Nullable;

/**
 * A file that carries an analysis from one run to the next. Only a run that succeeds changes it.
 *
 * <p>Commands on regular files take turns, by a lock that lasts the whole run. A pipe may stay open for days, so its
 * command locks only to save, and fails if the state has changed meanwhile. Either way no input is lost unnoticed.
 */
public final class StateFile implements Memory, AutoCloseable {
    public final CountedIds ids;
    private final Path path;
    private final boolean allowsRepeat;
    private final Notes notes;
    private final byte @Nullable [] checksum;
    private final StateText text;
    private final Map<String, Supplier<String>> savers = new LinkedHashMap<>();
    private @Nullable Lock lock;
    private @Nullable RepeatGuard guard;

    public StateFile(Path path, boolean fromPipe, boolean allowsRepeat, Notes notes) {
        this.allowsRepeat = allowsRepeat;
        this.path = path;
        this.notes = notes;
        WholeFile.requireWritable(path);
        try {
            if (!fromPipe) {
                lock();
            }
            byte[] bytes = read();
            checksum = checksumOf(bytes);
            text = bytes == null ? StateText.empty() : StateText.parse(new String(bytes, StandardCharsets.UTF_8));
            ids = new CountedIds(text, path, notes);
        } catch (IOException | IllegalArgumentException failure) {
            close();
            throw refusal(failure instanceof IOException io ? IoMessages.cause(io) : failure.getMessage());
        }
    }

    /** The lock is beside the file that a link leads to, so that every name of a state shares it. */
    private void lock() throws IOException {
        if (lock == null) {
            Path real = Files.exists(path) ? path.toRealPath() : path;
            String digest =
                    Integer.toHexString(String.valueOf(real.getFileName()).hashCode());
            lock = Lock.acquire(real.resolveSibling(".csbench-" + digest + ".lock"), path, notes::note);
        }
    }

    private byte @Nullable [] read() throws IOException {
        // A data file given by mistake may be huge, so its start is looked at first.
        try (InputStream start = Files.newInputStream(path)) {
            if (!new String(start.readNBytes(64), StandardCharsets.UTF_8).contains(StateText.ENVELOPE.format())) {
                throw StateText.ENVELOPE.foreign();
            }
            return Files.readAllBytes(path);
        } catch (NoSuchFileException firstRun) {
            return null;
        }
    }

    private static byte @Nullable [] checksumOf(byte @Nullable [] bytes) {
        return bytes == null ? null : Digests.sha256().digest(bytes);
    }

    @Override
    public boolean has(String key) {
        return text.sequences().containsKey(key);
    }

    @Override
    public boolean isResumed() {
        return checksum != null;
    }

    @Override
    public RowSequence sequence(String key, Setup setup) {
        RowSequence sequence;
        try {
            sequence = checksum == null ? setup.start() : setup.resume(saved(key));
        } catch (IllegalArgumentException refused) {
            throw checksum == null ? refused : refusal(refused.getMessage());
        }
        savers.put(key, sequence::save);
        return sequence;
    }

    @Override
    public void follow(String key, Consumer<State> exchange) {
        try {
            if (checksum != null) {
                new StateReader(saved(key).lines().toList()).restore(exchange);
            }
        } catch (IllegalArgumentException damaged) {
            throw refusal(damaged.getMessage());
        }
        keep(key, exchange);
    }

    @Override
    public void followFromNow(String key, Consumer<State> exchange) {
        if (has(key)) {
            follow(key, exchange);
        } else {
            keep(key, exchange);
        }
    }

    private void keep(String key, Consumer<State> exchange) {
        savers.put(key, () -> String.join("\n", StateWriter.linesOf(exchange)));
    }

    private String saved(String key) {
        String saved = text.sequences().get(key);
        if (saved == null) {
            throw Envelope.damaged("it lacks '" + key + "'");
        }
        return saved;
    }

    @Override
    public void require(String key, String value) {
        String saved = text.settings().putIfAbsent(key, value);
        if (saved != null && !saved.equals(value)) {
            throw refusal("the state was saved with " + key + " " + Words.quote(saved) + ", not " + Words.quote(value));
        }
    }

    /** Records where the values come from. A state that has no such record takes this one. */
    public void requireSource(String key, String value) {
        String saved = text.settings().put(key, value);
        if (saved != null && !saved.equals(value)) {
            notes.doubt(
                    Sign.COLUMNS,
                    path + ": the state was saved with " + key + " " + Words.quote(saved) + ", not "
                            + Words.quote(value) + ", and would pool the two; start a new state");
        }
    }

    /** A state from before durations had a unit counted bare numbers, such as the ticks of a Parquet column. */
    public void requireUnit(boolean areSeconds) {
        if (isResumed()) {
            text.settings().putIfAbsent("values", "bare numbers");
        }
        requireSource("values", areSeconds ? "seconds" : "bare numbers");
    }

    @Override
    public @Nullable String setting(String key) {
        return text.settings().get(key);
    }

    /** Whether inputs have been counted without ids, and so can be known again only by their rows. */
    public boolean hasInputsWithoutIds() {
        return !text.inputs().isEmpty();
    }

    /** The same rows, checked against the inputs that were counted without ids. */
    public Observations guard(Observations rows, boolean haveIds) {
        if (!haveIds && !text.ids().isEmpty()) {
            throw refusal("the state was saved with --id, so give it again");
        }
        if (haveIds && !hasInputsWithoutIds()) {
            return rows;
        }
        if (haveIds) {
            notes.warn(
                    path
                            + " has counted inputs without --id, whose rows cannot be passed over by it; to be sure that none counts twice, start a new state");
        }
        RepeatGuard checked = new RepeatGuard(rows, allowsRepeat ? List.of() : text.inputs(), path.toString());
        guard = checked;
        return checked;
    }

    /** Saves the analysis, which has gone from one step to another. */
    public void save(long from, long to) {
        ids.report();
        if (to == from) {
            return;
        }
        if (guard != null) {
            guard.end();
            if (text.ids().isEmpty()) {
                text.inputs().add(guard.input());
            }
        }
        try {
            write();
        } catch (IOException failure) {
            throw new UncheckedIOException(path + ": the state was not saved", failure);
        } catch (OutOfMemoryError full) {
            text.sequences().clear();
            throw new IllegalStateException(
                    path
                            + ": the state was not saved: out of memory; give Java more, as in java -Xmx4g, and give this input again",
                    full);
        }
        notes.note("saved the state at t = " + to + " in " + path);
    }

    private void write() throws IOException {
        savers.forEach((key, saver) -> text.sequences().put(key, saver.get()));
        lock();
        if (!Arrays.equals(checksum, checksumOf(read()))) {
            throw new IOException("another command changed it meanwhile; give this input again");
        }
        try (WholeFile file = new WholeFile(path, !text.ids().isEmpty())) {
            file.stream().write(text.write().getBytes(StandardCharsets.UTF_8));
            file.commit();
        }
    }

    private BadInputException refusal(@Nullable String cause) {
        return new BadInputException(path + ": " + cause + "; the file is left as it is");
    }

    @Override
    public void close() {
        if (lock != null) {
            lock.close();
        }
    }
}
