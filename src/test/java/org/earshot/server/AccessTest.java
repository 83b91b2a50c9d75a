package org.earshot.server;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocketHandshakeException;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Locale;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.earshot.problem.InputException;
import org.earshot.runtime.Settings;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessTest {
    private static final String TOKEN = "0123456789abcdef";

    private static TestServer server;
    private static Api stranger;
    private static Api member;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.start(data, "token = \"" + TOKEN + "\"", "allowed-hosts = [Lab.example]");
        stranger = server.api();
        member = stranger.with("Authorization", "Bearer " + TOKEN);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    /** Java's own client will not send a Host of our choice, nor an unnormalised path. */
    static String raw(URI url, String head) throws IOException {
        try (java.net.Socket socket = new java.net.Socket(url.getHost(), url.getPort())) {
            socket.getOutputStream().write((head + "\r\nConnection: close\r\n\r\n").getBytes(US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), US_ASCII);
        }
    }

    private static void assertHandshake(Api api, String path, int status) {
        assertThatThrownBy(() -> api.socket(path))
                .cause()
                .isInstanceOfSatisfying(
                        WebSocketHandshakeException.class,
                        e -> assertThat(e.getResponse().statusCode()).isEqualTo(status));
    }

    @Test
    void everyRouteButHealthNeedsTheToken() {
        member.get("/api/openapi.json")
                .json()
                .path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> stranger.send(
                                method.toUpperCase(Locale.ROOT), path.replaceAll("[{}]", ""), "")
                        .expect(path.equals("/health") ? 200 : 401)));

        stranger.with("Authorization", "Bearer " + TOKEN + "0").get("/api/runs").problem(401);
        member.get("/api/runs").expect(200);
    }

    @Test
    void aBrowserSwapsTheTokenForACookieThatOpensSocketsToo() {
        String events = member.start("{'kind': 'drill'}") + "/events";
        String cookie = member.post("/api/session").expect(204).header("Set-Cookie");
        Api browser = stranger.with("Cookie", "other=1; " + cookie.substring(0, cookie.indexOf(';')));

        assertThat(cookie).contains("HttpOnly", "SameSite=Strict").doesNotContain(TOKEN);
        assertHandshake(stranger, events, 401);
        try (Socket socket = browser.socket(events)) {
            assertThat(socket.next().path("type").asText()).isEqualTo("snapshot");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://elsewhere.example", "http://127.0.0.1:1", "null"})
    void aForeignPageIsRefusedEvenWithTheToken(String origin) {
        String events = member.start("{'kind': 'drill'}") + "/events";
        Api page = stranger.with("Authorization", "Bearer " + TOKEN, "Origin", origin);

        page.send("POST", "/api/runs", "{'kind': 'drill'}").problem(403);
        assertHandshake(page, events, 403);
    }

    @Test
    void theServersOwnPageIsLetIn() {
        stranger.with("Origin", "http://" + server.url().getAuthority())
                .get("/health")
                .expect(200);
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:9000, 200", "[::1]:7440, 200", "lab.example, 200",
        "elsewhere.example, 403", "127.0.0.1.elsewhere.example, 403", "192.0.2.1, 403"
    })
    void onlyKnownHostsAreAnswered(String host, int status) throws IOException {
        assertThat(raw(server.url(), "GET /health HTTP/1.1\r\nHost: " + host)).startsWith("HTTP/1.1 " + status);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/../application.conf", "/%2e%2e/application.conf", "/..%2fapplication.conf", "/application.conf"
            })
    void onlyTheDashboardsFilesAreServed(String path) throws IOException {
        assertThat(raw(server.url(), "GET " + path + " HTTP/1.1\r\nHost: localhost"))
                .startsWith("HTTP/1.1 404");
    }

    @Test
    void scriptsAreServedUnderAStrictPolicy() {
        Api.Answer script = stranger.get("/report/main.js").expect(200);

        assertThat(script.header("Content-Type")).contains("javascript");
        assertThat(script.header("Content-Security-Policy"))
                .contains("script-src 'self'")
                .doesNotContain("unsafe");
    }

    @Test
    void beyondLoopbackThereIsAlwaysATokenAndItLasts(@TempDir Path data) {
        Config defaults = ConfigFactory.parseString("token = \"\"")
                .withFallback(Settings.load().getConfig("earshot.server"));
        Config everywhere = ConfigFactory.parseString("host = \"0.0.0.0\"").withFallback(defaults);

        assertThat(Access.of(defaults, data).address().isLoopbackAddress()).isTrue();
        assertThat(Access.of(defaults, data).token()).isEmpty();
        assertThat(Access.of(everywhere, data).token())
                .isPresent()
                .isEqualTo(Access.of(everywhere, data).token());
        assertThatThrownBy(
                        () -> Access.of(ConfigFactory.parseString("token = abc").withFallback(everywhere), data))
                .hasMessageContaining("at least 16");
    }

    @Test
    void aKeystoreTurnsTlsOn(@TempDir Path folder) throws Exception {
        Path keystore = folder.resolve("server.p12");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        Process made = new ProcessBuilder(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=localhost",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-storepass",
                        "password",
                        "-keystore",
                        keystore.toString())
                .start();
        assertThat(made.waitFor()).isZero();
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(keystore.toFile(), "password".toCharArray()));
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        String file = "tls.keystore = \"\"\"" + keystore + "\"\"\"";

        assertThatThrownBy(() -> TestServer.start(folder, file, "tls.password = wrong"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("EARSHOT_TLS_PASSWORD");
        try (TestServer secure = TestServer.start(folder, file, "tls.password = password")) {
            Api api = new Api(
                    secure.url(), HttpClient.newBuilder().sslContext(tls).build(), List.of());
            assertThat(secure.url().getScheme()).isEqualTo("https");
            try (Socket socket = api.socket(api.start("{'kind': 'drill'}") + "/events?after=0")) {
                socket.untilState("done");
            }
        }
    }

    @Test
    void aPortInUseIsExplained(@TempDir Path data) throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> TestServer.start(data, "port = " + taken.getLocalPort()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("--port");
        }
    }
}
