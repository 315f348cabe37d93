package org.csbench.internal.reader.select;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.cells.Names;

/** Numbers the groups of a file in the order in which they appear, within the limits. A number is one group in any spelling. */
public final class Groups {
    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    public int indexOf(Row row) {
        String name = row.group;
        Integer known = indexes.get(Names.ofText(name));
        if (known != null) {
            return known;
        }
        if (names.size() == Limits.GROUPS) {
            throw row.fault("more than the limit of " + Limits.GROUPS + " groups; is --group a column of identifiers?");
        }
        if (name.length() > Limits.GROUP_NAME) {
            throw row.fault("a group's name is longer than the limit of " + Limits.GROUP_NAME + " characters");
        }
        indexes.put(Names.ofText(name), names.size());
        names.add(name);
        return names.size() - 1;
    }

    public List<String> names() {
        return Collections.unmodifiableList(names);
    }
}
