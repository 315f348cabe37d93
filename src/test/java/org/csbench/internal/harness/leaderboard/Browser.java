package org.csbench.internal.harness.leaderboard;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs a page in a headless browser. A server on the loopback address serves it, and is the proxy for all else. */
final class Browser {
    private static final String FIREFOX_SETTINGS =
            """
        user_pref("network.proxy.type", 1);
        user_pref("network.proxy.http", "127.0.0.1");
        user_pref("network.proxy.http_port", %1$d);
        user_pref("network.proxy.ssl", "127.0.0.1");
        user_pref("network.proxy.ssl_port", %1$d);
        user_pref("network.proxy.failover_direct", false);
        user_pref("network.proxy.allow_bypass", false);
        user_pref("network.dns.disabled", true);
        user_pref("network.trr.mode", 5);
        user_pref("network.captive-portal-service.enabled", false);
        user_pref("network.connectivity-service.enabled", false);
        user_pref("datareporting.policy.dataSubmissionEnabled", false);
        """;

    private Browser() {}

    /** What a reader's page, which may frame {@code index.html}, posts to {@code seen}. */
    static String report(String browser, Path reader, Path index) throws Exception {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, browser))),
                "needs " + browser);
        CompletableFuture<String> seen = new CompletableFuture<>();
        Map<String, Path> files = Map.of("/reader.html", reader, "/index.html", index);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            if (path.equals("/seen")) {
                seen.complete(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
            }
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(files.containsKey(path) ? 200 : 404, 0);
            if (files.containsKey(path)) {
                Files.copy(files.get(path), exchange.getResponseBody());
            }
            exchange.close();
        });
        server.start();
        Path profile = Files.createDirectory(index.resolveSibling(browser));
        ProcessBuilder builder = new ProcessBuilder(
                        command(browser, profile, server.getAddress().getPort()))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(Map.of("HOME", profile.toString(), "TMPDIR", profile.toString()));
        Process process = builder.start();
        try {
            return seen.get(2, TimeUnit.MINUTES);
        } finally {
            List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                    .toList();
            all.forEach(ProcessHandle::destroyForcibly);
            process.waitFor();
            server.stop(0);
        }
    }

    private static List<String> command(String browser, Path profile, int port) throws IOException {
        List<String> command = new ArrayList<>(List.of(browser, "--headless"));
        if (browser.equals("chromium")) {
            command.addAll(List.of(
                    "--disable-gpu",
                    "--no-first-run",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--proxy-server=127.0.0.1:" + port,
                    "--user-data-dir=" + profile));
            if (System.getProperty("user.name").equals("root")) {
                command.add("--no-sandbox");
            }
        } else {
            Files.writeString(profile.resolve("user.js"), FIREFOX_SETTINGS.formatted(port));
            command.addAll(List.of("--no-remote", "--profile", profile.toString()));
        }
        command.add("http://127.0.0.1:" + port + "/reader.html");
        return command;
    }
}
