package org.earshot.server.files;

import akka.http.javadsl.model.HttpResponse;
import akka.http.javadsl.model.MediaTypes;
import akka.http.javadsl.model.RequestEntity;
import akka.stream.IOOperationIncompleteException;
import akka.stream.javadsl.FileIO;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Semaphore;
import org.earshot.command.listeners.Inspection;
import org.earshot.formats.sofa.SofaArrays;
import org.earshot.option.Arguments;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.problem.InputException;
import org.earshot.server.http.Call;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Json;
import org.earshot.server.http.LimitedBody;
import org.earshot.server.http.Refusal;
import org.earshot.server.http.Replies;
import org.earshot.server.http.Schemas;
import org.earshot.server.http.Threads;
import org.earshot.store.FileStore;
import org.earshot.store.StoreException;
import org.earshot.store.StoredFile;
import org.earshot.store.upkeep.Eraser;
import org.earshot.work.Hashes;
import org.jspecify.annotations.Nullable;

/** The routes under {@code /api/files}. An upload goes to disk as it arrives, and is kept only if it can be read. */
public final class Uploads {
    private static final int LONGEST_NAME = 1000;
    private static final Option<FileKind> KIND = Option.choice("kind", FileKind.class, "what the file holds");

    record Findings(Map<String, Object> summary, List<String> warnings) {}

    /** @param usedBy the ids of the runs and experiments that keep it from being deleted */
    record FileView(
            String id,
            String name,
            String kind,
            long bytes,
            String sha256,
            @JsonUnwrapped Findings findings,
            List<String> usedBy,
            boolean damaged) {}

    private final FileStore store;
    private final Eraser eraser;
    private final Threads threads;
    private final long maxBytes;
    private final Semaphore places;

    public Uploads(FileStore store, Eraser eraser, Threads threads, long maxBytes, int atOnce) {
        this.store = store;
        this.eraser = eraser;
        this.threads = threads;
        this.maxBytes = maxBytes;
        this.places = new Semaphore(atOnce);
    }

    public List<Endpoint> endpoints() {
        return List.of(
                Endpoint.post("/api/files", "Checks and stores the body as a file.")
                        .query("name", "The file's name, perhaps with folders. It is only a label.")
                        .query("kind", "hrtf, trials, table or audio, to have any other kind refused.")
                        .takesBytes()
                        .status(201)
                        .answers(Schemas.of(FileView.class))
                        .later(this::upload),
                Endpoint.get("/api/files", "The stored files.")
                        .answers(Schemas.listOf(FileView.class))
                        .quick(call -> Replies.json(
                                store.all().stream().map(this::view).toList())),
                Endpoint.get(
                                "/api/files/{id}",
                                "What is known of one file, which is read through to see if it is damaged.")
                        .answers(Schemas.of(FileView.class))
                        .slow(call -> {
                            StoredFile file = find(call);
                            return Replies.json(view(file, !store.isWhole(file)));
                        }),
                Endpoint.delete("/api/files/{id}", "Erases a file that nothing uses.")
                        .status(204)
                        .slow(this::delete));
    }

    /** Makes a SOFA file of an upload that was sent as {@link SofaArrays}, and leaves any other as it is. */
    public static Path convertArrays(RequestEntity entity, Path upload, String name) {
        try {
            if (entity.getContentType().mediaType().toString().equals(SofaArrays.MEDIA_TYPE)) {
                SofaArrays.convert(upload);
            }
            return upload;
        } catch (InputException e) {
            throw e.at(name);
        } catch (IOException e) {
            throw StoreException.of(e);
        }
    }

