package org.thalweg.data.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;

/** A file's text, with what is needed to write it back in the same encoding. */
public record TextFile(String text, Charset charset, boolean byteOrderMark) {
    private static final String MARK = "\ufeff";

    /** Reads UTF-8 or UTF-16, and takes anything else as the Western Windows code page. */
    public static TextFile read(Path file) {
        return decode(file, Limits.bytesOf(file));
    }

    public static TextFile decode(Path file, byte[] bytes) {
        Charset charset = unicodeOf(bytes);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUnicode) {
            charset = Charset.forName("windows-1252");
            text = new String(bytes, charset);
        }
        if (text.indexOf('\0') >= 0) {
            throw new BadInput(Code.FILE_UNREADABLE, file + " is not a text file", "save it as text, in UTF-8");
        }
        return text.startsWith(MARK)
                ? new TextFile(text.substring(1), charset, true)
                : new TextFile(text, charset, false);
    }

    private static Charset unicodeOf(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe || bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff || bytes[0] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    /** Writes other text in this encoding or, if that cannot hold it, in UTF-8. */
    public void rewrite(Path file, String newText) {
        Charset kept = charset.newEncoder().canEncode(newText) ? charset : StandardCharsets.UTF_8;
        WholeFile.write(file, kept, out -> out.write(byteOrderMark ? MARK + newText : newText));
    }
}
