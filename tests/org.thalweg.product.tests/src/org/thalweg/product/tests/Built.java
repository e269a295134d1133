package org.thalweg.product.tests;

import java.nio.file.Path;

/** Where {@code ./check} leaves things. */
final class Built {
    static final Path ROOT = Path.of(System.getProperty("thalweg.root")).normalize();
    static final Path PRODUCTS = ROOT.resolve("releng/org.thalweg.product/target/products");
    static final Path SITE = PRODUCTS.resolveSibling("repository");
    static final String PLATFORM = "linux-" + System.getProperty("os.arch").replace("amd64", "x86_64");
    static final Path IMAGE = PRODUCTS.resolve("thalweg-" + PLATFORM + ".tar.gz");

    private Built() {}

    static Path archive(String platform) {
        return PRODUCTS.resolve(
                "thalweg-" + platform + "-no-java" + (platform.startsWith("windows") ? ".zip" : ".tar.gz"));
    }
}
