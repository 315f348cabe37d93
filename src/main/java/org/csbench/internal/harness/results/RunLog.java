package org.csbench.internal.harness.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Digests;
import org.csbench.internal.io.IoMessages;
import org.csbench.internal.io.RecordFile;
import org.csbench.internal.io.WholeFile;

/**
 * The finished runs of a result directory, in one file. A run is filed under a digest of all that decides its numbers
 * and under its seed, so it is found again wherever it moves in the experiment, and never once any of that changes.
 * The heading names the code, and other code starts the file anew. Memory holds eight bytes for each run.
 */
public final class RunLog implements AutoCloseable {
    public static final String FILE = "runs.log";

    /** How every log starts. Its format and the code's digest follow. */
    public static final String HEADING = "csbench runs ";

    private static final int FORMAT = 3;
    private static final byte PROCESSOR = 0;
    private static final byte FINISHED = 1;
    private static final byte FAILED = 2;
    private static final byte FORGOTTEN = 3;
    private static final int KEY_BYTES = 16;
    private static final int HEAD_BYTES = 1 + KEY_BYTES + Long.BYTES + Integer.BYTES;
    private static final long NANOS_BETWEEN_FORCES = 5_000_000_000L;

    private final Path path;
    private final Experiment experiment;
    private final RecordFile file;
    private final List<ByteBuffer> keys;
    private final long[] offsets;
    private final BitSet finished = new BitSet();
    private final List<String> processors = new ArrayList<>();
    private int format = FORMAT;
    private long damagedBytes;
    private long lastForced = System.nanoTime();

    private RunLog(Path path, Experiment experiment, RecordFile file) {
        this.path = path;
        this.experiment = experiment;
        this.file = file;
        keys = IntStream.range(0, experiment.cellCount())
                .mapToObj(cell -> key(experiment.cell(cell)))
                .toList();
        offsets = new long[experiment.runCount()];
    }

    /** Opens the log to add runs. The caller holds the directory's lock. */
    public static RunLog open(Path directory, Experiment experiment, String codeDigest, boolean fresh) {
        Path path = directory.resolve(FILE);
        try {
            RunLog log = new RunLog(path, experiment, new RecordFile(path, true));
            if (!fresh && log.load(codeDigest)) {
                log.file.cutDamage();
            } else {
                log.file.restart(log.heading(codeDigest));
            }
            return log;
        } catch (IOException failure) {
            throw WholeFile.failure(path, failure);
        }
    }

    /** Opens a log that exists, to read it alone. */
    public static RunLog read(Path directory, Experiment experiment, String codeDigest) {
        Path path = directory.resolve(FILE);
        try {
            RunLog log = new RunLog(path, experiment, new RecordFile(path, false));
            while (!log.load(codeDigest) && log.format > 1) {
                log.format--;
            }
            return log;
        } catch (IOException failure) {
            throw new BadInputException(path + ": " + IoMessages.cause(failure), failure);
        }
    }

    private ByteBuffer key(Combination cell) {
        List<Object> parts = new ArrayList<>(List.of(
                experiment.kind().toUpperCase(Locale.ROOT),
                cell.design().population(),
                experiment.at(),
                experiment.ruleLabels(),
                cell.distribution().fingerprint(),
                cell.design().text("delta"),
                cell.method().name(),
                cell.method().horizon(),
                cell.method().fingerprint()));
        // Stored shards are found by these keys, so a setting at its default must add nothing.
        parts.addAll(cell.design().describe(List.of("side", "plan")));
        if (!experiment.problem().equals(Experiment.MEAN)) {
            parts.add(experiment.problem());
        }
        return ByteBuffer.wrap(HexFormat.of().parseHex(Digests.of(parts)));
    }

    private String heading(String codeDigest) {
        return HEADING + format + " " + codeDigest + "\n";
    }

