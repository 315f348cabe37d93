package org.csbench.internal.external;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * The Python process that started this one, at the other end of standard input and output. Both ends ship in one wheel,
 * so this format has no version.
 *
 * <p>A message is its number of words and of arrays, then the length of each, all as big-endian ints. The words follow
 * in UTF-8, and the arrays as {@link Doubles}.
 */
public final class Caller {
    private static final int BUFFER = 1 << 16;

    /** The names of the functions that came with the call in progress. A command has none. */
    private static volatile List<String> functions = List.of();

    private static volatile String callId = "";

    private Caller() {}

    /** The first word of one that is sent says what kind it is. */
    public record Message(List<String> words, List<double[]> arrays) {}

    /** The caller's function raised an exception. This is an error, so that no check takes it for a finding. */
    public static final class Abandoned extends Error {
        private static final long serialVersionUID = 1;
    }

    /** Apart, so that only a process with a caller opens them. */
    private static final class Pipes {
        static final DataInputStream IN =
                new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in), BUFFER));
        static final DataOutputStream OUT =
                new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), BUFFER));
    }

    static List<String> functions() {
        return functions;
    }

    /** Tells a call with functions from every other, of any process. */
    static String callId() {
        return callId;
    }

    public static void offers(List<String> names) {
        functions = names;
        callId = names.isEmpty() ? "" : UUID.randomUUID().toString();
    }

    public static synchronized Message receive() throws IOException {
        int words = Pipes.IN.readInt();
        int[] lengths = new int[words + Pipes.IN.readInt()];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = Pipes.IN.readInt();
        }
        Message message = new Message(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < words; i++) {
            message.words.add(new String(Pipes.IN.readNBytes(lengths[i]), StandardCharsets.UTF_8));
        }
        for (int i = words; i < lengths.length; i++) {
            double[] array = new double[lengths[i]];
            Doubles.read(Pipes.IN, array);
            message.arrays.add(array);
        }
        return message;
    }

    public static synchronized void send(String kind, Message message) throws IOException {
        List<byte[]> words = new ArrayList<>(List.of(kind.getBytes(StandardCharsets.UTF_8)));
        message.words.forEach(word -> words.add(word.getBytes(StandardCharsets.UTF_8)));
        Pipes.OUT.writeInt(words.size());
        Pipes.OUT.writeInt(message.arrays.size());
        for (byte[] word : words) {
            Pipes.OUT.writeInt(word.length);
        }
        for (double[] array : message.arrays) {
            Pipes.OUT.writeInt(array.length);
        }
        for (byte[] word : words) {
            Pipes.OUT.write(word);
        }
        for (double[] array : message.arrays) {
            Doubles.write(Pipes.OUT, array);
        }
        Pipes.OUT.flush();
    }

    /** Has one of its functions called. An answer with no words means that it raised an exception. */
    static synchronized Message ask(List<String> words, List<double[]> arrays) {
        try {
            send("ask", new Message(words, arrays));
            Message answer = receive();
            if (answer.words.isEmpty()) {
                throw new Abandoned();
            }
            return answer;
        } catch (IOException gone) {
            throw new UncheckedIOException(gone);
        } catch (OutOfMemoryError torn) {
            // The rest of the answer is unread, so no later message could be understood.
            System.err.println("out of memory; give Java more, as in CSBENCH_OPTS=-Xmx4g");
            Runtime.getRuntime().halt(1);
            throw torn;
        }
    }
}
