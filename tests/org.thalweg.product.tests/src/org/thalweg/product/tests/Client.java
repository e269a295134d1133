package org.thalweg.product.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A client's machine: an archive unpacked into a read-only folder, an empty home, and a path without Maven. Both folders
 * have spaces in their names. Root may write anywhere, so it acts as another user.
 */
record Client(Path folder) {
    private static final boolean IS_ROOT = "root".equals(System.getProperty("user.name"));
    private static final List<String> SHELL_TOOLS =
            List.of("bash", "cksum", "cut", "dirname", "ls", "mkdir", "mv", "readlink", "rm", "uname");

    /** There is no Java either, until {@link #withJava}. */
    static Client unpack(Path archive, Path folder) throws IOException, InterruptedException {
        Client client = new Client(folder);
        Files.createDirectories(client.top());
        Files.createDirectories(client.home());
        Outcome.of("tar", "-xzf", archive, "-C", client.top()).exits(0);
        Outcome.of("chmod", "-R", "a-w", client.top()).exits(0);
        Outcome.of("chmod", "a+rx", folder, client.top()).exits(0);
        Outcome.of("chmod", "a+rwx", client.home()).exits(0);
        Path tools = Files.createDirectories(folder.resolve("bin"));
        for (String tool : SHELL_TOOLS) {
            Files.createSymbolicLink(tools.resolve(tool), find(tool));
        }
        Outcome.of(client.shell(find("mkdir"), client.top().resolve("new")))
                .exits(1)
                .says("Permission denied");
        return client;
    }

    private static Path find(String tool) {
        return Arrays.stream(System.getenv("PATH").split(":"))
                .map(place -> Path.of(place, tool))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(tool + " is missing"));
    }

    Client withJava() throws IOException {
        Files.createSymbolicLink(folder.resolve("bin/java"), Path.of(System.getProperty("java.home"), "bin/java"));
        return this;
    }

    Path top() {
        return folder.resolve("Program Files (new)");
    }

    Path home() {
        return folder.resolve("my home");
    }

    Path example(String name) {
        return top().resolve("examples").resolve(name).resolve(name + ".basin");
    }

    Outcome run(Object... arguments) throws IOException, InterruptedException {
        return Outcome.of(thalweg(arguments));
    }

    ProcessBuilder thalweg(Object... arguments) {
        return shell(top().resolve("thalweg"), arguments);
    }

    private ProcessBuilder shell(Object program, Object... arguments) {
        List<Object> words = new ArrayList<>();
        if (IS_ROOT) {
            words.addAll(List.of(find("setpriv"), "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        words.add(program);
        words.addAll(List.of(arguments));
        ProcessBuilder command = Outcome.command(words.toArray()).directory(home().toFile());
        Map<String, String> environment = command.environment();
        environment.keySet().retainAll(List.of("DISPLAY", "GDK_BACKEND", "GDK_SCALE", "NO_AT_BRIDGE"));
        environment.put("HOME", home().toString());
        environment.put("PATH", folder.resolve("bin").toString());
        return command;
    }

    /**
     * A first command leaves a job that fills the cache, which must not write while the folder is being removed. The links
     * go too, or JUnit would warn of each.
     */
    void finish() throws IOException, InterruptedException {
        while (ProcessHandle.allProcesses()
                .anyMatch(process -> process.info().commandLine().orElse("").contains(top().toString()))) {
            Thread.sleep(200);
        }
        Outcome.of("rm", "-r", folder.resolve("bin")).exits(0);
    }
}
