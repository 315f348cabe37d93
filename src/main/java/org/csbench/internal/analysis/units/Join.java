package org.csbench.internal.analysis.units;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Words;

/** The values that several files give each item, side by side, in the order of the first file. */
public final class Join {
    private Join() {}

    /** Each file has one number for each id, and the columns name the files. */
    public static HeldRows byId(List<Observations> files, Columns columns) {
        List<String> names = columns.numbers();
        HeldRows items = new HeldRows(names.get(0), columns);
        int[] counts = new int[files.size()];
        items.fill("a join", () -> {
            Long2IntMap ids = new Long2IntOpenHashMap();
            Row blank = new Row(files.size(), () -> names.get(0));
            for (int file = 0; file < files.size(); file++) {
                for (Row row = files.get(file).next();
                        row != null;
                        row = files.get(file).next()) {
                    if (!ids.containsKey(row.id)) {
                        ids.put(row.id, ids.size());
                        Arrays.fill(blank.numbers, Double.NaN);
                        blank.id = row.id;
                        items.add(blank);
                    }
                    items.set(ids.get(row.id), file, row.numbers[0]);
                    counts[file]++;
                }
            }
        });
        long lone = IntStream.range(0, items.size())
                .filter(item ->
                        IntStream.range(0, files.size()).anyMatch(file -> Double.isNaN(items.number(item, file))))
                .count();
        if (lone > 0) {
            throw new BadInputException(Words.count(lone, "item") + " of " + items.size()
                    + (lone == 1 ? " lacks" : " lack") + " a partner: "
                    + IntStream.range(0, files.size())
                            .filter(file -> counts[file] < items.size())
                            .mapToObj(file -> Words.quote(names.get(file)) + " lacks "
                                    + Words.count(items.size() - counts[file], "id"))
                            .collect(Collectors.joining(", "))
                    + "; leaving them out could bias the difference, so give every file the same items");
        }
        return items;
    }
}
