package org.thalweg.data.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;

/** A folder that takes a set of files all together or not at all, and that no name can lead out of. */
public record OutputFolder(Path folder) {
    /** A line as {@code sha256sum} writes it. */
    private static final Pattern LISTED = Pattern.compile("([0-9a-f]{64})  (\\w[\\w.-]*)");

    /** Replaces whatever has the same names. The files appear in the map's order. */
    public void overwrite(Map<String, WholeFile.Content> files) {
        try (Drafts drafts = new Drafts()) {
            files.forEach(
                    (name, content) -> drafts.add(file(name), WholeFile.encoded(StandardCharsets.UTF_8, content)));
            drafts.publish();
        }
    }

    /**
     * Takes the place of the set that was last written under the same {@code title}. A hidden list of checksums tells
     * that set from the user's files, and from results that the user has changed; neither is replaced or removed.
     */
    public List<Path> replace(String title, Map<String, WholeFile.Content> files) {
        Map<String, WholeFile.Bytes> encoded = new LinkedHashMap<>();
        files.forEach((name, content) -> encoded.put(name, WholeFile.utf8(content)));
        return replaceBytes(title, encoded);
    }

    /** The same for files that need not be text. */
    public List<Path> replaceBytes(String title, Map<String, WholeFile.Bytes> files) {
        Path list = file(".thalweg-" + title);
        Map<String, String> earlier = listedIn(list);
        Map<String, String> written = new LinkedHashMap<>();
        try (Drafts drafts = new Drafts()) {
            files.forEach((name, content) -> {
                Path file = file(name);
                String digest = digest(drafts.add(file, content));
                if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                        && !List.of(digest, earlier.getOrDefault(name, digest)).contains(digestOfOwn(file))) {
                    throw inTheWay(
                            file,
                            earlier.containsKey(name)
                                    ? "this file has been changed since Thalweg wrote it"
                                    : "this file exists, and Thalweg did not write it");
                }
                written.put(name, digest);
            });
            drafts.add(list, WholeFile.encoded(StandardCharsets.UTF_8, out -> {
                for (Map.Entry<String, String> entry : written.entrySet()) {
                    out.write(entry.getValue() + "  " + entry.getKey() + "\n");
                }
            }));
            drafts.publish();
        }
        earlier.keySet().removeAll(written.keySet());
        earlier.forEach(this::removeIfUnchanged);
        return files.keySet().stream().map(this::file).toList();
    }

    /** The file of that name, which may lie in a subfolder. */
    public Path file(String name) {
        Path file = folder.resolve(name);
        Path base = folder.toAbsolutePath().normalize();
        if (!file.toAbsolutePath().normalize().startsWith(base)) {
            throw new BadInput(Code.WRONG_VALUE, "the name " + name + " leads out of " + folder, "choose another name");
        }
        return file;
    }

    static BadInput inTheWay(Path file, String cause) {
        return new BadInput(Code.FILE_IN_THE_WAY, Place.startOf(file), cause, "move it away, or write somewhere else");
    }

    private static Map<String, String> listedIn(Path list) {
        Map<String, String> digests = new HashMap<>();
        if (Files.isSymbolicLink(list)) {
            throw inTheWay(list, "this is a link, and Thalweg did not make it");
        }
        if (Files.exists(list)) {
            TextFile.read(list)
                    .text()
                    .lines()
                    .map(LISTED::matcher)
                    .filter(Matcher::matches)
                    .forEach(line -> digests.put(line.group(2), line.group(1)));
        }
        return digests;
    }

    /** A table of another model would pass for a part of this result. */
    private void removeIfUnchanged(String name, String digest) {
        try {
            if (digest.equals(digestOfOwn(file(name)))) {
                Files.delete(file(name));
            }
        } catch (IOException e) {
            throw FileFaults.writing(file(name), e);
        }
    }

    /** Empty for a link, which Thalweg never writes. */
    private static String digestOfOwn(Path file) {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) ? digest(file) : "";
    }

    /** The SHA-256 of a file, as {@code sha256sum} writes it. */
    public static String digest(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(bytes, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
