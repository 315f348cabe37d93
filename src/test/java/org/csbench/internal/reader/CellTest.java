package org.csbench.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import org.csbench.internal.reader.cells.Cell;
import org.junit.jupiter.api.Test;

class CellTest {
    @Test
    void namesThatAreAlikeGetDistinctDigests() {
        LongSet table = new LongOpenHashSet();
        for (int id = 0; id < 300_000; id++) {
            table.add(new Cell.Text(Integer.toString(id)).digest());
            table.add(new Cell.Text("user-" + Integer.toString(id, 36) + "@shop").digest());
        }
        assertThat(table.size()).isEqualTo(600_000);
        assertThat(new Cell.Text(" 1234.0").digest()).isEqualTo(new Cell.Text("1234").digest());
        assertThat(table.contains(new Cell.Text("01234").digest())).isFalse();
    }
}