    static String word(FileKind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** Whether a table holds trials depends on options too, so only the command that reads it can say. */
    static boolean mayStandFor(FileKind found, FileKind wanted) {
        // A table of cues counts as an HRTF, and its directions can still be a grid.
        return describe(found).equals(describe(wanted)) || (found == FileKind.HRTF && wanted == FileKind.TABLE);
    }

    static String describe(FileKind kind) {
        return switch (kind) {
            case HRTF -> "an HRTF";
            case TRIALS, TABLE -> "a table";
            case AUDIO -> "a sound";
        };
    }

    private CompletionStage<HttpResponse> upload(Call call) {
        String name = name(call);
        FileKind kind = call.query("kind")
                .map(word -> Arguments.NONE.with(KIND.name(), word).get(KIND))
                .orElse(null);
        RequestEntity entity = call.request().entity();
        if (entity.getContentType().mediaType().mainType().equals(MediaTypes.MULTIPART_FORM_DATA.mainType())) {
            throw new Refusal(415, "send the file as the raw body, as with curl --data-binary @FILE, not as a form");
        }

        if (!places.tryAcquire()) {
            throw Refusal.pastLimit(429, "too many uploads are under way, so try again shortly", "max-uploads");
        }
        Path incoming = store.incoming();
        return LimitedBody.of(call.request(), maxBytes, this::tooLarge)
                .runWith(FileIO.toPath(incoming), threads.system())
                .exceptionally(failure -> {
                    throw explain(failure);
                })
                .thenApplyAsync(
                        written -> keep(store, convertArrays(entity, incoming, name), name, kind), threads.slow())
                .whenCompleteAsync(
                        (file, failure) -> {
                            places.release();
                            store.discard(incoming);
                        },
                        threads.quick())
                .thenApply(file -> Replies.created("/api/files/" + file.id(), view(file)));
    }

    private static String name(Call call) {
        String name = call.query("name").orElse("").replace('\\', '/').strip();
        if (name.isEmpty() || name.endsWith("/")) {
            throw new InputException("name the file, as in /api/files?name=trials.csv");
        }
        if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw new InputException(
                    "a file's name has at most " + LONGEST_NAME + " characters, and no control characters");
        }
        return name;
    }

    static StoredFile keep(FileStore store, Path incoming, String name, @Nullable FileKind declared) {
        try {
            Inspection inspection = Inspection.of(incoming);
            if (declared != null && !mayStandFor(inspection.kind(), declared)) {
                throw new InputException("this is " + describe(inspection.kind()) + ", not " + describe(declared));
            }
            StoredFile file = StoredFile.of(
                    name,
                    word(inspection.kind()),
                    Files.size(incoming),
                    Hashes.of(incoming),
                    Json.write(new Findings(inspection.summary(), inspection.warnings())));
            store.keep(incoming, file);
            return file;
        } catch (InputException e) {
            throw e.at(name);
        } catch (IOException e) {
            throw StoreException.of(e);
        }
    }

    private RuntimeException explain(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null
                && (failure instanceof CompletionException || failure instanceof IOOperationIncompleteException)) {
            return explain(cause);
        }
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        if (failure instanceof IOException io) {
            return StoreException.of(io);
        }
        return new InputException("the upload broke off; send the file again");
    }

    private Refusal tooLarge() {
        return Refusal.pastLimit(413, "the file is over " + maxBytes + " bytes", "max-upload");
    }

    private HttpResponse delete(Call call) {
        StoredFile file = find(call);
        checkUnused(file);
        eraser.eraseFile(file.id());
        // A run may have taken it up in between, and then it has stayed.
        checkUnused(file);
        return Replies.NO_CONTENT;
    }

    private void checkUnused(StoredFile file) {
        List<String> users = store.users(file.id());
        if (!users.isEmpty()) {
            throw Refusal.conflict(file.name() + " is used by " + String.join(", ", users) + "; delete those first");
        }
    }

    private FileView view(StoredFile file) {
        return view(file, store.seemsDamaged(file));
    }

    private FileView view(StoredFile file, boolean damaged) {
        Findings findings =
                file.intact() ? Json.read(file.findings(), Findings.class) : new Findings(Map.of(), List.of());
        return new FileView(
                file.id(),
                file.name(),
                file.kind(),
                file.bytes(),
                file.sha256(),
                findings,
                store.users(file.id()),
                damaged);
    }

    private StoredFile find(Call call) {
        return store.find(call.path("id")).orElseThrow(() -> Refusal.missing("file " + call.path("id")));
    }
}
