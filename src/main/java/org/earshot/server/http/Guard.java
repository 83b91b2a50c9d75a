package org.earshot.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import akka.http.javadsl.model.HttpHeader;
import akka.http.javadsl.model.HttpRequest;
import akka.http.javadsl.model.HttpResponse;
import akka.http.javadsl.model.headers.Cookie;
import akka.http.javadsl.model.headers.RawHeader;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.earshot.work.Hashes;
import org.jspecify.annotations.Nullable;

/**
 * Who may ask. The Host check stops a foreign site that points its own name at this machine, the Origin check stops a
 * foreign page in the user's browser, and the token stops everyone else.
 */
public final class Guard {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[?::1]?");
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[?[0-9a-f]*:[0-9a-f:.]+]?");
    private static final String BEARER = "bearer ";

    private final List<String> names;
    private final boolean loopbackOnly;
    private final @Nullable String tokenHash;

    /** @param names host names that the server answers to, beside localhost and its addresses */
    public Guard(List<String> names, boolean loopbackOnly, @Nullable String token) {
        this.names = names.stream().map(Guard::lowerCase).toList();
        this.loopbackOnly = loopbackOnly;
        this.tokenHash = token == null ? null : hash(token);
    }

    /** Gives a browser the token as a cookie, since it cannot put a header on a socket or a download. */
    public Endpoint session() {
        return Endpoint.post("/api/session", "Swaps the token for a cookie.")
                .status(204)
                .quick(call -> withCookie(call.request()));
    }

    void checkHostAndOrigin(HttpRequest request) {
        String host = lowerCase(request.getUri().getHost().address());
        boolean known = LOOPBACK.matcher(host).matches()
                || names.contains(host)
                || (!loopbackOnly && ADDRESS.matcher(host).matches());
        if (!known) {
            throw new Refusal(
                    403,
                    "this server does not answer to the name '" + host
                            + "'; if it should, add that to earshot.server.allowed-hosts in application.conf");
        }
        String self = header(request, "Host").map(Guard::lowerCase).orElse("");
        Optional<String> origin = header(request, "Origin").map(Guard::lowerCase);
        if (origin.isPresent() && !List.of("http://" + self, "https://" + self).contains(origin.get())) {
            throw new Refusal(403, "pages from " + origin.get() + " may not use this server");
        }
    }

    void checkToken(HttpRequest request) {
        if (tokenHash == null) {
            return;
        }
        String offered = header(request, "Authorization")
                .filter(value -> lowerCase(value).startsWith(BEARER))
                .map(value -> hash(value.substring(BEARER.length()).strip()))
                .or(() -> cookie(request))
                .orElseThrow(() -> new Refusal(401, "this server needs its token, as 'Authorization: Bearer TOKEN'"));
        if (!MessageDigest.isEqual(offered.getBytes(UTF_8), tokenHash.getBytes(UTF_8))) {
            throw new Refusal(401, "that is not this server's token");
        }
    }

    private HttpResponse withCookie(HttpRequest request) {
        if (tokenHash == null) {
            return Replies.NO_CONTENT;
        }
        boolean secure =
                header(request, "Origin").orElse(request.getUri().getScheme()).startsWith("https");
        return Replies.NO_CONTENT.addHeader(RawHeader.create(
                "Set-Cookie",
                cookieName(request) + "=" + tokenHash + "; Path=/; HttpOnly; SameSite=Strict"
                        + (secure ? "; Secure" : "")));
    }

    private static Optional<String> cookie(HttpRequest request) {
        for (Cookie header : request.getHeaders(Cookie.class)) {
            for (var pair : header.getCookies()) {
                if (pair.name().equals(cookieName(request))) {
                    return Optional.of(pair.value());
                }
            }
        }
        return Optional.empty();
    }

    /** Browsers share cookies between ports, so two servers on one machine need two names. */
    private static String cookieName(HttpRequest request) {
        return "earshot_" + request.getUri().getPort();
    }

    private static Optional<String> header(HttpRequest request, String name) {
        return request.getHeader(name).map(HttpHeader::value);
    }

    private static String hash(String token) {
        return Hashes.of(token.getBytes(UTF_8));
    }

    private static String lowerCase(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
