package org.csbench.internal.analysis.picture;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.output.Trace;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.output.plot.Palette;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Style;

/** The figure of an analysis, drawn from a {@link Trace} that is filled as the rows pass. */
public abstract class Picture {
    private static final int PANEL_WIDTH = 380;
    private static final int PANEL_HEIGHT = 270;

    final Trace trace;

    Picture(Trace trace) {
        this.trace = trace;
    }

    /** Fails now, rather than after a stream that cannot be read again. */
    public static void requireWritable(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (Figure.FORMATS.stream().noneMatch(format -> name.endsWith("." + format))) {
            throw new BadInputException(file + ": the name for --plot must end in .png, .svg or .pdf");
        }
        WholeFile.requireWritable(file);
    }

    /** Each is one row of the figure, with its own legend. */
    abstract List<List<Panel>> rows();

    public Trace trace() {
        return trace;
    }

    public void write(Path file, double delta) {
        figure("δ = " + Numbers.typed(delta)).write(file);
    }

    Figure figure(String caption) {
        return new Figure(rows(), caption, PANEL_WIDTH, PANEL_HEIGHT);
    }

    static IntFunction<Style> styles(List<ChosenMethod> methods) {
        List<String> names = methods.stream().map(ChosenMethod::name).toList();
        Map<String, Style> styles = Palette.of(names, Map.of());
        return index -> styles.getOrDefault(names.get(index), Palette.numbered(index));
    }
}
