package org.thalweg.tests.batches;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.thalweg.tests.Checkout;

/** A standalone Spark master and a worker with two executors, each a process that listens on loopback alone. */
final class LoopbackCluster {
    private static final String HOST = "127.0.0.1";
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Path MODULE = Checkout.root().resolve("bundles/org.thalweg.spark");
    private static final Path CLI = Checkout.root().resolve("bundles/org.thalweg.cli/target");
    private static final String SPARK = MODULE.resolve("target/home/jars") + "/*";
    private static final String OWN =
            MODULE.resolve("target/org.thalweg.spark.jar").toString();
    private static final String LIBRARIES = CLI.resolve("lib") + "/*" + File.pathSeparator + OWN;
    private static final String MAIN_JAR = CLI.resolve("org.thalweg.cli.jar").toString();
    private static final String QUICK = "-XX:TieredStopAtLevel=1";
    private static final List<String> SETTINGS = List.of(
            "spark.executor.cores=1",
            "spark.executor.memory=512m",
            "spark.executor.extraJavaOptions=" + QUICK + " -XX:+UseSerialGC");

    private final Path folder;
    private final List<Process> started = new ArrayList<>();
    private String master = "";

    LoopbackCluster(Path folder) {
        this.folder = folder;
    }

    void start() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
            port = free.getLocalPort();
        }
        master = "spark://" + HOST + ":" + port;
        daemon("master.Master", "ALIVE", "--port", Integer.toString(port));
        daemon(
                "worker.Worker",
                "Successfully registered",
                "--cores",
                "2",
                "--memory",
                "1g",
                "--work-dir",
                folder + "/work",
                master);
    }

    /** Spark has no switch for a daemon's status page, so that gets a free port on loopback. */
    private void daemon(String name, String ready, String... arguments) throws Exception {
        // An executor inherits its worker's class path, on which there is nothing of Thalweg.
        List<String> command =
                java("-cp", SPARK, "org.apache.spark.deploy." + name, "--host", HOST, "--webui-port", "0");
        command.addAll(List.of(arguments));
        Path log = folder.resolve(name + ".log");
        Process daemon = launch(new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile()));
        await(() -> Files.readString(log).contains(ready), daemon, log);
    }

    private static List<String> java(String... arguments) {
        Stream<String> start = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), QUICK, "-XX:+UseSerialGC");
        return new ArrayList<>(Stream.concat(start, Stream.of(arguments)).toList());
    }

    private Process launch(ProcessBuilder builder) throws IOException {
        builder.environment().put("SPARK_HOME", MODULE.resolve("target/home").toString());
        builder.environment().put("SPARK_SCALA_VERSION", "2.12");
        builder.environment().put("SPARK_LOCAL_IP", HOST);
        builder.environment().put("SPARK_LOCAL_DIRS", folder.resolve("scratch").toString());
        Process process = builder.start();
        started.add(process);
        return process;
    }

    /** Fails with the log if the process ends first. */
    static void await(Callable<Boolean> condition, Process process, Path log) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            if ((!process.isAlive() || System.nanoTime() > deadline) && !condition.call()) {
                throw new AssertionError("gave up waiting, after:\n" + Files.readString(log));
            }
            Thread.sleep(20);
        }
    }

    /** The command that {@code ./thalweg} makes. */
    List<String> direct() {
        List<String> command = java("@" + MODULE.resolve("java.options"));
        SETTINGS.forEach(setting -> command.add("-D" + setting));
        command.addAll(
                List.of("-cp", String.join(File.pathSeparator, MAIN_JAR, LIBRARIES, SPARK), "org.thalweg.cli.Main"));
        return command;
    }

    /** The command that the manual's line makes, by the launcher that the script {@code spark-submit} calls. */
    List<String> submitted() throws IOException {
        List<String> command =
                java("-cp", SPARK, "org.apache.spark.launcher.Main", "org.apache.spark.deploy.SparkSubmit");
        SETTINGS.forEach(setting -> command.addAll(List.of("--conf", setting)));
        command.addAll(List.of(
                "--master", master, "--driver-class-path", LIBRARIES, "--class", "org.thalweg.cli.Main", MAIN_JAR));
        byte[] printed = launch(new ProcessBuilder(command)).getInputStream().readAllBytes();
        return Stream.of(new String(printed, StandardCharsets.UTF_8).split("\0"))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Starts a driver in a folder, where it writes the files {@code out} and {@code err}. */
    Process drive(List<String> launcher, Path home, List<String> arguments) throws IOException {
        List<String> command = Stream.of(launcher, arguments, List.of("--spark", master))
                .flatMap(List::stream)
                .toList();
        return launch(new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectOutput(home.resolve("out").toFile())
                .redirectError(home.resolve("err").toFile()));
    }

    /** The worker's children. */
    List<ProcessHandle> executors() {
        return started.get(1).children().toList();
    }

    void stop() {
        List<ProcessHandle> all = started.stream()
                .flatMap(process -> Stream.concat(Stream.of(process.toHandle()), process.descendants()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        started.forEach(process -> process.onExit().join());
    }
}
