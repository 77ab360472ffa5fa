package org.obligor.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.spark.launcher.JavaModuleOptions;

/** A master and two workers, each a process with Spark's own jars only, bound to the loopback. */
final class Standalone implements AutoCloseable {
  static final String HOST = "127.0.0.1";
  static final Path JAR = Book.ROOT.resolve("bundles/org.obligor.spark/target/obligor-spark.jar");

  private static final String LIGHT = "-XX:+UseSerialGC -XX:TieredStopAtLevel=1";

  private final Path home;
  private final String address;
  private final List<Process> processes = new ArrayList<>();

  Standalone(Path home) throws IOException, InterruptedException {
    this.home = home;
    Path jars = Files.createDirectories(home.resolve("jars"));
    for (String jar :
        Files.readString(Book.ROOT.resolve("releng/spark/target/classpath"))
            .strip()
            .split(File.pathSeparator, -1)) {
      Files.createSymbolicLink(jars.resolve(Path.of(jar).getFileName()), Path.of(jar));
    }
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    address = "spark://" + HOST + ":" + port;
    Files.write(
        Files.createDirectories(home.resolve("conf")).resolve("spark-defaults.conf"),
        settings().entrySet().stream()
            .map(setting -> setting.getKey() + " " + setting.getValue())
            .toList());
    Path submit = Files.createDirectories(home.resolve("bin")).resolve("spark-submit");
    Files.writeString(
        submit,
        "#!/bin/sh\nexec "
            + java("SparkSubmit").stream()
                .map(word -> "'" + word + "'")
                .collect(Collectors.joining(" "))
            + " \"$@\"\n");
    assertThat(submit.toFile().setExecutable(true)).isTrue();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    start("master", "master.Master", "--port", String.valueOf(port));
    awaitInLog("New state: ALIVE", 1);
    for (String name : List.of("worker1", "worker2")) {
      start(
          name,
          "worker.Worker",
          "--cores",
          "2",
          "--memory",
          "2g",
          "--work-dir",
          home.resolve(name).toString(),
          address);
    }
    // Or an application would get all its executors from the first.
    awaitInLog("Registering worker", 2);
  }

  /** An executor has one core, so a worker has room for two applications. */
  Map<String, String> settings() {
    Map<String, String> settings = new TreeMap<>(Book.LOOPBACK);
    settings.putAll(
        Map.of(
            "spark.master", address,
            "spark.master.rest.enabled", "false",
            "spark.cores.max", "1",
            "spark.executor.cores", "1",
            "spark.executor.memory", "600m",
            "spark.executor.extraJavaOptions", LIGHT,
            "spark.shuffle.io.maxRetries", "0",
            "spark.locality.wait", "0",
            "spark.local.dir", home.resolve("scratch").toString()));
    return settings;
  }

  private List<String> java(String main) {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx600m",
                "-Djava.net.preferIPv4Stack=true"));
    Collections.addAll(words, (LIGHT + " " + JavaModuleOptions.defaultModuleOptions()).split(" "));
    Collections.addAll(
        words, "-cp", home.resolve("jars") + "/*", "org.apache.spark.deploy." + main);
    return words;
  }

  /** With spark-submit on the path. */
  ProcessBuilder process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("SPARK_") || name.startsWith("HADOOP_"));
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                HOST,
                "SPARK_LOCAL_HOSTNAME",
                HOST,
                "JAVA_HOME",
                System.getProperty("java.home"),
                "PATH",
                home.resolve("bin") + File.pathSeparator + System.getenv("PATH")));
    return builder;
  }

  // Spark's daemons cannot be told to have no web page, so theirs are on free ports of the
  // loopback.
  private void start(String name, String main, String... arguments) throws IOException {
    List<String> command = java(main);
    Collections.addAll(command, "--host", HOST, "--webui-port", "0");
    Collections.addAll(command, arguments);
    Process process =
        process(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(home.resolve(name + ".log").toFile())
            .start();
    processes.add(process);
  }

  private void awaitInLog(String words, int times) throws IOException, InterruptedException {
    while (true) {
      String log = Files.readString(home.resolve("master.log"));
      if (log.lines().filter(line -> line.contains(words)).count() >= times) {
        return;
      }
      assertThat(processes).as(log).allMatch(Process::isAlive);
      Thread.sleep(200);
    }
  }

  /** As when its machine fails: the worker and its executors end without notice. */
  void killWorker() {
    kill(processes.get(2));
  }

  private static void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  @Override
  public void close() {
    processes.forEach(Standalone::kill);
  }
}
