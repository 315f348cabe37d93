package org.csbench.internal.io.yaml;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.stream.Streams;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Bundled;
import org.csbench.internal.io.IoMessages;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.YamlUnicodeReader;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Reads a YAML file into {@link Node}s, within limits that keep a file of aliases from filling the memory. */
public final class YamlFile {
    private static final int MOST_BYTES = 1 << 20;
    private static final int DEEPEST = 20;
    private static final int MOST_ALIASES = 1_000;
    private static final int MOST_VALUES = 200_000;

    /** Text pasted from a web page has these where YAML needs a space, and the parser would blame another line. */
    private static final Pattern NO_BREAK_SPACE = Pattern.compile("(?m)^ *+(?:[\\w-]++:|-)?\u00A0");

    private final String file;
    private int values;

    private YamlFile(String file) {
        this.file = file;
    }

    public static Node read(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            refuseIf(bytes.length > MOST_BYTES, path + ": a YAML file may hold at most 1 MiB");
            return new YamlFile(path.toString())
                    .parse(IOUtils.toString(new YamlUnicodeReader(new ByteArrayInputStream(bytes))));
        } catch (CharacterCodingException otherEncoding) {
            throw new BadInputException(path + ": the text is not Unicode; save the file as UTF-8", otherEncoding);
        } catch (IOException unreadable) {
            throw new BadInputException(path + ": " + IoMessages.cause(unreadable), unreadable);
        }
    }

    public static boolean isNameOfOne(String word) {
        return word.matches("(?i).*\\.ya?ml");
    }

    public static Node bundled(String relative) {
        return new YamlFile(relative).parse(Bundled.text(relative));
    }

    private Node parse(String text) {
        Matcher space = NO_BREAK_SPACE.matcher(text);
        if (space.find()) {
            throw fault(
                    text.substring(0, space.end()).lines().count(),
                    "a no-break space (U+00A0) stands where YAML needs a plain space");
        }
        List<Node> documents = compose(text).stream()
                .map(root -> convert(root, 1))
                .filter(root ->
                        !(root instanceof Node.Scalar scalar && scalar.value().isEmpty()))
                .toList();
        if (documents.size() > 1) {
            throw documents.get(1).fault("a second YAML document starts here; give each experiment its own file");
        }
        return documents.stream().findFirst().orElseThrow(() -> fault(1, "the file is empty"));
    }

    private List<org.snakeyaml.engine.v2.nodes.Node> compose(String text) {
        // One buffer for the whole text: the parser mishandles a surrogate pair that straddles two.
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(text.length() + 1)
                .setSchema(new FailsafeSchema())
                .setAllowNonScalarKeys(true)
                .setMaxAliasesForCollections(MOST_ALIASES + 1)
                .build();
        try {
            // The tree is built whole and by recursion, so its size and depth are checked beforehand.
            int depth = 0;
            int nodes = 0;
            int aliases = 0;
            for (Event event : new Parse(settings).parseString(text)) {
                depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
                requireWithinLimits(lineOf(event.getStartMark()), depth, event instanceof NodeEvent ? ++nodes : nodes);
                if (event instanceof AliasEvent && ++aliases > MOST_ALIASES) {
                    throw fault(lineOf(event.getStartMark()), "a file may use at most " + MOST_ALIASES + " aliases");
                }
            }
            return Streams.of(new Compose(settings).composeAllFromString(text)).toList();
        } catch (MarkedYamlEngineException wrong) {
            int line = lineOf(wrong.getProblemMark());
            int start = lineOf(wrong.getContextMark().or(wrong::getProblemMark));
            throw fault(
                    line,
                    "not valid YAML: " + wrong.getProblem()
                            + (start == line ? "" : " (" + wrong.getContext() + " that starts at line " + start + ")"));
        } catch (ReaderException wrong) {
            String before = text.substring(0, text.offsetByCodePoints(0, wrong.getPosition()));
            throw fault(
                    StringUtils.countMatches(before, '\n') + 1,
                    "YAML forbids the character U+%04X".formatted(wrong.getCodePoint())
                            + (wrong.getCodePoint() == 0 ? "; save the file as UTF-8" : ""));
        } catch (YamlEngineException | IllegalArgumentException wrong) {
            throw fault(1, "not valid YAML: " + wrong.getMessage());
        }
    }

    private void requireWithinLimits(int line, int depth, int count) {
        if (depth > DEEPEST) {
            throw fault(line, "YAML may be nested at most " + DEEPEST + " levels deep");
        }
        if (count > MOST_VALUES) {
            throw fault(line, "a file may hold at most " + MOST_VALUES + " values, with its aliases expanded");
        }
    }

    private Node convert(org.snakeyaml.engine.v2.nodes.Node node, int depth) {
        int line = lineOf(node.getStartMark());
        requireWithinLimits(line, depth, ++values);
        if (!node.getTag().getValue().matches("tag:yaml\\.org,2002:(str|int|float|null|seq|map)")) {
            throw fault(line, "YAML tags are not supported");
        }
        if (node instanceof SequenceNode list) {
            Stream<Node> items = list.getValue().stream().map(item -> convert(item, depth + 1));
            return new Node.Sequence(file, line, items.toList());
        }
        return node instanceof MappingNode mapping
                ? new Node.Mapping(file, line, entries(mapping, depth + 1))
                : new Node.Scalar(file, line, ((ScalarNode) node).getValue());
    }

    private List<Node.Entry> entries(MappingNode mapping, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        for (NodeTuple pair : mapping.getValue()) {
            Node typed = convert(pair.getKeyNode(), depth);
            Node.Scalar key = new Node.Scalar(file, typed.line(), typed.text("a key"));
            if (key.value().equals("<<")) {
                throw key.fault(
                        "YAML merge keys (<<) are not supported; write the keys out, or share lists through 'sets' and 'include'");
            }
            Node.Entry earlier = entries.put(key.value(), new Node.Entry(key, convert(pair.getValueNode(), depth)));
            if (earlier != null) {
                throw key.fault("duplicate key " + Words.quote(key.value()) + ", first given at line "
                        + earlier.key().line());
            }
        }
        return List.copyOf(entries.values());
    }

    private static int lineOf(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0) + 1;
    }

    private BadInputException fault(long line, String cause) {
        return BadInputException.at(file, line, cause);
    }
}
