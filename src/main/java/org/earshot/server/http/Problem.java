package org.earshot.server.http;

import akka.http.javadsl.model.ContentType;
import akka.http.javadsl.model.HttpCharsets;
import akka.http.javadsl.model.HttpResponse;
import akka.http.javadsl.model.MediaTypes;
import akka.http.javadsl.model.StatusCodes;
import akka.http.javadsl.model.headers.RawHeader;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletionException;
import org.earshot.problem.DamageException;
import org.earshot.problem.InputException;
import org.earshot.store.StoreException;
import org.earshot.work.Failure;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * An error as clients get it, after RFC 9457.
 *
 * @param option the option at fault, so that a form can show the message beside its field
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Problem(
        String title, int status, String detail, @Nullable String option) {
    static final String MEDIA_TYPE = "application/problem+json";

    private static final ContentType CONTENT_TYPE = MediaTypes.applicationWithFixedCharset(
                    "problem+json", HttpCharsets.UTF_8)
            .toContentType();

    /** Says what went wrong. What is nobody's fault but Earshot's also goes to the log. */
    public static Problem of(Throwable thrown) {
        if (thrown instanceof CompletionException && thrown.getCause() != null) {
            return of(thrown.getCause());
        }
        if (thrown instanceof Refusal refusal) {
            return of(refusal.status(), refusal.getMessage(), null);
        }
        if (thrown instanceof InputException input) {
            return of(400, input.getMessage(), input.option());
        }
        if (thrown instanceof DamageException damage) {
            return of(409, damage.getMessage(), null);
        }
        if (thrown instanceof StoreException store) {
            int status = store.busy() ? 409 : 500;
            return of(store.diskFull() ? 507 : status, store.getMessage(), null);
        }
        LoggerFactory.getLogger(Problem.class).error("unexpected failure in the server", thrown);
        return of(500, Failure.of(thrown).message(), null);
    }

    private static Problem of(int status, String detail, @Nullable String option) {
        return new Problem(StatusCodes.get(status).reason(), status, detail, option);
    }

    public Failure failure() {
        return new Failure(status == 400 ? Failure.Kind.INPUT : Failure.Kind.INTERNAL, detail);
    }

    public HttpResponse response() {
        HttpResponse response = HttpResponse.create()
                .withStatus(status)
                .withEntity(CONTENT_TYPE, Json.write(this).getBytes(StandardCharsets.UTF_8));
        return switch (status) {
            case 401 -> response.addHeader(RawHeader.create("WWW-Authenticate", "Bearer realm=\"Earshot\""));
            case 429, 503 -> response.addHeader(RawHeader.create("Retry-After", "1"));
            default -> response;
        };
    }
}
