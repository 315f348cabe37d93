package org.csbench.internal.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.csbench.Side;
import org.csbench.internal.analysis.output.RowWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.TypeConversionException;

/**
 * Reads the commonest call, {@code interval} with a file and a few everyday options, since starting picocli takes half
 * the time of a small job. Any other call, and any mistake, is left to picocli.
 */
final class PlainCall {
    private final IntervalCommand command = new IntervalCommand();

    private PlainCall(Main main) {
        command.main = main;
    }

    static @Nullable IntervalCommand read(String[] args, Main main) {
        if (args.length == 0 || !args[0].equals(IntervalCommand.NAME)) {
            return null;
        }
        PlainCall call = new PlainCall(main);
        try {
            return call.takeAll(args) ? call.command : null;
        } catch (TypeConversionException mistake) {
            return null;
        }
    }

    private boolean takeAll(String[] args) {
        List<String> files = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        int next = 1;
        while (next < args.length) {
            String word = args[next++];
            if (isValue(word) || word.equals("-")) {
                files.add(word);
            } else if (next == args.length || !isValue(args[next]) || !seen.add(word) || !take(word, args[next++])) {
                return false;
            }
        }
        command.input.files = files;
        return files.size() == 1;
    }

    private static boolean isValue(String word) {
        return !word.isEmpty() && word.charAt(0) != '-';
    }

    private boolean take(String option, String value) {
        switch (option) {
            case "--method" -> command.methodNames.add(value);
            case "--delta" -> command.delta = Converters.finite(value);
            case "--column" -> command.input.column = value;
            case "--range" -> command.input.range = Converters.range(value);
            case "--side" -> command.bets.side = named(Side.values(), value);
            case "--format" -> command.output.format = named(RowWriter.Form.values(), value);
            case "--every" -> command.output.every = Converters.count(value);
            case "--at" -> {
                for (String step : value.split(",", -1)) {
                    command.output.at.add(Converters.count(step));
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static <T extends Enum<T>> T named(T[] choices, String word) {
        for (T choice : choices) {
            if (choice.name().equalsIgnoreCase(word)) {
                return choice;
            }
        }
        throw new TypeConversionException(word);
    }
}
