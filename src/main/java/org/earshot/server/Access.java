package org.earshot.server;

import akka.http.javadsl.ConnectionContext;
import akka.http.javadsl.HttpsConnectionContext;
import com.typesafe.config.Config;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.earshot.problem.InputException;
import org.earshot.server.http.Guard;
import org.earshot.store.AtomicFiles;
import org.earshot.store.DataFolder;
import org.earshot.store.StoreException;

/** Where the server listens, and what it asks of those who call. Beyond loopback there is always a token. */
record Access(
        String host,
        InetAddress address,
        Optional<String> token,
        Optional<Path> tokenFile,
        Optional<SSLContext> tls,
        List<String> allowedHosts) {
    private static final int SHORTEST_TOKEN = 16;

    static Access of(Config server, Path data) {
        String host = server.getString("host");
        InetAddress address = resolve(host);
        Optional<String> given = Optional.of(server.getString("token").strip()).filter(text -> !text.isEmpty());
        Optional<Path> tokenFile = given.isPresent() || address.isLoopbackAddress()
                ? Optional.empty()
                : Optional.of(data.resolve(DataFolder.TOKEN));
        Optional<String> token = given.or(() -> tokenFile.map(Access::keptToken));
        if (token.isPresent() && !token.get().matches("[!-~]{" + SHORTEST_TOKEN + ",}")) {
            throw new InputException("the token must be at least " + SHORTEST_TOKEN
                    + " ASCII characters without spaces; make one with: openssl rand -hex 16");
        }
        Optional<SSLContext> tls = Optional.of(server.getString("tls.keystore"))
                .filter(file -> !file.isBlank())
                .map(file -> tls(Path.of(file), server.getString("tls.password").toCharArray()));
        return new Access(host, address, token, tokenFile, tls, server.getStringList("allowed-hosts"));
    }

    Guard guard() {
        List<String> names = new ArrayList<>(allowedHosts);
        names.add(host);
        if (!address.isLoopbackAddress()) {
            machineName().ifPresent(names::add);
        }
        return new Guard(names, address.isLoopbackAddress(), token.orElse(null));
    }

    Optional<HttpsConnectionContext> https() {
        return tls.map(ConnectionContext::httpsServer);
    }

    URI url(int port) {
        String name = address.isAnyLocalAddress() ? "localhost" : host;
        String bracketed = name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name;
        return URI.create((tls.isPresent() ? "https://" : "http://") + bracketed + ":" + port + "/");
    }

    private static InetAddress resolve(String host) {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw InputException.inOption("host", "--host takes an address of this machine, not '" + host + "'");
        }
    }

    private static Optional<String> machineName() {
        try {
            return Optional.of(InetAddress.getLocalHost().getHostName());
        } catch (UnknownHostException e) {
            return Optional.empty();
        }
    }

    /** Made once, so that links and scripts outlive a restart. */
    private static String keptToken(Path file) {
        try {
            if (!Files.exists(file)) {
                byte[] secret = new byte[SHORTEST_TOKEN];
                new SecureRandom().nextBytes(secret);
                AtomicFiles.write(file, (HexFormat.of().formatHex(secret) + "\n").getBytes(StandardCharsets.UTF_8));
                if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
                }
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw new InputException(StoreException.of(e).getMessage());
        }
    }

    private static SSLContext tls(Path file, char[] password) {
        try {
            KeyStore keys = KeyStore.getInstance(file.toFile(), password);
            if (Collections.list(keys.aliases()).stream().noneMatch(alias -> isKey(keys, alias))) {
                throw new InputException(file + " holds no private key, so it cannot serve TLS");
            }
            KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            managers.init(keys, password);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(managers.getKeyManagers(), null, null);
            return context;
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw new InputException("cannot read the TLS keystore " + file + ": " + e.getMessage()
                    + "; it must be a PKCS #12 file, with its password in EARSHOT_TLS_PASSWORD");
        }
    }

    private static boolean isKey(KeyStore keys, String alias) {
        try {
            return keys.isKeyEntry(alias);
        } catch (GeneralSecurityException e) {
            return false;
        }
    }
}
