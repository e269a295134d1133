package org.thalweg.data.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;

/** Puts what the file system refuses into a user's words. */
public final class FileFaults {
    private FileFaults() {}

    public static BadInput reading(Path file, IOException fault) {
        return fault instanceof NoSuchFileException
                ? new BadInput(Code.FILE_UNREADABLE, file + " does not exist", "check the name and the folder")
                : new BadInput(
                        Code.FILE_UNREADABLE,
                        file + " cannot be read: " + reason(fault),
                        "check that it is a file that you may read");
    }

    public static BadInput writing(Path file, IOException fault) {
        return new BadInput(
                Code.FILE_UNREADABLE,
                Place.startOf(file),
                "cannot be written: " + reason(fault),
                "choose a folder that you may write to, with free space");
    }

    private static String reason(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (fault instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, not a folder";
        }
        String reason = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        return reason == null ? "the system refused" : reason.toLowerCase(Locale.ROOT);
    }
}
