package org.csbench.internal.io.yaml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.csbench.internal.core.text.Spelling;
import org.csbench.internal.core.text.Words;

/** A mapping whose keys are known in advance. */
public final class Fields {
    private final Node node;
    private final String what;
    private final Map<String, Node.Entry> byKey = new HashMap<>();

    public Fields(Node node, String what, List<String> known) {
        this.node = node;
        this.what = what;
        for (Node.Entry entry : node.entries(what)) {
            String key = entry.key().value();
            if (!known.contains(key)) {
                throw entry.key().fault("unknown key " + Words.quote(key) + " in " + what + Spelling.hint(key, known));
            }
            byKey.put(key, entry);
        }
    }

    /** A copy in which some keys have another mapping's values, where that has any. */
    public Fields overriddenBy(Fields other, List<String> keys) {
        Fields copy = new Fields(node, what, List.copyOf(byKey.keySet()));
        keys.stream().filter(other.byKey::containsKey).forEach(key -> copy.byKey.put(key, other.byKey.get(key)));
        return copy;
    }

    public Optional<Node> optional(String key) {
        return Optional.ofNullable(byKey.get(key)).map(Node.Entry::value);
    }

    public Node required(String key) {
        return optional(key).orElseThrow(() -> node.fault(what + " needs the key '" + key + "'"));
    }

    public <T> T read(String key, Function<Node, T> reader, T otherwise) {
        return optional(key).map(reader).orElse(otherwise);
    }

    /** The items of a list, or none if the key is absent. */
    public List<Node> some(String key, int most) {
        return read(key, node -> Values.some(node, key, most), List.of());
    }

    public long whole(String key, long greatest, long otherwise) {
        return read(key, node -> Values.whole(node, key, greatest), otherwise);
    }

    public double positive(String key, double otherwise) {
        return read(key, node -> Values.positive(node, key, Double.POSITIVE_INFINITY), otherwise);
    }

    public String text(String key) {
        return required(key).text(key);
    }

    public String text(String key, String otherwise) {
        return byKey.containsKey(key) ? text(key) : otherwise;
    }

    /** False if the key is absent. */
    public boolean flag(String key) {
        return byKey.containsKey(key) && required(key).choice(key, List.of(true, false), String::valueOf);
    }

    public <E extends Enum<E>> E choice(String key, E otherwise) {
        return read(key, node -> node.choice(key, otherwise.getDeclaringClass().getEnumConstants()), otherwise);
    }

    /** The entries of a mapping, or none if the key is absent. */
    public List<Node.Entry> entries(String key) {
        return byKey.containsKey(key) ? required(key).entries(key) : List.of();
    }

    /** Refuses a key that would have no effect. */
    public void forbid(String key, String reason) {
        Node.Entry entry = byKey.get(key);
        if (entry != null) {
            throw entry.key().fault("'" + key + "' " + reason);
        }
    }
}
