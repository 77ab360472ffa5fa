package org.obligor.cli.internal;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A PostgreSQL server of the test's own, on loopback. */
record Postgres(Path folder, int port) implements AutoCloseable {
  static final String USER = "risk_reader";
  static final String PASSWORD = UUID.randomUUID().toString();

  // The server refuses to run as root.
  private static final boolean ROOT = System.getProperty("user.name").equals("root");

  /** Where Debian puts the server's programs, or else on the path. */
  static Optional<Path> programs() {
    Stream<Path> debian =
        Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
            .flatMap(Stream::of)
            .sorted()
            .map(version -> version.toPath().resolve("bin"));
    return Stream.concat(
            debian,
            Pattern.compile(File.pathSeparator).splitAsStream(System.getenv("PATH")).map(Path::of))
        .filter(folder -> Files.isExecutable(folder.resolve("initdb")))
        .findFirst();
  }

  static Postgres start() throws IOException {
    Path folder = Files.createTempDirectory("obligor-postgres");
    Files.writeString(folder.resolve("password"), PASSWORD);
    if (ROOT) {
      Programs.succeed(folder, "chown", "-R", "nobody", ".");
    }
    Postgres server = new Postgres(folder, freePort());
    server.control(
        "initdb",
        "-U",
        USER,
        "--pwfile=password",
        "-A",
        "scram-sha-256",
        "-E",
        "UTF8",
        "--locale=C",
        "--no-sync");
    server.control(
        "pg_ctl", "-w", "-l", "log", "-o", "-F -h 127.0.0.1 -k '' -p " + server.port, "start");
    return server;
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private void control(String program, String... arguments) {
    List<String> command =
        new ArrayList<>(ROOT ? List.of("runuser", "-u", "nobody", "--") : List.of());
    Collections.addAll(command, programs().orElseThrow().resolve(program).toString(), "-D", "data");
    Collections.addAll(command, arguments);
    Programs.succeed(folder, command.toArray(String[]::new));
  }

  String url() {
    return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
  }

  /** For the database @bank. */
  Map<String, String> environment() {
    return new HashMap<>(
        Map.of(
            "OBLIGOR_BANK_URL",
            url(),
            "OBLIGOR_BANK_USER",
            USER,
            "OBLIGOR_BANK_PASSWORD",
            PASSWORD));
  }

  void execute(String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url(), USER, PASSWORD);
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  @Override
  public void close() {
    control("pg_ctl", "-w", "-m", "immediate", "stop");
    Programs.succeed(folder.getParent(), "rm", "-r", folder.toString());
  }
}
