package org.thalweg.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.thalweg.analysis.runner.Chain;
import org.thalweg.analysis.runner.Inputs;
import org.thalweg.analysis.runner.Parcel;
import org.thalweg.validation.Study;

/** What an executor does with a chain. */
record Errand(Broadcast<byte[]> inputs) implements Function<byte[], byte[]> {
    /** A model is read once, and goes when Spark drops its broadcast. */
    private static final Map<byte[], Study> STUDIES = new WeakHashMap<>();

    @Override
    public byte[] call(byte[] chain) throws IOException {
        return Chain.perform(chain, study(inputs.value()), TaskContext.get()::isInterrupted);
    }

    private static synchronized Study study(byte[] packed) throws IOException {
        Study study = STUDIES.get(packed);
        if (study == null) {
            // Spark clears this folder when the application ends.
            Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "thalweg");
            study = Parcel.unpack(packed, Inputs.class).open(folder);
            STUDIES.put(packed, study);
        }
        return study;
    }
}
