package org.csbench.internal.io.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Bundled;
import org.csbench.internal.io.IoMessages;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds the tree from the parser's events, so that each limit is checked before the memory is spent. */
public final class YamlFile {
    private static final int MOST_BYTES = 1 << 20;
    private static final int DEEPEST = 20;
    private static final int MOST_ALIASES = 1_000;
    private static final int MOST_VALUES = 200_000;

    private record Anchored(Node node, int values) {}

    private final String file;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int aliases;
    private int values;
    private int line = 1;

    private YamlFile(String file, String text) {
        this.file = file;
        // One buffer for the whole text: the parser mishandles a surrogate pair that straddles two.
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(text.length() + 1).build();
        events = new Parse(settings).parseString(text).iterator();
    }

    public static Node read(Path path) {
        String file = path.toString();
        String text = decode(file, bytes(path));
        return parse(file, text);
    }

    public static boolean isNameOfOne(String word) {
        return word.matches("(?i).*\\.ya?ml");
    }

    public static Node bundled(String relative) {
        return parse(relative, Bundled.text(relative));
    }

    private static Node parse(String file, String text) {
        refuseNoBreakSpace(file, text);
        YamlFile reader = new YamlFile(file, text);
        try {
            return reader.document();
        } catch (MarkedYamlEngineException wrong) {
            int line = wrong.getProblemMark().map(YamlFile::lineOf).orElse(reader.line);
            String start = wrong.getContextMark()
                    .filter(mark -> lineOf(mark) != line)
                    .map(mark -> " (" + wrong.getContext() + " that starts at line " + lineOf(mark) + ")")
                    .orElse("");
            throw BadInputException.at(file, line, "not valid YAML: " + wrong.getProblem() + start);
        } catch (ReaderException wrong) {
            long line = 1
                    + text.codePoints()
                            .limit(wrong.getPosition())
                            .filter(c -> c == '\n')
                            .count();
            throw BadInputException.at(
                    file, line, String.format(Locale.ROOT, "YAML forbids the character U+%04X", wrong.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException wrong) {
            throw BadInputException.at(file, reader.line, "not valid YAML: " + wrong.getMessage());
        }
    }

    private static byte[] bytes(Path path) {
        if (Files.isDirectory(path)) {
            throw new BadInputException(path + ": is a directory, not a YAML file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new BadInputException(path + ": a YAML file may hold at most 1 MiB");
            }
            return bytes;

        } catch (IOException unreadable) {
            throw new BadInputException(path + ": " + IoMessages.cause(unreadable), unreadable);
        }
    }

    private static String decode(String file, byte[] bytes) {
        int first = bytes.length < 2 ? 1 : bytes[0] & 0xFF;
        int second = bytes.length < 2 ? 1 : bytes[1] & 0xFF;
        Charset charset = first == 0xFF || second == 0
                ? StandardCharsets.UTF_16LE
                : first == 0xFE || first == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            String text = charset.newDecoder().decode(buffer).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException wrong) {
            long line = 1
                    + IntStream.range(0, buffer.position())
                            .filter(i -> bytes[i] == '\n')
                            .count();
            throw BadInputException.at(file, line, "the text is not " + charset + "; save the file as UTF-8");
        }
    }

    /** Text pasted from a web page has these where YAML needs a space, and the parser would blame another line. */
    private static void refuseNoBreakSpace(String file, String text) {
        Matcher found = Pattern.compile("(?m)^ *+(?:[\\w-]++:|-)?\u00A0").matcher(text);
        if (found.find()) {
            long line = text.substring(0, found.end()).lines().count();
            throw BadInputException.at(file, line, "a no-break space (U+00A0) stands where YAML needs a plain space");
        }
    }

    private static int lineOf(Mark mark) {
        return mark.getLine() + 1;
    }

    private Node document() {
        Node root = null;
        while (events.hasNext()) {
            Event event = next();
            if (event instanceof NodeEvent) {
                Node node = node(event, 1);
                if (node instanceof Node.Scalar scalar && scalar.value().isEmpty()) {
                    continue;
                }
                if (root != null) {
                    throw node.fault("a second YAML document starts here; give each experiment its own file");
                }
                root = node;
            }
        }
        if (root == null) {
            throw BadInputException.at(file, 1, "the file is empty");
        }
        return root;
    }

    private Event next() {
        Event event = events.next();
        line = event.getStartMark().map(YamlFile::lineOf).orElse(line);
        return event;
    }

    private Node node(Event event, int depth) {
        if (event instanceof AliasEvent alias) {
            return recall(alias.getAlias().getValue());
        }
        require(depth <= DEEPEST, "YAML may be nested at most " + DEEPEST + " levels deep");
        int before = values;
        count(1);
        Optional<String> tag =
                event instanceof ScalarEvent scalar ? scalar.getTag() : ((CollectionStartEvent) event).getTag();
        require(
                tag.isEmpty() || tag.get().matches("tag:yaml\\.org,2002:(str|int|float|seq|map)"),
                "YAML tags are not supported");
        Node node = event instanceof ScalarEvent scalar
                ? new Node.Scalar(file, line, scalar.getValue())
                : event instanceof MappingStartEvent ? mapping(depth) : sequence(depth);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(name -> anchors.put(name.getValue(), new Anchored(node, values - before)));
        return node;
    }

    private Node recall(String name) {
        aliases++;
        require(aliases <= MOST_ALIASES, "a file may use at most " + MOST_ALIASES + " aliases");
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw BadInputException.at(file, line, "the alias " + Words.quote(name) + " names no finished anchor");
        }
        count(anchored.values());
        return anchored.node();
    }

    private Node sequence(int depth) {
        int start = line;
        List<Node> items = new ArrayList<>();
        for (Event event = next(); !(event instanceof CollectionEndEvent); event = next()) {
            items.add(node(event, depth + 1));
        }
        return new Node.Sequence(file, start, items);
    }

    private Node mapping(int depth) {
        int start = line;
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        for (Event event = next(); !(event instanceof CollectionEndEvent); event = next()) {
            Node typed = node(event, depth + 1);
            Node.Scalar key = new Node.Scalar(file, typed.line(), typed.text("a key"));
            if (key.value().equals("<<")) {
                throw key.fault(
                        "YAML merge keys (<<) are not supported; write the keys out, or share lists through 'sets' and 'include'");
            }
            Node.Entry earlier = entries.put(key.value(), new Node.Entry(key, node(next(), depth + 1)));
            if (earlier != null) {
                throw key.fault("duplicate key " + Words.quote(key.value()) + ", first given at line "
                        + earlier.key().line());
            }
        }
        return new Node.Mapping(file, start, List.copyOf(entries.values()));
    }

    private void count(int more) {
        values += more;
        require(values <= MOST_VALUES, "a file may hold at most " + MOST_VALUES + " values, with its aliases expanded");
    }

    private void require(boolean holds, String cause) {
        if (!holds) {
            throw BadInputException.at(file, line, cause);
        }
    }
}
