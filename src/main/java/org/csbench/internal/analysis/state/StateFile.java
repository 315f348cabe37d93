package org.csbench.internal.analysis.state;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.csbench.ConfidenceSequence;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Intervals;
import org.csbench.internal.io.IoMessages;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.reader.Observations;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Notes;
import org.csbench.internal.text.Words;
import org.csbench.spi.Feature;
import org.jspecify.annotations.Nullable;

/** A file that carries {@code interval}'s sequences from one run to the next. Only a run that succeeds changes it. */
public final class StateFile {
    private final Path path;
    private final boolean allowsRepeat;
    private final byte @Nullable [] original;
    private final StateText saved;
    private @Nullable RepeatGuard guard;

    public StateFile(Path path, List<ChosenMethod> methods, boolean allowsRepeat) {
        this.path = path;
        this.allowsRepeat = allowsRepeat;
        for (ChosenMethod method : methods) {
            if (!method.info().has(Feature.STATE)) {
                throw new BadInputException(method.name() + " cannot save its state, so it cannot run with --state");
            }
        }
        WholeFile.requireWritable(path);
        try {
            original = read();
            saved = original == null
                    ? new StateText(List.of(), Map.of())
                    : StateText.parse(new String(original, StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw refusal(IoMessages.cause(failure));
        } catch (IllegalArgumentException damaged) {
            throw refusal(damaged.getMessage());
        }
        List<String> wanted = methods.stream().map(ChosenMethod::name).toList();
        if (original != null && !saved.sequences().keySet().equals(Set.copyOf(wanted))) {
            throw refusal("the state was saved with method "
                    + Words.list(saved.sequences().keySet()) + ", not " + Words.list(wanted));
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

    /** The method's sequence as it was saved, or a new one on the first run. */
    public ConfidenceSequence resume(ChosenMethod method) {
        String text = saved.sequences().get(method.name());
        try {
            return method.start(builder -> text == null ? builder.build() : builder.resume(text));
        } catch (IllegalArgumentException refused) {
            throw text == null ? refused : refusal(refused.getMessage());
        }
    }

    /** The same rows, checked against the inputs that the state has counted. */
    public Observations guard(Observations rows, Notes notes) {
        guard = new RepeatGuard(rows, allowsRepeat ? Set.of() : Set.copyOf(saved.inputs()), path.toString(), notes);
        return guard;
    }

    public void save(Intervals intervals, Notes notes) {
        if (guard == null || guard.mark().values() == 0) {
            return;
        }
        // A stop rule can end an input before its mark is distinctive.
        guard.refuseIfKnown();
        List<InputMark> inputs = new ArrayList<>(saved.inputs());
        inputs.add(guard.mark());
        Map<String, String> sequences = new LinkedHashMap<>();
        intervals
                .streams()
                .forEach(track ->
                        sequences.put(track.method().name(), track.sequence().save()));
        String text = new StateText(inputs, sequences).write();
        try (WholeFile file = new WholeFile(path)) {
            file.stream().write(text.getBytes(StandardCharsets.UTF_8));
            if (!Arrays.equals(original, read())) {
                throw new IOException("another command changed it meanwhile; give this input again");
            }
            file.commit();
        } catch (IOException failure) {
            throw new UncheckedIOException(path + ": the state was not saved", failure);
        }
        notes.note("saved the state at t = " + intervals.count() + " in " + path);
    }

    private BadInputException refusal(@Nullable String cause) {
        return new BadInputException(path + ": " + cause + "; the file is left as it is");
    }
}
