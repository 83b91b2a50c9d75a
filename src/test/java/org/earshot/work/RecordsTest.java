package org.earshot.work;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.junit.jupiter.api.Test;

class RecordsTest {
    @StoredAs("square")
    record Released(int side) {}

    @StoredAs("square")
    record RenamedAndGrown(
            int side,
            @JsonInclude(JsonInclude.Include.NON_NULL) String colour) {}

    @StoredAs("cube")
    record Another(int side) {}

    @Test
    void aKeyOutlastsARenamingAndANewFieldAtItsDefault() {
        assertThat(Records.key(new Released(2)))
                .isEqualTo(Records.key(new RenamedAndGrown(2, null)))
                .isNotEqualTo(Records.key(new RenamedAndGrown(2, "red")))
                .isNotEqualTo(Records.key(new Released(3)))
                .isNotEqualTo(Records.key(new Another(2)));
    }
}
