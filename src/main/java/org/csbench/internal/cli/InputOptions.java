package org.csbench.internal.cli;

import java.util.Map;
import java.util.Stack;
import org.csbench.Interval;
import org.csbench.internal.reader.ReadOptions;
import org.csbench.internal.reader.Source;
import org.csbench.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The options that say which data to read, and how they are written. */
final class InputOptions {
    @Parameters(paramLabel = "FILE", description = "CSV, TSV or JSON Lines, gzipped or not; - is standard input.")
    private String file;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column, by name or by position from 1. Needed if there are several.")
    String column = "";

    @Option(
            names = "--range",
            paramLabel = "LO,HI",
            converter = Converters.Range.class,
            description = "The least and greatest value possible, known before the data (default 0,1).")
    Interval range = new Interval(0, 1);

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

    @Option(names = "--skip-missing", description = "Pass over rows with a missing value. This can bias the mean.")
    private boolean skipMissing;

    @Option(
            names = "--shuffle",
            paramLabel = "SEED",
            converter = Converters.Whole.class,
            description = "Read the whole file into memory and take its rows in a random order.")
    @Nullable
    Long shuffle;

    /** Keeps a bare --header from taking the file's name for its line. */
    static final class OptionalLine implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            boolean attached = "=".equals(info.get("separator"));
            if (attached || (!args.isEmpty() && args.peek().matches("\\d+"))) {
                try {
                    option.setValue(new Converters.Count().convert(args.pop()));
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

    Source source(Main main) {
        return file.equals("-")
                ? Source.of("standard input", main.standardInput())
                : Source.of(file, Utf8Arguments.path(file));
    }

    ReadOptions readOptions() {
        if (noHeader && header != ReadOptions.FIND_HEADER) {
            throw new BadInputException("give --header or --no-header, not both");
        }
        return new ReadOptions(range, noHeader ? ReadOptions.NO_HEADER : header, decimal, percent, skipMissing);
    }
}
