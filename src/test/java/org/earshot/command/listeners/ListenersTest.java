package org.earshot.command.listeners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.earshot.command.metrics.MetricsCommandTest;
import org.earshot.formats.trials.Trial;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.NamedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListenersTest {
    private static final String ANGLES = "azi_target,ele_target,azi_response,ele_response";

    @TempDir
    Path folder;

    /** A table with these leading columns, one trial for each row given, and one HRTF for all. */
    private Arguments table(String header, String... rows) throws IOException {
        return text(header + "," + ANGLES + "\n" + String.join(",45,0,40,5\n", rows) + ",45,0,40,5\n");
    }

    private Arguments text(String content) throws IOException {
        Path file = Files.writeString(Files.createTempDirectory(folder, "").resolve("trials.csv"), content);
        return MetricsCommandTest.on(file).withFiles("hrtf", files(false, "head.sofa"));
    }

    /** A file's place stands in for its hash. */
    private static List<FileArgument> files(boolean searched, String... places) {
        return Arrays.stream(places)
                .map(place -> new FileArgument(place, null, searched, () -> place))
                .toList();
    }

    private static Listeners read(Arguments arguments) {
        return Listeners.read(arguments.checkedAgainst(Listeners.OPTIONS), TestWorkspace.SHARED);
    }

    @ParameterizedTest
    @CsvSource({
        "P1, db/P1.sofa, db/P10.sofa",
        "P1, db/hrtfP1_left.sofa, db/PP1.sofa",
        "P1, db/p1FreeField.SOFA, db/P1b.sofa",
        "P1, db/P1_x.sofa, db/P1_2_x.sofa",
        "P1, db/P1/hrtf.sofa, db/P10/hrtf.sofa",
        "P1, db/P1.sofa, db/._P1.sofa",
        "1, db/pp1_HRIRs.sofa, db/pp2_44.1kHz.sofa",
        "48, db/subject_48.sofa, db/P2_48kHz.sofa",
        "7, db/s7.sofa, db/s007.sofa",
        "Zoë, db/Zoe\u0308.sofa, db/Zoe.sofa"
    })
    void anIdMatchesAsAWholeWord(String id, String own, String other) throws IOException {
        Arguments arguments = table("participant", id, "P1_2");
        for (boolean searched : List.of(true, false)) {
            Listener listener = read(arguments.withFiles("hrtf", files(searched, other, own)))
                    .all()
                    .get(0);
            assertThat(listener.problem()).isNull();
            assertThat(listener.hrtf().hash()).isEqualTo(own);
        }
        assertThat(read(arguments.withFiles("hrtf", files(true, other)))
                        .all()
                        .get(0)
                        .problem())
                .startsWith("no HRTF");
    }

    @Test
    void severalMatchesAreListedWithAPatternAndTheOthersGoOn() throws IOException {
        Listeners listeners = read(table("participant", "P1", "P2")
                .withFiles(
                        "hrtf", files(true, "db/P1/P1_Raw_96kHz.sofa", "db/P1/P1_48kHz.sofa", "db/P2/P2_48kHz.sofa")));
        assertThat(listeners.overview().column("hrtf").texts()).containsExactly("", "P2_48kHz.sofa");
        assertThat(listeners.overview().text(0, "problem"))
                .contains(
                        "db/P1/P1_Raw_96kHz.sofa and db/P1/P1_48kHz.sofa",
                        "'db/{participant}/{participant}_48kHz.sofa'");
    }

    @Test
    void aPatternsParticipantDecides() throws IOException {
        List<FileArgument> found = List.of(
                new FileArgument("db/a/b.sofa", "a", true, () -> "1"),
                new FileArgument("db/b/a.sofa", "b", true, () -> "2"));
        assertThat(read(table("participant", "a").withFiles("hrtf", found))
                        .all()
                        .get(0)
                        .hrtf()
                        .hash())
                .isEqualTo("1");
    }

    @Test
    void oneFileServesAllWithAWarning() throws IOException {
        Listeners listeners = read(table("participant", "P2", "P1", "P2"));
        assertThat(listeners.all()).extracting(Listener::participant).containsExactly("P2", "P1");
        assertThat(listeners.all().get(0).trials()).extracting(Trial::row).containsExactly(2, 4);
        assertThat(listeners.warnings()).singleElement().asString().contains("head.sofa, serves all 2");
        assertThat(read(table("participant", "P2", "P1").with("participant", "P1"))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aTableWithoutParticipantsTakesItsIdFromTheOption() throws IOException {
        Arguments arguments = table("trial", "1").withFiles("hrtf", files(true, "P1.sofa", "P2.sofa"));
        assertThat(read(arguments).all().get(0).problem()).contains("--participant");
        assertThat(read(arguments.with("participant", "P2")).all().get(0).hrtf().name())
                .isEqualTo("P2.sofa");
    }

    @Test
    void whereSelectsRowsAndRefusesSlips() throws IOException {
        Arguments arguments = table("participant,Room,block", "P1,a,1.0", "P1,b,2.0", "P1,c,2.0", "P2,a,01");
        assertThat(rows(arguments.with("where", "room=a,c"))).containsExactly(2, 4, 5);
        assertThat(rows(arguments.with("where", "room=a", "room=b", "participant!=P2")))
                .containsExactly(2, 3);
        assertThat(rows(arguments.with("where", "block=1"))).containsExactly(2);
        assertThat(read(arguments.with("where", "room=b")).warnings())
                .containsExactly("trials.csv: --where leaves no trial of 'P2'");
        assertThatThrownBy(() -> read(arguments.with("where", "room=d")))
                .hasMessageContaining("which has 'a', 'b' and 'c'");
        assertThatThrownBy(() -> read(arguments.with("where", "hall=a")))
                .hasMessageContaining("there is no column 'hall'");
        assertThatThrownBy(() -> read(arguments.with("where", "block>=1"))).hasMessageContaining("takes COLUMN=VALUE");
        assertThatThrownBy(() -> read(arguments.with("where", "room=a,block=2")))
                .hasMessageContaining("leaves no trial");
        assertThatThrownBy(() -> read(arguments.with("participant", "P1,P3")))
                .hasMessageContaining("'P3' is not in trials.csv");
    }

    private static List<Integer> rows(Arguments arguments) {
        return read(arguments).all().stream()
                .flatMap(listener -> listener.trials().stream())
                .map(Trial::row)
                .toList();
    }

    @Test
    void columnMapsHeadersEitherWayRound() throws IOException {
        Arguments arguments = text("who,spk,ele_target,azi_response,ele_response\nA,45,0,40,5");
        assertThat(read(arguments.with("column", "participant=who,spk=azi_target"))
                        .all()
                        .get(0)
                        .participant())
                .isEqualTo("A");
        assertThatThrownBy(() -> read(arguments.with("column", "sound=spk")))
                .hasMessageContaining("has no role 'sound'");
    }

    @Test
    void conditionsAreNotPooledInSilence() throws IOException {
        Arguments mixed = table("participant,HRTF,experiment", "P1,own,a", "P1,kemar,b", "P1,own,b");
        assertThat(read(mixed).warnings())
                .singleElement()
                .asString()
                .contains("'HRTF' ('own' and 'kemar') are pooled for P1");
        assertThat(read(mixed.with("where", "hrtf=own")).warnings()).isEmpty();

        Listeners apart = read(mixed.with("by", "hrtf"));
        assertThat(apart.warnings()).isEmpty();
        assertThat(apart.all()).extracting(Listener::label).containsExactly("P1 (own)", "P1 (kemar)");
        assertThat(apart.overview().column("by_HRTF").texts()).containsExactly("own", "kemar");

        String[] rows = "P1,loud P1,soft ".repeat(10).split(" ");
        assertThat(read(table("participant,setting", rows)).warnings())
                .singleElement()
                .asString()
                .contains("'setting'");
        assertThat(read(table("participant,session", rows)).warnings()).isEmpty();
    }

    @Test
    void eachTrialGetsTheStimulusThatItsColumnNames() throws IOException {
        Listeners listeners = read(
                table("participant,hrtf", "P1,own", "P1,P2", "P1,KEMAR", "P1,lowres", "P1,C:\\db\\P2.sofa", "P2,ku100")
                        .withFiles("hrtf", files(true, "db/P1.sofa", "db/P2.sofa"))
                        .withFiles("stimulus", files(true, "s/mit_kemar.sofa", "s/P1_lowres.sofa", "s/P2_lowres.sofa"))
                        .with("stimulus_column", "hrtf"));
        assertThat(listeners.all().get(0).stimuli())
                .extracting(NamedFile::name)
                .containsExactly("P1.sofa", "P2.sofa", "mit_kemar.sofa", "P1_lowres.sofa", "P2.sofa");
        assertThat(listeners.all().get(1).problem()).contains("no HRTF is called 'ku100', the stimulus in row 7");
        assertThat(listeners.warnings()).singleElement().asString().contains("are both P2.sofa");
    }

    @Test
    void withoutAColumnTheStimulusIsOneFileOrEachParticipants() throws IOException {
        Arguments arguments = table("participant", "P1", "P2");
        assertThat(read(arguments.withFiles("stimulus", files(false, "kemar.sofa")))
                        .overview()
                        .column("stimulus")
                        .texts())
                .containsExactly("kemar.sofa", "kemar.sofa");
        assertThat(read(arguments.withFiles("stimulus", files(true, "P2_x.sofa", "P1_x.sofa")))
                        .overview()
                        .column("stimulus")
                        .texts())
                .containsExactly("P1_x.sofa", "P2_x.sofa");
    }

    @Test
    void responsesOnTheWrongSideRaiseAWarning() throws IOException {
        assertThat(read(text(ANGLES + "\n" + "60,0,-55,0\n300,0,50,0\n".repeat(3)))
                        .warnings())
                .singleElement()
                .asString()
                .contains("sign convention");
        assertThat(read(text(ANGLES + "\n" + "60,0,125,0\n300,0,-50,0\n0,0,-9,0\n".repeat(3)))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aStimulusIsNeverAnotherFileInSilence() throws IOException {
        Arguments study = table("participant,hrtf", "P1,full/P1.sofa", "P1,small/P1.sofa", "P2,lowres")
                .withFiles("hrtf", files(true, "full/P1.sofa", "full/P2.sofa"))
                .withFiles("stimulus", files(true, "s/P1_lowres.sofa"))
                .with("stimulus_column", "hrtf");
        assertThat(read(study).warnings()).singleElement().asString().contains("are both P1.sofa");
        assertThat(read(study).all().get(1).problem()).contains("only s/P1_lowres.sofa, which is named for P1");
    }

    @ParameterizedTest
    @CsvSource({"reproduction, true", "candidate, true", "sh_order, true", "Repetition, false", "blockNo, false"})
    void aConditionIsNoticedUnderAnyNameAndAsANumber(String column, boolean warned) throws IOException {
        List<String> warnings = read(table(
                        "participant," + column, "P1,1 P1,3 ".repeat(10).split(" ")))
                .warnings();
        assertThat(warnings).hasSize(warned ? 1 : 0);
    }
}
