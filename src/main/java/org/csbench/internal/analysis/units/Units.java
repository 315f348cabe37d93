package org.csbench.internal.analysis.units;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.select.Groups;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.RangeCheck;
import org.csbench.internal.reader.select.Row;
import org.jspecify.annotations.Nullable;

/** One row for each unit, in the order in which the units first come. */
public final class Units implements Observations {
    private final String file;
    private final Observations rows;
    private final Columns columns;
    private final Rule rule;
    private final Folding folding;

    /** The place of each unit in the order of their coming. */
    private final Long2IntMap places = new Long2IntOpenHashMap();

    private final Groups groups = new Groups();

    /** For each unit, its group's number. {@link Limits#GROUPS} fit in a byte. */
    private final ByteArrayList groupOfUnit = new ByteArrayList();

    private final BitSet mixed = new BitSet();
    private @Nullable Observations folded;
    private long read;

    /** How the rows of one id become one. */
    public enum Fold {
        FIRST,
        MEAN,
        MAX,
        SUM
    }

    /** What an id names. */
    public enum Scope {
        /** A unit, which must stay in one arm. */
        UNIT,
        /** A period, which has a row of totals in each arm. */
        PERIOD,
        /** An item, which has a score in each arm. */
        ITEM
    }

    /**
     * What the user has said of repeats. With no fold, they are errors.
     *
     * @param dropsMixed whether a unit that is in two arms is left out, and is no error
     * @param live whether the rows come from a pipe that may never end
     */
    public record Rule(Scope scope, @Nullable Fold fold, boolean dropsMixed, boolean live) {}

    public Units(String file, Observations rows, Columns columns, Rule rule, RangeCheck range) {
        this.file = file;
        this.rows = rows;
        this.columns = columns;
        this.rule = rule;
        folding = new Folding(file, columns, rule.fold == null ? Fold.FIRST : rule.fold, range);
    }

    @Override
    public @Nullable Row next() {
        if (rule.dropsMixed || (rule.fold != null && rule.fold != Fold.FIRST)) {
            if (folded == null) {
                folded = foldAll();
            }
            return folded.next();
        }
        for (Row row = rows.next(); row != null; row = rows.next()) {
            int known = places.size();
            if (admit(row) == known) {
                return row;
            }
        }
        return null;
    }

    private Observations foldAll() {
        folding.held.fill(rule.dropsMixed ? "--mixed" : "--per-id", () -> {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                folding.add(admit(row), row);
            }
        });
        if (mixed.cardinality() == places.size()) {
            throw new BadInputException(file + ": every id is in two arms; " + adviceOnMixed());
        }
        return folding.units(mixed);
    }

    /** Gives the place of the row's unit, or refuses the row. */
    private int admit(Row row) {
        read++;
        int known = places.size();
        int place = place(row);
        if (mixed.get(place) && !rule.dropsMixed) {
            throw inTwoArms(row, place);
        }
        if (place < known && rule.fold == null && !mixed.get(place)) {
            throw row.fault("the id " + Words.quote(row.idName())
                    + " comes again, and rows of one unit are not independent; " + adviceOnRepeat(row));
        }
        return place;
    }

    private int place(Row row) {
        long id = rule.scope == Scope.UNIT ? row.id : row.idInGroup();
        row.id = rule.scope == Scope.PERIOD ? id : row.id;
        int place = places.getOrDefault(id, places.size());
        places.put(id, place);
        if (rule.scope == Scope.UNIT && columns.group() != null) {
            int group = groups.indexOf(row);
            if (place == groupOfUnit.size()) {
                groupOfUnit.add((byte) group);
            } else if ((byte) group != groupOfUnit.getByte(place)
                    && !Words.fold(firstGroup(place)).equals(Words.fold(row.group))) {
                mixed.set(place);
            }
        }
        return place;
    }

    private String firstGroup(int place) {
        return groups.names().get(Byte.toUnsignedInt(groupOfUnit.getByte(place)));
    }

    /** The first of an item's rows, or the greatest, would pair unlike things, so a join is advised only their mean. */
    private String adviceOnRepeat(Row row) {
        String both = "if different items share an id, name the column that tells them apart too, as in --id "
                + Words.shorten(row.spareColumn + "," + String.join(",", columns.id()));
        return switch (rule.scope) {
            case UNIT ->
                "fold them with --per-id first, mean, max or sum; or choose among them with --where; or if different units share an id, name two columns, as --id A,B";
            case PERIOD -> "choose among them with --where; or " + both;
            case ITEM -> both + "; if the rows are repeated scores of one item, give --per-id mean";
        };
    }

    private BadInputException inTwoArms(Row row, int place) {
        String first = row.fault("the id " + Words.quote(row.idName()) + " is in two arms, "
                        + Words.quote(firstGroup(place)) + " and " + Words.quote(row.group))
                .getMessage();
        if (rule.live) {
            return new BadInputException(
                    first + "; a unit must stay in one, and --mixed drop leaves such units out of a whole file");
        }
        for (Row rest = rows.next(); rest != null; rest = rows.next()) {
            place(rest);
        }
        return new BadInputException(first + "; that holds for " + Words.count(mixed.cardinality(), "id") + " of "
                + places.size() + "; " + adviceOnMixed());
    }

    private String adviceOnMixed() {
        String paired = "if each id is an item that every arm scores, give --paired-by-id";
        return mixed.cardinality() == places.size()
                ? paired
                : "a unit must stay in one arm, and --mixed drop leaves out those that do not"
                        + (2 * mixed.cardinality() > places.size() ? "; but " + paired : "");
    }

    public void report(Notes notes) {
        if (rule.dropsMixed) {
            notes.note("--mixed left out " + Words.count(mixed.cardinality(), "unit") + " of " + places.size()
                    + " for being in two arms; the result is for the others, who may be less active");
        }
        if (rule.fold != null && read > places.size()) {
            notes.note("--per-id made " + Words.count(places.size(), "unit") + " of " + Words.count(read, "row"));
        }
        folding.report(notes);
    }
}
