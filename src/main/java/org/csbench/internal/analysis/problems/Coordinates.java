package org.csbench.internal.analysis.problems;

import java.util.List;
import java.util.stream.DoubleStream;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Spelling;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.math.engine.region.ConvexSet;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;

/**
 * What a region's coordinates are. A row of categories holds one number, which is the place of its name.
 *
 * @param listed how many the user named. One more stands for the rows whose category is missing
 */
public record Coordinates(List<String> names, int listed, boolean areShares, boolean areCategories) {

    /** The place of a name that an option gave, in any letter case unless that leaves a doubt. */
    public int indexOf(String name, String option) {
        List<String> own = names.subList(0, listed);
        int index = own.contains(name)
                ? own.indexOf(name)
                : own.stream().map(Words::fold).toList().indexOf(Words.fold(name));
        if (index < 0) {
            throw new BadInputException(
                    option + " " + Words.quote(name) + " is not a coordinate" + Spelling.hint(name, own));
        }
        return index;
    }

    /** The same rows. Shares are checked here, while a row still knows its line. */
    public Observations checked(Observations rows) {
        if (!areShares || areCategories) {
            return rows;
        }
        return () -> {
            Row row = rows.next();
            double sum = row == null ? 1 : DoubleStream.of(row.numbers).sum();
            if (row != null && Math.abs(sum - 1) > ConvexSet.SHARE_SLACK) {
                throw row.fault("the shares add up to " + Numbers.plain(sum, 9)
                        + ", not 1; without --shares, the columns need not");
            }
            return row;
        };
    }
}
