package org.csbench.internal.output.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;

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
        Dash dash = fields.choice("dash", Dash.SOLID);
        return Values.at(colour, () -> new Style(colour.text("the colour, which needs quotes around its '#',"), dash));
    }

    Color paint() {
        return Color.decode(colour);
    }

    BasicStroke stroke() {
        return new BasicStroke(
                1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, dash == Dash.SOLID ? null : dashes(), 0);
    }

    /** The lengths of its dashes and gaps, in points. */
    public float[] dashes() {
        return switch (dash) {
            case SOLID -> new float[0];
            case DASHED -> new float[] {4, 2};
            case LONG_DASHED -> new float[] {8, 2.5f};
            case DASH_DOT -> new float[] {6, 1.8f, 1.3f, 1.8f};
            case DOTTED -> new float[] {1.3f, 1.7f};
        };
    }
}
