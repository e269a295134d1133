package org.thalweg.data.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Files that wait under hidden names until all are complete. A fault or Ctrl-C before that removes them. */
final class Drafts implements AutoCloseable {
    private final List<Draft> waiting = new ArrayList<>();
    private final Thread onExit = new Thread(this::discard, "Remove unfinished files");
    private final boolean hooked = whileRunning(() -> Runtime.getRuntime().addShutdownHook(onExit));
    private boolean discarded;

    private record Draft(Path named, Path target, Path hidden) {}

    /** Returns where the content waits. */
    Path add(Path file, WholeFile.Bytes content) {
        try {
            // Through a link, it is the file behind it that is replaced.
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new IOException("it is a folder or a device");
            }
            Path folder = target.resolveSibling(".");
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder.normalize());
            }
            Path hidden = target.resolveSibling("." + UUID.randomUUID() + ".part");
            try (OutputStream out = new BufferedOutputStream(open(new Draft(file, target, hidden)))) {
                content.writeTo(out);
            }
            // Some file systems find that the disk is full only now.
            try (FileChannel written = FileChannel.open(hidden, StandardOpenOption.WRITE)) {
                written.force(false);
            }
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(hidden, Files.getPosixFilePermissions(target));
            }
            return hidden;
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }

    private synchronized OutputStream open(Draft draft) throws IOException {
        checkAlive();
        waiting.add(draft);
        return Files.newOutputStream(draft.hidden());
    }

    /** Renames in the order of adding. Ctrl-C waits until that is done. */
    synchronized void publish() {
        for (Draft draft : waiting) {
            try {
                checkAlive();
                Files.move(draft.hidden(), draft.target(), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw FileFaults.writing(draft.named(), e);
            }
        }
        waiting.clear();
    }

    private void checkAlive() throws IOException {
        if (discarded) {
            throw new IOException("the program was stopped");
        }
    }

    /** A draft that cannot be deleted stays hidden, which matters less than the fault that led here. */
    private synchronized void discard() {
        discarded = true;
        waiting.forEach(draft -> draft.hidden().toFile().delete());
    }

    @Override
    public void close() {
        discard();
        if (hooked) {
            whileRunning(() -> Runtime.getRuntime().removeShutdownHook(onExit));
        }
    }

    private static boolean whileRunning(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
            return true;
        } catch (IllegalStateException shuttingDown) {
            return false;
        }
    }
}
