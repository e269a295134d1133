package org.thalweg.data.files;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;

/** A file's text, with what is needed to write it back in the same encoding. */
public record TextFile(String text, Charset charset, boolean byteOrderMark) {
    private static final String MARK = "\ufeff";
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Reads Unicode, and takes anything else as the Western Windows code page. */
    public static TextFile read(Path file) {
        return decode(file, Limits.bytesOf(file));
    }

    public static TextFile decode(Path file, byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        Charset charset = unicodeOf(start);
        int valid = validBytes(bytes, charset);
        if (valid < bytes.length) {
            if (start.matches("(efbbbf|fffe|feff).*")) {
                int line = new String(bytes, 0, valid, charset).split("\r\n|\r|\n", -1).length;
                throw new BadInput(
                        Code.FILE_UNREADABLE,
                        new Place(file, line, 1),
                        "the file is marked as " + charset + ", and this line is not",
                        "retype the line's accented letters, and save the file in UTF-8");
            }
            // The Western page lacks five bytes that others use. Latin-1 has all, so a save changes none of them.
            charset = validBytes(bytes, WESTERN) == bytes.length ? WESTERN : StandardCharsets.ISO_8859_1;
        }
        String text = new String(bytes, charset);
        if (text.indexOf('\0') >= 0) {
            throw new BadInput(Code.FILE_UNREADABLE, file + " is not a text file", "save it as text, in UTF-8");
        }
        return text.startsWith(MARK)
                ? new TextFile(text.substring(1), charset, true)
                : new TextFile(text, charset, start.matches("fffe0000|0000feff"));
    }

    /** By the byte-order mark, or by the zeros that go with a first letter from ASCII. */
    private static Charset unicodeOf(String start) {
        if (start.matches("fffe0000|0000feff")) {
            return Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
        }
        if (start.matches("(fffe|..00).*")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("(feff|00).*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    private static int validBytes(byte[] bytes, Charset charset) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        CharsetDecoder decoder = charset.newDecoder();
        while (decoder.decode(in, out, true).isOverflow()) {
            out.clear();
        }
        return in.position();
    }

    /** Writes other text in this encoding or, if that cannot hold it, in UTF-8. */
    public void rewrite(Path file, String newText) {
        WholeFile.writeBytes(file, encoded(newText));
    }

    /** What {@link #rewrite} writes. */
    public WholeFile.Bytes encoded(String newText) {
        Charset kept = charset.newEncoder().canEncode(newText) ? charset : StandardCharsets.UTF_8;
        return WholeFile.encoded(kept, out -> out.write(byteOrderMark ? MARK + newText : newText));
    }
}
