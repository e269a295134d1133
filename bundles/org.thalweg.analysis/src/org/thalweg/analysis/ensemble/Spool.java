package org.thalweg.analysis.ensemble;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.thalweg.data.files.FileFaults;

/** A table of numbers in a temporary file, written by rows and read by columns. A short row ends in zeros. */
final class Spool implements AutoCloseable {
    private final FileChannel file;
    /** Where each row starts and the last one ends, in numbers. */
    private final List<Long> starts = new ArrayList<>(List.of(0L));

    Spool() {
        try {
            file = FileChannel.open(
                    Files.createTempFile("thalweg", ".spool"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw fault(e);
        }
    }

    int rows() {
        return starts.size() - 1;
    }

    void add(double[] row) {
        ByteBuffer bytes = ByteBuffer.allocate(row.length * Double.BYTES);
        bytes.asDoubleBuffer().put(row);
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
        } catch (IOException e) {
            throw fault(e);
        }
        starts.add(starts.get(rows()) + row.length);
    }

    double[][] columns(int first, int count) {
        double[][] columns = new double[count][rows()];
        ByteBuffer bytes = ByteBuffer.allocate(count * Double.BYTES);
        for (int row = 0; row < rows(); row++) {
            long from = starts.get(row) + first;
            int held = (int) Math.max(0, Math.min(count, starts.get(row + 1) - from));
            bytes.clear().limit(held * Double.BYTES);
            try {
                while (bytes.hasRemaining()) {
                    if (file.read(bytes, from * Double.BYTES + bytes.position()) < 0) {
                        throw new IOException("a temporary file was cut short");
                    }
                }
            } catch (IOException e) {
                throw fault(e);
            }
            for (int column = 0; column < held; column++) {
                columns[column][row] = bytes.getDouble(column * Double.BYTES);
            }
        }
        return columns;
    }

    private static RuntimeException fault(IOException cause) {
        return cause instanceof ClosedByInterruptException
                ? new CancellationException("the analysis was interrupted")
                : FileFaults.writing(Path.of(System.getProperty("java.io.tmpdir")), cause);
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw fault(e);
        }
    }
}
