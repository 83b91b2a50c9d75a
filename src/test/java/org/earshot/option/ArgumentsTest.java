package org.earshot.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.earshot.option.Option.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
    private static final Option<Double> WIDTH =
            Option.real("prior_width", 1, 180, "width").byDefault("69");
    private static final Option<FileKind> KINDS =
            Option.choice("kinds", FileKind.class, "kinds").with(Trait.MANY, Trait.REQUIRED);

    @Test
    void defaultsApplyAndListsSplit() {
        Arguments arguments = Arguments.NONE.with("kinds", "hrtf, Audio", "table");
        assertThat(arguments.get(WIDTH)).isEqualTo(69);
        assertThat(arguments.has(WIDTH)).isFalse();
        assertThat(arguments.all(KINDS)).containsExactly(FileKind.HRTF, FileKind.AUDIO, FileKind.TABLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "181", "NaN", "Infinity", "5d", "0x1p3", "", "7,5"})
    void aBadNumberNamesTheFlagAndTheRange(String text) {
        assertThatThrownBy(() -> Arguments.NONE.with("prior_width", text).checkedAgainst(List.of(WIDTH)))
                .hasMessageStartingWith("--prior-width takes a number from 1 to 180");
    }

    @Test
    void unknownMissingAndRepeatedOptionsAreRefused() {
        assertThatThrownBy(() -> Arguments.NONE.with("widht", "5").checkedAgainst(List.of(WIDTH)))
                .hasMessageContaining("no option 'widht'");
        assertThatThrownBy(() -> Arguments.NONE.checkedAgainst(List.of(KINDS)))
                .hasMessageContaining("--kinds is missing");
        assertThatThrownBy(() -> Arguments.NONE.with("prior_width", "5", "6").checkedAgainst(List.of(WIDTH)))
                .hasMessageContaining("takes one value");
    }
}
