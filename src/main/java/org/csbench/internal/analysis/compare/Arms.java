package org.csbench.internal.analysis.compare;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.analysis.Memory;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Sign;
import org.csbench.internal.core.text.Spelling;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.cells.Names;
import org.csbench.internal.reader.select.Groups;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;
import org.jspecify.annotations.Nullable;

/** The arms of a test, the control first. They are fixed before the first bet, since δ is split among them. */
public final class Arms {
    private final List<String> names;
    private final boolean stated;

    /** Whether the order of the rows chose the control. */
    public final boolean hasChanceControl;

    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> folded = new HashMap<>();

    private Arms(List<String> listed, Optional<String> control, boolean stated) {
        this.stated = stated;
        names = new ArrayList<>(listed);
        String first = control.map(wanted -> find(listed, wanted)
                        .orElseThrow(() -> new BadInputException("--control " + Words.quote(wanted)
                                + " is not an arm among " + Words.list(listed) + Spelling.hint(wanted, listed))))
                .or(() -> find(listed, "control"))
                .orElse(listed.get(0));
        hasChanceControl =
                !stated && control.isEmpty() && find(listed, "control").isEmpty();
        names.remove(first);
        names.add(0, first);
        for (int i = 0; i < names.size(); i++) {
            exact.put(names.get(i), i);
            exact.putIfAbsent(Names.ofText(names.get(i)), i);
            folded.put(Words.fold(names.get(i)), i);
        }
        // The user may write 5.10 for a number that the file stores as one.
        for (int i = 0; stated && i < names.size(); i++) {
            exact.putIfAbsent(Names.ofValue(names.get(i)), i);
        }
    }

    private static Optional<String> find(List<String> names, String wanted) {
        return Stream.<UnaryOperator<String>>of(name -> name, Words::fold, Names::ofValue)
                .flatMap(form -> names.stream().filter(name -> form.apply(name).equals(form.apply(wanted))))
                .findFirst();
    }

    /** Arms that the user has named. Rows match them in any letter case. */
    public static Arms stated(List<String> names, Optional<String> control) {
        refuseIf(
                names.size() < 2 || names.size() > Limits.GROUPS || names.contains(""),
                "name from 2 to " + Limits.GROUPS + " arms, not " + Words.list(names));
        Arms arms = new Arms(names, control, true);
        refuseIf(
                arms.folded.size() < names.size()
                        || names.stream().map(Names::ofText).distinct().count() < names.size(),
                "an arm is named twice in " + Words.list(names));
        return arms;
    }

    /** The groups that the rows have, read until there are {@code enough} or the rows end. */
    public static Arms found(Observations rows, int enough, Optional<String> control, Notes notes) {
        Groups groups = new Groups();
        Map<String, String> spellings = new HashMap<>();
        Row last = Objects.requireNonNull(rows.next(), "a file with no rows is refused");
        for (Row row = last; row != null; row = groups.names().size() < enough ? rows.next() : null) {
            last = row;
            int known = groups.names().size();
            String other = groups.indexOf(row) < known
                    ? null
                    : spellings.put(Words.fold(row.group).replaceFirst("\\.$", ""), row.group);
            if (other != null) {
                String seen = "the groups " + Words.quote(other) + " and " + Words.quote(row.group)
                        + " differ only in letter case, spacing or a full stop; if they are one arm, list the arms with --arms";
                notes.doubt(Sign.SPELLING, row.placed(seen));
            }
        }
        if (groups.names().size() < 2) {
            throw last.fault("the data end with only one group, " + Words.list(groups.names())
                    + "; to wait for another, list the arms with --arms");
        }
        return new Arms(groups.names(), control, false);
    }

    /** The arms of the earlier runs of a state, if there were any. Whatever the user now states must agree with them. */
    public static @Nullable Arms recalled(Memory memory, List<String> stated, Optional<String> control) {
        List<String> names = IntStream.range(0, Limits.GROUPS)
                .mapToObj(arm -> memory.setting("arm-" + arm))
                .flatMap(Stream::ofNullable)
                .toList();
        if (names.isEmpty()) {
            return null;
        }
        Arms arms = new Arms(names, Optional.of(names.get(0)), true);
        boolean same = stated.isEmpty()
                || stated.stream().map(Words::fold).collect(Collectors.toSet()).equals(arms.folded.keySet());
        boolean sameControl = control.isEmpty() || find(names, control.get()).equals(Optional.of(names.get(0)));
        refuseIf(
                !same || !sameControl,
                "the state was saved with the arms " + Words.list(names) + ", the first as control");
        return arms;
    }

    public void remember(Memory memory) {
        for (int arm = 0; arm < names.size(); arm++) {
            memory.require("arm-" + arm, names.get(arm));
        }
    }

    /** Puts what the user has stated of each arm under the arm's index. */
    public <T> Map<Integer, T> byIndex(Map<String, T> byName, String option) {
        Map<Integer, T> indexed = new HashMap<>();
        byName.forEach((name, value) ->
                indexed.put(find(names, name).map(names::indexOf).orElse(-1), value));
        refuseIf(
                indexed.containsKey(-1) || indexed.size() != names.size(),
                option + " must name each of the arms " + Words.list(names));
        return indexed;
    }

    public List<String> names() {
        return names;
    }

    public int indexOf(Row row) {
        String name = row.group;
        Integer index = exact.get(exact.containsKey(name) ? name : Names.ofText(name));
        if (index == null && stated) {
            index = folded.get(Words.fold(name));
        }
        if (index == null) {
            throw row.fault("the group " + Words.quote(name) + " is not among the arms " + Words.list(names)
                    + (stated
                            ? Spelling.hint(name, names)
                            : "; delta is split before the first row, so list them all with --arms"));
        }
        return index;
    }

    public void describe(Notes notes) {
        notes.note(Words.count(names.size(), "arm") + "; the control is " + Words.quote(names.get(0)));
    }
}
