package org.csbench.spi;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The words after the colon of a method's name, in lower case. Immutable. */
public final class Arguments {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?");

    private final List<String> words;

    /**
     * Wraps the words.
     *
     * @param words the arguments in order
     */
    public Arguments(List<String> words) {
        this.words = List.copyOf(words);
    }

    /** {@return the arguments in order} */
    public List<String> words() {
        return words;
    }

    /**
     * Checks the number of arguments.
     *
     * @param usage the accepted forms, for the error
     * @param counts the accepted numbers of arguments
     * @throws IllegalArgumentException for any other number
     */
    public void expect(String usage, int... counts) {
        if (IntStream.of(counts).noneMatch(count -> count == words.size())) {
            throw new IllegalArgumentException("write it as " + usage);
        }
    }

    /**
     * Reads a number.
     *
     * @param index its position, from 0
     * @param least the least value accepted
     * @param greatest the greatest value accepted
     * @return the number
     * @throws IllegalArgumentException if it is not a number within those bounds
     */
    public double number(int index, double least, double greatest) {
        double value = parse(index);
        if (!(value >= least && value <= greatest)) {
            throw new IllegalArgumentException(
                    "'" + words.get(index) + "' must be a number from " + plain(least) + " to " + plain(greatest));
        }
        return value;
    }

    /**
     * Reads a whole number.
     *
     * @param index its position, from 0
     * @param least the least value accepted
     * @param greatest the greatest value accepted
     * @return the number
     * @throws IllegalArgumentException if it is not a whole number within those bounds
     */
    public int whole(int index, int least, int greatest) {
        double value = parse(index);
        if (!(value >= least && value <= greatest && value == Math.rint(value))) {
            throw new IllegalArgumentException(
                    "'" + words.get(index) + "' must be a whole number from " + least + " to " + greatest);
        }
        return (int) value;
    }

    private double parse(int index) {
        String word = words.get(index);
        return DECIMAL.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
    }

    private static String plain(double bound) {
        return Double.toString(bound).replaceFirst("\\.0(?=$|E)", "");
    }
}
