package conslab.commonlisp.libraries;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;

/** A distribution in Quicklisp's format, served on loopback. */
final class FakeDistribution implements AutoCloseable {
  final Map<String, byte[]> files = new ConcurrentHashMap<>();
  final List<String> requests = new CopyOnWriteArrayList<>();
  private final StringBuilder releases = new StringBuilder("# project url size file-md5 ...\n");
  private final StringBuilder systems = new StringBuilder("# project system-file system-name\n");
  private final HttpServer server;

  FakeDistribution() throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext("/", this::answer);
    server.start();
    put(
        "/dist.txt",
        "name: test\nsystem-index-url: %s\nrelease-index-url: %s\n"
            .formatted(address("/systems.txt"), address("/moved/releases.txt")));
  }

  String address(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  /** Publishes a system with one file, in which NAME:ANSWER returns the name. */
  void publish(String name, String dependencies, Map<String, String> extra) throws Exception {
    Map<String, String> entries = new LinkedHashMap<>();
    entries.put(
        name + "-1/" + name + ".asd",
        "(defsystem :%s :depends-on (%s) :components ((:file \"main\")))"
            .formatted(name, dependencies));
    entries.put(
        name + "-1/main.lisp",
        "(defpackage :@ (:use :cl) (:export :answer)) (in-package :@) (defun answer () :@)"
            .replace("@", name));
    entries.putAll(extra);
    byte[] archive = archive(entries);
    String md5 = HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(archive));
    files.put("/" + name + ".tgz", archive);
    releases.append(
        "%s %s %d %s 0 %s-1 %s.asd\n"
            .formatted(name, address("/" + name + ".tgz"), archive.length, md5, name, name));
    systems.append("%s %s %s %s\n".formatted(name, name, name, dependencies));
    put("/releases.txt", releases.toString());
    put("/systems.txt", systems.toString());
  }

  /** A text that begins with "->" makes a symbolic link. */
  private static byte[] archive(Map<String, String> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
      for (Map.Entry<String, String> each : entries.entrySet()) {
        boolean link = each.getValue().startsWith("->");
        byte[] contents = link ? new byte[0] : each.getValue().getBytes(StandardCharsets.UTF_8);
        byte kind = link ? TarConstants.LF_SYMLINK : TarConstants.LF_NORMAL;
        TarArchiveEntry entry = new TarArchiveEntry(each.getKey(), kind, true);
        entry.setLinkName(link ? each.getValue().substring(2) : "");
        entry.setSize(contents.length);
        tar.putArchiveEntry(entry);
        tar.write(contents);
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  void put(String path, String text) {
    files.put(path, text.getBytes(StandardCharsets.UTF_8));
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      requests.add(path);
      byte[] body = files.get(path);
      if (path.startsWith("/moved/")) {
        exchange.getResponseHeaders().add("Location", path.substring("/moved".length()));
        exchange.sendResponseHeaders(302, -1);
      } else if (body == null) {
        exchange.sendResponseHeaders(404, -1);
      } else {
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
      }
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
