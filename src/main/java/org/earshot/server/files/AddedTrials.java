package org.earshot.server.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.listeners.TrialOptions;
import org.earshot.formats.Phrases;
import org.earshot.formats.trials.TableJoin;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.problem.InputException;
import org.earshot.server.http.Json;
import org.earshot.store.FileStore;
import org.earshot.store.StoredFile;
import org.earshot.work.NamedFile;
import org.earshot.work.Workspace;

/** Adds a table's participants to a run, by storing one table that has both theirs and the run's own trials. */
public record AddedTrials(FileStore store, Workspace workspace, String run) {
    public static final String OPTION = TrialOptions.TRIALS.name();

    /** @param replacements the options that change with it; none if the table brings nobody new */
    public record Joined(ObjectNode replacements, List<String> newcomers) {}

    /** @param added the run's options that are being extended, the trials among them */
    public Joined join(ObjectNode request, ObjectNode added, List<Option<?>> options) {
        Arguments before = Request.read(request, options, store).arguments();
        NamedFile own = before.file(Request.find(OPTION, options))
                .orElseThrow(() -> InputException.inOption(OPTION, "the run has no trials to add to"))
                .use();
        Request offered =
                Request.read(Json.object().set(OPTION, added.path(OPTION)), List.of(TrialOptions.TRIALS), store);
        NamedFile more =
                offered.arguments().file(TrialOptions.TRIALS).orElseThrow().use();
        store.addFormerUse(run, offered.fileIds().get(0));
        Path incoming = store.incoming();
        try {
            List<String> newcomers = more.naming(() -> TableJoin.write(
                    workspace.file(own.hash()), workspace.file(more.hash()), TrialOptions.format(before), incoming));
            if (newcomers.isEmpty()) {
                return new Joined(Json.object(), newcomers);
            }
            refuseBorrowedHrtf(before.files(Listeners.HRTF), added, newcomers);
            String name = own.name().replaceFirst("( and more)?\\.\\w+$", "") + " and more.csv";
            StoredFile joined = Uploads.keep(store, incoming, name, FileKind.TRIALS);
            store.addFormerUse(run, joined.id());
            ObjectNode replacements = Json.object().put(OPTION, joined.id());
            return new Joined(request.has("sheet") ? replacements.putNull("sheet") : replacements, newcomers);
        } finally {
            store.discard(incoming);
        }
    }

    /** An HRTF that is named by itself serves everybody, which nobody who adds people can be assumed to want. */
    private static void refuseBorrowedHrtf(List<FileArgument> hrtfs, ObjectNode added, List<String> newcomers) {
        if (hrtfs.size() == 1 && !hrtfs.get(0).searched() && !added.has(Listeners.HRTF.name())) {
            throw InputException.inOption(
                    Listeners.HRTF.name(),
                    Phrases.list(newcomers) + " would be fitted with "
                            + hrtfs.get(0).name()
                            + ", the run's only HRTF; add their own, or add that one again if they share it");
        }
    }
}
