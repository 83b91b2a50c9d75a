package org.earshot.server.http;

import akka.http.javadsl.model.HttpResponse;
import akka.http.javadsl.model.headers.RawHeader;
import java.util.List;

/** The headers that keep a browser from running, framing, sharing or storing what it should not. */
public final class BrowserPolicy {
    private static final String POLICY = "Content-Security-Policy";

    private static final List<RawHeader> DEFAULTS = List.of(
            RawHeader.create(
                    POLICY,
                    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:;"
                            + " font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none';"
                            + " frame-ancestors 'none'"),
            RawHeader.create("X-Content-Type-Options", "nosniff"),
            RawHeader.create("Cross-Origin-Resource-Policy", "same-origin"),
            RawHeader.create("Referrer-Policy", "same-origin"),
            RawHeader.create("Cache-Control", "no-store"));

    private BrowserPolicy() {}

    /** For a page in one file: its inline scripts run, but without the network or the server's cookie. */
    public static HttpResponse sandboxed(HttpResponse page) {
        return page.addHeader(RawHeader.create(
                POLICY,
                "sandbox allow-scripts allow-downloads allow-popups allow-modals; default-src 'none';"
                        + " script-src 'unsafe-inline' data: blob:; style-src 'unsafe-inline'; img-src data: blob:"));
    }

    static HttpResponse apply(HttpResponse response) {
        HttpResponse guarded = response;
        for (RawHeader header : DEFAULTS) {
            if (response.getHeader(header.name()).isEmpty()) {
                guarded = guarded.addHeader(header);
            }
        }
        return guarded;
    }
}
