package org.csbench.internal.reader.layout;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.select.NumberReader;

/** Tells a header that holds numbers, such as {@code id,2023,2024} or pandas' {@code ,0}, from a first row of data. */
final class NumberedHeader {
    private static final Pattern WHOLE = Pattern.compile("0|[1-9]\\d{0,8}");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L} _.]*|Unnamed: 0");
    private static final Pattern HEADING =
            Pattern.compile("(?i)id|name|model|method|item|case|task|label|index|date|day|group|variant");
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");

    private final List<String> cells;
    private final List<String> numbers;

    enum Verdict {
        HEADER,
        DOUBTFUL,
        DATA
    }

    NumberedHeader(List<String> cells) {
        this.cells = cells;
        numbers = cells.stream().filter(NumberReader::looksLikeValue).toList();
    }

    /** Whether the next line could change the verdict. If not, a pipe need not wait for it. */
    boolean isPossible() {
        return cells.size() > 1 && !numbers.isEmpty() && (numbers.size() < cells.size() || countsUp());
    }

    /** The columns that the user chose by position are given from 0: text in one of those may be a spoilt value. */
    Verdict above(List<String> next, IntPredicate isChosen) {
        for (int i = 0; i < Math.min(cells.size(), next.size()); i++) {
            boolean isName = NAME.matcher(cells.get(i)).matches()
                    && !new Cell.Text(cells.get(i)).isMissing()
                    && !NumberReader.looksLikeValue(cells.get(i));
            if (isName
                    && NumberReader.looksLikeValue(next.get(i))
                    && (!isChosen.test(i) || (countsUp() && numbers.size() > 1))) {
                return Verdict.HEADER;
            }
        }
        Verdict otherwise =
                HEADING.matcher(cells.get(0)).matches() && !cells.get(0).equals(next.get(0))
                        ? Verdict.DOUBTFUL
                        : Verdict.DATA;
        if (!countsUp()) {
            return otherwise;
        }
        String first = numbers.get(0);
        boolean years = YEAR.matcher(first).matches();
        if (cells.get(0).isEmpty()
                && numbers.size() == cells.size() - 1
                && !next.get(0).isEmpty()
                && (first.equals("0") || numbers.size() > 1)) {
            return Verdict.HEADER;
        }
        List<String> below = IntStream.range(0, Math.min(cells.size(), next.size()))
                .filter(i -> NumberReader.looksLikeValue(cells.get(i)))
                .mapToObj(next::get)
                .toList();
        boolean unlike = below.stream()
                .noneMatch(cell -> (years ? YEAR : WHOLE).matcher(cell).matches());
        if (!(years || first.equals("0") || first.equals("1")) || (numbers.size() == 1 && !years)) {
            return otherwise;
        }
        if (unlike && (years || numbers.size() > 2)) {
            return Verdict.HEADER;
        }
        return unlike || numbers.size() > 2 ? Verdict.DOUBTFUL : otherwise;
    }

    private boolean countsUp() {
        return numbers.stream().allMatch(number -> WHOLE.matcher(number).matches())
                && IntStream.range(1, numbers.size())
                        .allMatch(i -> Integer.parseInt(numbers.get(i)) == Integer.parseInt(numbers.get(0)) + i);
    }
}
