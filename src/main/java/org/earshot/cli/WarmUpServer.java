package org.earshot.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Locale;
import org.earshot.command.Outcome;
import org.earshot.store.Release;
import org.earshot.table.Table;
import org.earshot.work.Records;

/**
 * Answers just enough for {@link WarmUpFit} to take the client through an upload, a run and its result. A real server would
 * add seconds to the recording.
 */
final class WarmUpServer implements AutoCloseable {

    private static final String LENGTH = "content-length:";

    private final ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));

    /** At once the health, a file that must be sent again, and a finished run. */
    private final byte[] json = ("{\"version\":\"" + Release.version()
                    + "\",\"id\":\"1\",\"damaged\":true,\"state\":\"done\",\"progress\":1.0,\"fitters\":{}}")
            .getBytes(ISO_8859_1);

    private final byte[] outcome = Records.encode(Outcome.of(
            Table.of("fits", List.of(1.0)).significant("nll", "", 3, nll -> nll).build(), List.of()));

    WarmUpServer() throws IOException {
        Thread thread = new Thread(this::serve, "warm-up server");
        thread.setDaemon(true);
        thread.start();
    }

    String url() {
        return "http://127.0.0.1:" + socket.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void serve() {
        while (!socket.isClosed()) {
            try (Socket client = socket.accept()) {
                answer(client);
            } catch (IOException ignored) {
                // It was closed, or the client will say what went wrong.
            }
        }
    }

    private void answer(Socket client) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
        byte[] body = String.valueOf(in.readLine()).contains("/outcome") ? outcome : json;
        long length = 0;
        for (String line = in.readLine(); line != null && !line.isEmpty(); line = in.readLine()) {
            if (line.toLowerCase(Locale.ROOT).startsWith(LENGTH)) {
                length = Long.parseLong(line.substring(LENGTH.length()).strip());
            }
        }
        if (in.skip(length) == length) {
            String head = "HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: " + body.length + "\r\n\r\n";
            client.getOutputStream().write(head.getBytes(ISO_8859_1));
            client.getOutputStream().write(body);
        }
    }
}
