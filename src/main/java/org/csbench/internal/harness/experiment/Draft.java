package org.csbench.internal.harness.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.csbench.internal.io.yaml.Node;

/** An experiment that a command puts together. It is checked as a file would be. Immutable. */
public record Draft(String command, Map<String, Node> keys) {
    public Draft(String command) {
        this(command, Map.of());
    }

    /** Sets a key to a value, a list of them, or a piece of a file. */
    public Draft with(String key, Object value) {
        Map<String, Node> more = new HashMap<>(keys);
        more.put(key, node(value));
        return new Draft(command, more);
    }

    public Draft without(Predicate<String> unwanted) {
        Map<String, Node> fewer = new HashMap<>(keys);
        fewer.keySet().removeIf(unwanted);
        return new Draft(command, fewer);
    }

    private Node node(Object value) {
        if (value instanceof Collection<?> items) {
            return new Node.Sequence(command, 0, items.stream().map(this::node).toList());
        }
        return value instanceof Node node ? node : new Node.Scalar(command, 0, value.toString());
    }

    public Study read(Registry registry) {
        List<Node.Entry> entries = new ArrayList<>();
        keys.forEach(
                (key, value) -> entries.add(new Node.Entry(new Node.Scalar(value.file(), value.line(), key), value)));
        return ExperimentFile.read(
                Path.of(command), Study.DRAFT, new Node.Mapping(command, 0, entries), registry, note -> {});
    }
}
