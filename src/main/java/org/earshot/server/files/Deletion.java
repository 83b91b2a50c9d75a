package org.earshot.server.files;

import java.util.function.BiConsumer;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Replies;

/** The route that deletes a run or an experiment, perhaps with its uploads. */
public final class Deletion {
    private static final Option<Boolean> FILES =
            Option.toggle("files", "true also erases its uploads, unless another run or experiment uses them.");

    private Deletion() {}

    /** @param delete is given the id, and whether the files go too */
    public static Endpoint endpoint(String path, String summary, BiConsumer<String, Boolean> delete) {
        return Endpoint.delete(path, summary)
                .query(FILES.name(), FILES.help())
                .status(204)
                .slow(call -> {
                    String files = call.query(FILES.name()).orElse("false");
                    delete.accept(
                            call.path("id"),
                            Arguments.NONE.with(FILES.name(), files).get(FILES));
                    return Replies.NO_CONTENT;
                });
    }
}
