package org.earshot.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.earshot.work.Records;
import org.junit.jupiter.api.Test;

class TableTest {
    @Test
    void cellsAreSpeltTheSameAfterStorage() {
        Table made = Table.of("t", List.of(-0.0001, 1234.5678, 2.5e-9, Double.NaN))
                .decimal("fixed", "", 2, value -> value)
                .significant("short", "", 3, value -> value)
                .build();
        Table table = Records.decode(Records.encode(made), Table.class);
        assertThat(IntStream.range(0, 4).mapToObj(table.column("fixed")::cell))
                .containsExactly("0.00", "1234.57", "0.00", "");
        assertThat(IntStream.range(0, 4).mapToObj(table.column("short")::cell))
                .containsExactly("-0.0001", "1230", "2.5E-9", "");
    }
}
