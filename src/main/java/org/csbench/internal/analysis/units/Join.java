package org.csbench.internal.analysis.units;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;

/** Puts together rows that come from several arms. */
public final class Join {
    private Join() {}

    /** The rows of several files, each with its file's name as its group: a row of each in turn, or else file by file. */
    public static Observations named(List<Observations> files, List<String> names, boolean inTurn) {
        Deque<Integer> turns =
                new ArrayDeque<>(IntStream.range(0, files.size()).boxed().toList());
        return () -> {
            for (; !turns.isEmpty(); turns.remove()) {
                Row row = files.get(turns.element()).next();
                if (row != null) {
                    row.group = names.get(turns.element());
                    if (inTurn) {
                        turns.add(turns.remove());
                    }
                    return row;
                }
            }
            return null;
        };
    }

    /**
     * The values that the arms give each item, side by side, in the order in which the items first come. Each row has one
     * item's numbers in one arm, and a joined row has the first number of every arm, then the second, and so on.
     */
    public static HeldRows byId(
            String file,
            Observations rows,
            List<String> arms,
            ToIntFunction<Row> armOf,
            Columns joined,
            String ifUnrelated) {
        HeldRows items = new HeldRows(file, joined);
        int[] counts = new int[arms.size()];
        items.fill("a join", () -> {
            Long2IntMap places = new Long2IntOpenHashMap();
            Row blank = new Row(joined.numbers().size(), () -> file);
            Arrays.fill(blank.numbers, Double.NaN);
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (!places.containsKey(row.id)) {
                    places.put(row.id, places.size());
                    blank.id = row.id;
                    items.add(blank);
                }
                int arm = armOf.applyAsInt(row);
                if (!Double.isNaN(items.number(places.get(row.id), arm))) {
                    throw row.fault("an item has two scores in the arm " + Words.quote(arms.get(arm))
                            + ", which is spelt in two ways");
                }
                for (int i = 0; i < row.numbers.length; i++) {
                    items.set(places.get(row.id), i * arms.size() + arm, row.numbers[i]);
                }
                counts[arm]++;
            }
        });
        long lone = IntStream.range(0, items.size())
                .filter(item -> IntStream.range(0, arms.size()).anyMatch(arm -> Double.isNaN(items.number(item, arm))))
                .count();
        if (lone > 0) {
            String lacks = IntStream.range(0, arms.size())
                    .filter(arm -> counts[arm] < items.size())
                    .mapToObj(arm ->
                            Words.quote(arms.get(arm)) + " lacks " + Words.count(items.size() - counts[arm], "id"))
                    .collect(Collectors.joining(", "));
            String advice = IntStream.of(counts).sum() == items.size()
                    ? "if each arm has its own units, " + ifUnrelated
                    : "leaving them out could bias the difference, so give every arm the same items";
            throw new BadInputException(Words.count(lone, "item") + " of " + items.size()
                    + (lone == 1 ? " lacks" : " lack") + " a partner: " + lacks + "; " + advice);
        }
        return items;
    }
}
