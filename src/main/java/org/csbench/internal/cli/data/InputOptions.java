package org.csbench.internal.cli.data;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csbench.Interval;
import org.csbench.internal.analysis.units.Units;
import org.csbench.internal.cli.common.Converters;
import org.csbench.internal.cli.common.Terminal;
import org.csbench.internal.cli.common.Utf8Arguments;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.Source;
import org.csbench.internal.reader.cells.Columns.Condition;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.cells.ReadOptions.Folded;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The options that say which data to read, and how they are written. */
final class InputOptions {
    private static final Pattern CONDITION = Pattern.compile("(?s)([^=]*[^=!<>])(!?)=(?!=)(.*)");

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "CSV, TSV, JSON, JSON Lines, xlsx or Parquet, gzipped or not, or a directory of Parquet parts; - is standard input.")
    List<String> files;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description =
                    "The column, by name or by position from 1. Needed if there are several. In compare, A,B,C are several metrics.")
    String column = "";

    @Option(
            names = "--range",
            paramLabel = "LO,HI",
            description = "The least and greatest value possible, known before the data (default 0,1)."
                    + " HI may be inf, with --side lower.")
    Interval range = new Interval(0, 1);

    @Option(
            names = "--clip",
            description = "Clip values to the range, and count them. The mean is then of the clipped values.")
    boolean clip;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Keep only these rows; COLUMN!=VALUE leaves rows out. May be repeated.")
    private List<String> where = new ArrayList<>();

    @Option(
            names = "--map",
            paramLabel = "WORD=NUMBER",
            split = ",",
            description = "Read these words as numbers; WORD=NA is missing. A quantile also takes WORD=inf.")
    private List<String> words = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook (default: the first that has the columns).")
    @Nullable
    String sheet;

    @Option(
            names = "--header",
            paramLabel = "LINE",
            arity = "0..1",
            preprocessor = OptionalLine.class,
            description = "The table has a header, even if it looks like data; LINE says where.")
    private long header = ReadOptions.FIND_HEADER;

    @Option(names = "--no-header", description = "The table has no header.")
    private boolean noHeader;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where the numbers leave it open.")
    private ReadOptions.Decimal decimal = ReadOptions.Decimal.AUTO;

    @Option(
            names = "--percent",
            paramLabel = "fraction|number",
            description = "Whether 25%% is 0.25 or 25, where the range leaves it open.")
    private ReadOptions.Percent percent = ReadOptions.Percent.AUTO;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text's encoding, if it is not recognised.")
    private @Nullable Charset encoding;

    @Option(names = "--skip-missing", description = "Pass over rows with a missing value. This can bias the mean.")
    private boolean skipMissing;

    @Option(
            names = "--fill",
            paramLabel = "NUMBER",
            converter = Endless.class,
            description = "Take each missing value as this number.")
    private @Nullable Double fill;

    @Option(names = "--keep-totals", description = "Rows that look like a total or an average are data.")
    private boolean keepTotals;

    @Option(names = "--skip-hidden", description = "Leave out the rows that a workbook hides.")
    private boolean skipHidden;

    @Option(
            names = "--shuffle",
            paramLabel = "SEED",
            converter = Converters.Whole.class,
            description = "Read the whole file into memory and take its rows in a random order.")
    @Nullable
    Long shuffle;

    /** A command sets this as it is made. */
    ReadOptions.Purpose purpose = ReadOptions.Purpose.MEAN;

    /** A number, or inf with either sign. */
    static final class Endless implements ITypeConverter<Double> {
        @Override
        public Double convert(String word) {
            return word.strip().matches("(?i)[-+]?(inf|infinity|∞)")
                    ? word.contains("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY
                    : Converters.finite(word);
        }
    }

    /** Keeps a bare --header from taking the file's name for its line. */
    static final class OptionalLine implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            boolean attached = "=".equals(info.get("separator"));
            if (attached || (!args.isEmpty() && args.peek().matches("\\d+"))) {
                try {
                    option.setValue(Converters.count(args.pop()));
                } catch (TypeConversionException wrong) {
                    throw new ParameterException(
                            command.commandLine(), "Invalid value for option '--header': " + wrong.getMessage());
                }
            } else {
                option.setValue(ReadOptions.HAS_HEADER);
            }
            return true;
        }
    }

    /** Whether --range or --clip says more of the values than that they lie in [0,1]. */
    boolean setsBounds() {
        return clip || !range.equals(Options.UNIT);
    }

    List<Source> sources(Terminal terminal) {
        return files.stream()
                .map(file -> file.equals("-")
                        ? Source.of("standard input", terminal.standardInput())
                        : Source.of(file, Utf8Arguments.path(file)))
                .toList();
    }

    /** One condition for each column's kept values, and one for those that it leaves out. */
    List<Condition> filters() {
        Map<String, Condition> filters = new LinkedHashMap<>();
        for (String text : where) {
            Matcher parts = CONDITION.matcher(text);
            refuseIf(
                    !parts.matches(),
                    "--where " + Words.quote(text) + " is not of the form COLUMN=VALUE or COLUMN!=VALUE");
            String column = parts.group(1).strip();
            Condition first = new Condition(column, !parts.group(2).isEmpty(), new ArrayList<>());
            Condition filter = filters.computeIfAbsent(column + parts.group(2), key -> first);
            filter.values().add(parts.group(3).strip());
        }
        return List.copyOf(filters.values());
    }

    ReadOptions readOptions(Units.@Nullable Fold fold, int valueColumns) {
        boolean summed = fold == Units.Fold.SUM;
        // A quantile's own range holds every finite number.
        Interval allowed = range.upper() == Double.MAX_VALUE && purpose == ReadOptions.Purpose.QUANTILE
                ? new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                : range;
        if (fill != null && !summed && !allowed.contains(fill) && !(clip && fill.isInfinite())) {
            throw new BadInputException("--fill " + Numbers.typed(fill) + " is outside the range "
                    + Numbers.typed(range.lower()) + " to " + Numbers.typed(range.upper()));
        }
        refuseIf(noHeader && header != ReadOptions.FIND_HEADER, "give --header or --no-header, not both");
        ReadOptions options = new ReadOptions(allowed);
        options.header = noHeader ? ReadOptions.NO_HEADER : header;
        options.decimal = decimal;
        options.percent = percent;
        options.purpose = purpose;
        options.folded = fold == null ? Folded.NO : summed ? Folded.BY_SUM : Folded.OTHERWISE;
        options.sheet = sheet;
        options.encoding = encoding;
        options.clip = clip;
        options.skipMissing = skipMissing;
        options.skipHidden = skipHidden;
        options.keepTotals = keepTotals;
        options.fill = fill;
        options.valueColumns = valueColumns;
        Function<String, Double> meaning =
                word -> word.strip().matches("(?i)NA|NaN") ? Double.NaN : new Endless().convert(word);
        options.words.putAll(Converters.named("--map", words, meaning));
        return options;
    }
}
