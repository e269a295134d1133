package org.thalweg.spark;

import java.io.File;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.thalweg.analysis.runner.Cluster;

/** Starts a Spark application. Settings that spark-submit or a system property gives come before those made here. */
public final class SparkProvider implements Cluster.Provider {
    private static final Pattern MASTER = Pattern.compile(
            "local(\\[([1-9]\\d*|\\*)(, *\\d+)?])?|local-cluster\\[[1-9]\\d*, *[1-9]\\d*, *(?<memory>\\d+)]"
                    + "|spark://\\S+:\\d+|yarn|k8s://\\S+");
    private static final Pattern THIS_MACHINE = Pattern.compile("local.*|spark://(localhost|127\\.0\\.0\\.1):\\d+");

    @Override
    public Cluster connect(String master, Consumer<String> notices) {
        Matcher address = MASTER.matcher(master);
        if (!address.matches()) {
            throw new IllegalArgumentException(
                    "'" + master + "' is no master; give local[4], spark://HOST:7077, yarn or k8s://ADDRESS");
        }
        SparkConf settings = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "Thalweg")
                .setIfMissing("spark.ui.enabled", "false")
                // Spark holds older releases of ANTLR, Guava and Commons than Thalweg can do with.
                .setIfMissing("spark.executor.userClassPathFirst", Boolean.toString(!isInProcess(master)));
        if (address.group("memory") != null) {
            settings.setIfMissing("spark.executor.memory", address.group("memory") + "m");
        }
        if (THIS_MACHINE.matcher(master).matches()) {
            settings.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        JavaSparkContext spark;
        try {
            spark = new JavaSparkContext(settings);
        } catch (Exception fault) {
            // Scala throws checked exceptions without declaring them.
            throw new Cluster.Lost("Spark did not start with the master " + master + " (" + SparkCluster.gist(fault)
                    + "); check its address, and that it runs Spark 3.5");
        }
        if (!isInProcess(master)) {
            jars().forEach(jar -> spark.addJar(jar.toURI().toString()));
        }
        return new SparkCluster(spark, notices);
    }

    private static boolean isInProcess(String master) {
        return master.startsWith("local") && !master.startsWith("local-cluster");
    }

    /** This module, and the command line's libraries. */
    private static List<File> jars() {
        File[] libraries = jarOf(Cluster.class).getParentFile().listFiles((folder, name) -> name.endsWith(".jar"));
        return Stream.concat(Stream.of(jarOf(SparkProvider.class)), Arrays.stream(Objects.requireNonNull(libraries)))
                .distinct()
                .toList();
    }

    private static File jarOf(Class<?> type) {
        return new File(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
