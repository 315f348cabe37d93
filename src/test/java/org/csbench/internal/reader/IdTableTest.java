package org.csbench.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class IdTableTest {
    @Test
    void namesThatAreAlikeGetDistinctDigestsAndKeepTheirOrder() {
        IdTable table = new IdTable();
        for (int id = 0; id < 300_000; id++) {
            table.add(CellText.of(Integer.toString(id)).digest());
            table.add(CellText.of("user-" + Integer.toString(id, 36) + "@shop").digest());
        }
        assertThat(table.size()).isEqualTo(600_000);
        assertThat(table.indexOf(CellText.of(" 1234.0").digest())).isEqualTo(2468);
        assertThat(table.indexOf(CellText.of("01234").digest())).isEqualTo(-1);
    }
}
