package org.csbench.internal.io.yaml;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Spelling;
import org.csbench.internal.core.text.Words;

/** A piece of a YAML file. Each accessor refuses a node of another shape, naming the file and line. */
public sealed interface Node {
    String file();

    /** Counted from 1, or 0 for a node that no file holds. */
    int line();

    /** A value as it was typed. A key with nothing after it has the empty text. */
    record Scalar(String file, int line, String value) implements Node {}

    record Sequence(String file, int line, List<Node> children) implements Node {}

    record Mapping(String file, int line, List<Entry> children) implements Node {}

    record Entry(Scalar key, Node value) {}

    default BadInputException fault(String cause) {
        return line() == 0 ? new BadInputException(file() + ": " + cause) : BadInputException.at(file(), line(), cause);
    }

    default void refuseIf(boolean wrong, String cause) {
        if (wrong) {
            throw fault(cause);
        }
    }

    default String text(String what) {
        if (!(this instanceof Scalar scalar)) {
            throw fault(what + " must be a single value, but is a " + (this instanceof Sequence ? "list" : "mapping")
                    + "; put it in quotes if it holds ': ', '{' or '['");
        }
        refuseIf(scalar.value().isBlank(), what + " has no value");
        return scalar.value().strip();
    }

    /** The items of a list. Anything else counts as a list of one. */
    default List<Node> items() {
        return this instanceof Sequence sequence ? sequence.children() : List.of(this);
    }

    default List<Entry> entries(String what) {
        if (this instanceof Mapping mapping) {
            return mapping.children();
        }
        throw fault(what + " must be made of 'key: value' pairs");
    }

    /** The constant whose name, in lower case and with hyphens, is this node's text. */
    default <E extends Enum<E>> E choice(String what, E[] constants) {
        return choice(what, List.of(constants), Node::word);
    }

    default <T> T choice(String what, List<T> choices, Function<T, String> word) {
        String typed = text(what);
        List<String> words = choices.stream().map(word).toList();
        int index = words.indexOf(typed.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw fault("unknown " + what + " " + Words.quote(typed) + Spelling.hint(typed, words)
                    + " (the choices are " + String.join(", ", words) + ")");
        }
        return choices.get(index);
    }

    /** How files spell a constant. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
