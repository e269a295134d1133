package org.thalweg.data.geo;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.data.files.Limits;
import org.thalweg.data.files.TextFile;

/** The names of a shapefile's shapes, from its dBASE table. Shapes beyond the table's end go without a name. */
final class ShapeNames {
    private static final int FIELD_BYTES = 32;
    private static final int END_OF_FIELDS = 0x0d;

    private record Field(int offset, int length) {}

    private ShapeNames() {}

    static List<String> beside(Path shapes) {
        return Siblings.find(shapes, "dbf").map(ShapeNames::read).orElse(List.of());
    }

    private static List<String> read(Path table) {
        byte[] bytes = Limits.bytesOf(table);
        Map<String, Field> texts = new LinkedHashMap<>();
        // A row starts with the mark of deletion.
        int offset = 1;
        for (int at = FIELD_BYTES; at + FIELD_BYTES <= bytes.length && bytes[at] != END_OF_FIELDS; at += FIELD_BYTES) {
            int length = Byte.toUnsignedInt(bytes[at + 16]);
            if (bytes[at + 11] == 'C') {
                texts.put(new String(bytes, at, 11, StandardCharsets.ISO_8859_1).trim(), new Field(offset, length));
            }
            offset += length;
        }
        Field field = texts.get(NameField.among(texts.keySet()).orElse(null));
        if (field == null) {
            return List.of();
        }
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int width = Math.max(offset, header.getChar(10));
        Optional<Charset> declared = Siblings.find(table, "cpg").flatMap(ShapeNames::charset);
        List<String> names = new ArrayList<>();
        for (int row = header.getChar(8); row <= bytes.length - width; row += width) {
            String raw = new String(bytes, row + field.offset(), field.length(), StandardCharsets.ISO_8859_1);
            byte[] name = raw.replace('\0', ' ').trim().getBytes(StandardCharsets.ISO_8859_1);
            names.add(declared.map(charset -> new String(name, charset))
                    .orElseGet(() -> TextFile.decode(table, name).text()));
        }
        return names;
    }

    private static Optional<Charset> charset(Path codePage) {
        String name = TextFile.read(codePage).text().strip().replaceFirst("^(ANSI )?(125\\d)$", "windows-$2");
        return name.matches("[A-Za-z0-9][\\w-]*") && Charset.isSupported(name)
                ? Optional.of(Charset.forName(name))
                : Optional.empty();
    }
}
