package org.earshot.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import akka.http.javadsl.model.ContentTypes;
import akka.http.javadsl.model.HttpResponse;
import akka.http.javadsl.model.headers.RawHeader;

/** Successful responses. */
public final class Replies {
    public static final HttpResponse NO_CONTENT = HttpResponse.create().withStatus(204);

    private Replies() {}

    public static HttpResponse json(Object value) {
        return HttpResponse.create()
                .withEntity(ContentTypes.APPLICATION_JSON, Json.write(value).getBytes(UTF_8));
    }

    public static HttpResponse created(String location, Object value) {
        return json(value).withStatus(201).addHeader(RawHeader.create("Location", location));
    }

    public static HttpResponse text(String contentType, String text) {
        return bytes(contentType, text.getBytes(UTF_8));
    }

    public static HttpResponse bytes(String contentType, byte[] content) {
        return HttpResponse.create().withEntity(ContentTypes.parse(contentType), content);
    }

    /** Has a browser save the response. Whatever could mean something in a header is dropped from the name. */
    public static HttpResponse download(HttpResponse response, String fileName) {
        String plain = fileName.replaceAll("[^A-Za-z0-9._-]", "_");
        return response.addHeader(RawHeader.create("Content-Disposition", "attachment; filename=\"" + plain + "\""));
    }
}
