package org.earshot.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.earshot.problem.InputException;
import org.earshot.work.Derivation;
import org.earshot.work.Records;
import org.earshot.work.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CachingWorkspaceTest {
    private static final List<String> DERIVED = new CopyOnWriteArrayList<>();
    private static final long MEGABYTE = 1 << 20;

    /** "abc" is derived from "ab", and that from "a". */
    record Word(String text, boolean durable) implements Derivation<String> {
        @Override
        public String derive(Workspace workspace) {
            DERIVED.add(text);
            LockSupport.parkNanos(5_000_000);
            if (text.equals("?")) {
                throw new InputException("not a word");
            }
            int last = text.length() - 1;
            return (last == 0 ? "" : workspace.get(new Word(text.substring(0, last), durable))) + text.charAt(last);
        }

        @Override
        public Class<String> type() {
            return String.class;
        }

        @Override
        public long bytes(String value) {
            return MEGABYTE;
        }
    }

    /** @param erasedMeanwhile whether its file is erased while it is being made */
    record FromFile(List<String> hashes, boolean erasedMeanwhile) implements Derivation<String> {
        @Override
        public String derive(Workspace workspace) {
            DERIVED.add(hashes.get(0));
            if (erasedMeanwhile) {
                ((CachingWorkspace) workspace).forget(hashes.get(0));
            }
            return "made";
        }

        @Override
        public Class<String> type() {
            return String.class;
        }

        @Override
        public long bytes(String value) {
            return 1;
        }
    }

    @TempDir
    Path folder;

    @BeforeEach
    void forget() {
        DERIVED.clear();
    }

    private Workspace workspace(long memoryBytes) {
        return new CachingWorkspace(folder::resolve, new DiskCache(folder, MEGABYTE), memoryBytes);
    }

    @Test
    void threadsShareNestedDerivations() throws Exception {
        Workspace workspace = workspace(100 * MEGABYTE);
        List<String> words = List.of("abc", "abc", "abd", "ab", "abd", "a");
        List<FutureTask<String>> tasks = words.stream()
                .map(word -> new FutureTask<>(() -> workspace.get(new Word(word, false))))
                .toList();
        tasks.forEach(task -> new Thread(task).start());
        for (int i = 0; i < words.size(); i++) {
            assertThat(tasks.get(i).get()).isEqualTo(words.get(i));
        }
        assertThat(DERIVED).containsExactlyInAnyOrder("a", "ab", "abc", "abd");
    }

    @Test
    void aNewValueDisplacesOldOnesHoweverOftenTheyWereUsed() {
        Workspace workspace = workspace(5 * MEGABYTE / 2);
        Stream.of("a", "b", "a", "b", "a", "b", "a", "c", "c", "a", "b")
                .forEach(word -> workspace.get(new Word(word, false)));
        assertThat(DERIVED).containsExactly("a", "b", "c", "b");
    }

    @Test
    void forgettingAFileDropsAllThatWasOrIsBeingMadeFromIt() throws IOException {
        CachingWorkspace workspace = new CachingWorkspace(folder::resolve, new DiskCache(folder, MEGABYTE));
        String kept = "a".repeat(64);
        String erased = "b".repeat(64);
        Files.writeString(folder.resolve("c".repeat(64) + ".entry"), "of release 0.1.0, and from any file");
        List<FromFile> recipes = List.of(
                new FromFile(List.of(kept), false),
                new FromFile(List.of(kept, erased), false),
                new FromFile(List.of(erased), true));

        recipes.forEach(workspace::get);
        assertThat(folder.toFile().list()).singleElement().asString().endsWith("-aaaaaaaaaaaa.entry");

        DERIVED.clear();
        recipes.forEach(workspace::get);
        assertThat(DERIVED).containsExactly(kept, erased);
    }

    @Test
    void onlyDurableValuesOutliveTheProcess() {
        for (int process = 0; process < 2; process++) {
            assertThat(workspace(MEGABYTE).get(new Word("a", true))).isEqualTo("a");
            assertThat(workspace(MEGABYTE).get(new Word("b", false))).isEqualTo("b");
        }
        assertThat(DERIVED).containsExactly("a", "b", "b");
    }

    @Test
    void anEntryThatDoesNotDecodeIsDerivedAgain() {
        new DiskCache(folder, MEGABYTE).save(Records.key(new Word("a", true)), Records.encode(List.of(1)));
        assertThat(workspace(MEGABYTE).get(new Word("a", true))).isEqualTo("a");
    }

    @Test
    void aFailureReachesTheCallerAsItIsAndIsNotRemembered() {
        Workspace workspace = workspace(MEGABYTE);
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(() -> workspace.get(new Word("?x", true))).isInstanceOf(InputException.class);
        }
        assertThat(DERIVED).containsExactly("?x", "?", "?x", "?");
    }
}
