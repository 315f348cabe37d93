package org.csbench.internal.plot;

import java.util.List;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.text.Words;

/**
 * How a method is drawn.
 *
 * @param colour as {@code #RRGGBB}
 */
public record Style(String colour, Dash dash) {
    /** The pattern of a line. */
    public enum Dash {
        SOLID,
        DASHED,
        LONG_DASHED,
        DASH_DOT,
        DOTTED
    }

    public Style {
        if (!colour.matches("#[0-9A-Fa-f]{6}")) {
            throw new IllegalArgumentException("a colour is written like \"#0072B2\", but is " + Words.quote(colour));
        }
    }

    public static Style read(Node node) {
        Fields fields = new Fields(node, "a style", List.of("colour", "dash"));
        Node colour = fields.required("colour");
        Dash dash = fields.optional("dash")
                .map(word -> word.choice("dash", Dash.values()))
                .orElse(Dash.SOLID);
        try {
            return new Style(colour.text("the colour, which needs quotes around its '#',"), dash);
        } catch (IllegalArgumentException wrong) {
            throw colour.fault(String.valueOf(wrong.getMessage()));
        }
    }

    /** The lengths of its dashes and gaps, in points. */
    public List<Float> dashes() {
        return switch (dash) {
            case SOLID -> List.of();
            case DASHED -> List.of(4f, 2f);
            case LONG_DASHED -> List.of(8f, 2.5f);
            case DASH_DOT -> List.of(6f, 1.8f, 1.3f, 1.8f);
            case DOTTED -> List.of(1.3f, 1.7f);
        };
    }
}