    private boolean load(String codeDigest) throws IOException {
        if (!file.heading().equals(heading(codeDigest))) {
            return false;
        }
        Map<ByteBuffer, Integer> cells = new HashMap<>();
        IntStream.range(0, keys.size()).forEach(cell -> cells.put(keys.get(cell), cell));
        damagedBytes = file.scan((record, offset) -> {
            byte type = record.get();
            if (type == PROCESSOR || type == FORGOTTEN) {
                take(type, UTF_8.decode(record).toString());
                return;
            }
            Integer cell = cells.get(record.slice(1, KEY_BYTES));
            int seed = experiment.seeds().indexOf(record.getLong(1 + KEY_BYTES));
            if (cell != null && seed >= 0) {
                index(experiment.run(cell, seed), offset, type);
            }
        });
        return true;
    }

    private void appendName(byte type, String name) throws IOException {
        byte[] bytes = name.getBytes(UTF_8);
        file.append(ByteBuffer.allocate(1 + bytes.length).put(type).put(bytes).array());
        take(type, name);
    }

    /** Acts on a record that names a processor, or a method whose runs so far are void. */
    private void take(byte type, String name) {
        if (type == PROCESSOR) {
            processors.add(name);
        } else if (experiment.methodNames().contains(name)) {
            List<String> methods = experiment.methodNames();
            for (int run = methods.indexOf(name); run < offsets.length; run += methods.size()) {
                index(run, 0, type);
            }
        }
    }

    /** Voids every stored run of a method, in this experiment or any other. */
    public synchronized void forget(String method) {
        IoMessages.attempt("cannot write " + path, () -> appendName(FORGOTTEN, method));
    }

    private void index(int run, long offset, byte type) {
        offsets[run] = offset;
        finished.set(run, type == FINISHED);
    }

    /** The bytes after the last sound record, which a crash or a failing disk left. */
    public long damagedBytes() {
        return damagedBytes;
    }

    /** Whether the run is stored and did not fail. */
    public synchronized boolean hasFinished(int run) {
        return finished.get(run);
    }

    /** Stores a run. It survives the end of this process at once, and a loss of power within seconds. */
    public synchronized void add(Run run) {
        IoMessages.attempt("cannot write " + path, () -> {
            if (!processors.contains(run.processor())) {
                appendName(PROCESSOR, run.processor());
            }
            byte type = run.hasFailed() ? FAILED : FINISHED;
            byte[] failure = run.failure().getBytes(UTF_8);
            ByteBuffer record = ByteBuffer.allocate(HEAD_BYTES + failure.length + Double.BYTES * run.values().length)
                    .put(type)
                    .put(keys.get(experiment.cellOf(run.number())).duplicate())
                    .putLong(experiment.seedOf(run.number()))
                    .putInt(processors.indexOf(run.processor()))
                    .put(failure);
            record.asDoubleBuffer().put(run.values());
            index(run.number(), file.append(record.array()), type);
            if (System.nanoTime() - lastForced > NANOS_BETWEEN_FORCES) {
                file.force();
                lastForced = System.nanoTime();
            }
        });
    }

    /** The run with this number, if it finished or failed. */
    public synchronized Optional<Run> get(int run) {
        if (offsets[run] == 0) {
            return Optional.empty();
        }
        try {
            ByteBuffer record = file.recordAt(offsets[run]).position(HEAD_BYTES);
            String processor = processors.get(record.getInt(HEAD_BYTES - Integer.BYTES));
            if (!finished.get(run)) {
                return Optional.of(
                        Run.failed(run, processor, UTF_8.decode(record).toString()));
            }
            double[] values = new double[record.remaining() / Double.BYTES];
            record.asDoubleBuffer().get(values);
            return Optional.of(Run.finished(run, processor, format == 1 ? toFormat2(run, values) : values));
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot read " + path, failure);
        }
    }

    /** Format 1 stored the endpoints, time and miss of each step of a widths run, but not the width and size. */
    private double[] toFormat2(int run, double[] values) {
        if (!experiment.kind().equals("widths")) {
            return values;
        }
        Combination cell = experiment.cellOfRun(run);
        DoubleBuffer longer = DoubleBuffer.allocate(values.length / 4 * 6);
        for (int i = 0; i < values.length; i += 4) {
            double size = cell.design()
                    .size(values[i], values[i + 1], cell.distribution().mean());
            longer.put(values, i, 4).put(values[i + 1] - values[i]).put(size);
        }
        return longer.array();
    }

    @Override
    public void close() {
        IoMessages.attempt("cannot write " + path, file::close);
    }
}
