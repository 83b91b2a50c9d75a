package org.earshot.runtime.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.earshot.problem.InputException;

/**
 * The file that admits a node to a cluster: a key and its self-signed certificate, which every node both presents and
 * demands of the other side. Members trust each other fully, so separate keys would add nothing.
 */
public final class ClusterKeys {
    /** PKCS #12 wants a password. It is the file's permissions that keep it secret. */
    private static final String PASSWORD = "earshot";

    private static final String ALIAS = "cluster";
    private static final String PROTOCOL = "TLSv1.2";

    private final Path file;
    private final SSLContext tls;

    private ClusterKeys(Path file, SSLContext tls) {
        this.file = file;
        this.tls = tls;
    }

    /** Makes a new file that only its owner can read. Java has no public API for certificates, so keytool does it. */
    public static void create(Path file) throws IOException {
        // A temporary folder is private from the start, so the key is never readable by others.
        Path folder = Files.createTempDirectory(file.toAbsolutePath().getParent(), ".earshot");
        Path draft = folder.resolve("keys");
        try {
            runKeytool(draft);
            if (draft.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString("rw-------"));
            }
            Files.move(draft, file);
        } finally {
            Files.deleteIfExists(draft);
            Files.delete(folder);
        }
    }

    public static ClusterKeys read(Path file) {
        if (!Files.isReadable(file) || Files.isDirectory(file)) {
            throw new InputException("cannot read the keys in " + file + "; 'earshot keys FILE' makes them");
        }
        try (InputStream in = Files.newInputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(in, PASSWORD.toCharArray());
            if (!store.isKeyEntry(ALIAS)) {
                throw new IOException("there is no key");
            }
            KeyManagerFactory own = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            own.init(store, PASSWORD.toCharArray());
            TrustManagerFactory trusted = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trusted.init(store);
            SSLContext tls = SSLContext.getInstance(PROTOCOL);
            tls.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
            return new ClusterKeys(file, tls);
        } catch (IOException | GeneralSecurityException e) {
            throw new InputException(file + " does not hold a cluster's keys; 'earshot keys FILE' makes them");
        }
    }

    Path file() {
        return file;
    }

    /** Tries the keys on a connection. Akka would only go on failing in silence. */
    void shakeHands(Socket connected) throws IOException {
        String host = connected.getInetAddress().getHostAddress();
        try (SSLSocket secure =
                (SSLSocket) tls.getSocketFactory().createSocket(connected, host, connected.getPort(), true)) {
            secure.startHandshake();
        }
    }

    /** The settings under {@code akka.remote.artery.ssl.config-ssl-engine}. */
    Map<String, Object> forAkka() {
        return Map.of(
                "key-store",
                file.toString(),
                "trust-store",
                file.toString(),
                "key-store-password",
                PASSWORD,
                "key-password",
                PASSWORD,
                "trust-store-password",
                PASSWORD,
                "protocol",
                PROTOCOL,
                "enabled-algorithms",
                List.of("TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384"),
                "require-mutual-authentication",
                true);
    }

    private static void runKeytool(Path file) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        command.addAll(List.of("-genkeypair", "-alias", ALIAS, "-keyalg", "EC", "-groupname", "secp256r1"));
        command.addAll(List.of("-dname", "CN=Earshot cluster", "-startdate", "-1d", "-validity", "7300"));
        command.addAll(List.of("-storetype", "PKCS12", "-storepass", PASSWORD, "-keystore", file.toString()));
        Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
        keytool.getOutputStream().close();
        String said = new String(keytool.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (keytool.onExit().join().exitValue() != 0) {
            throw new IOException(said.strip());
        }
    }
}
