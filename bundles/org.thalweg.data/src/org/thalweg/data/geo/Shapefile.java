package org.thalweg.data.geo;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thalweg.data.BadInput;
import org.thalweg.data.files.Limits;
import org.thalweg.data.files.TextFile;

/** The shapes of an ESRI shapefile, without their heights and measures. */
final class Shapefile {
    private static final int FILE_CODE = 9994;
    private static final int HEADER_BYTES = 100;
    private static final int BOX_BYTES = 32;
    private static final int POINT_BYTES = 16;
    private static final Pattern PROJECTION = Pattern.compile("PROJ(?:CS|CRS)\\[\"([^\"]*)");

    private Shapefile() {}

    static List<Outline> read(Path file) {
        ByteBuffer bytes = ByteBuffer.wrap(Limits.bytesOf(file));
        if (bytes.limit() < HEADER_BYTES || bytes.getInt(0) != FILE_CODE) {
            throw MapFile.fault(file, "is no shapefile", "export the layer again, as a shapefile or as GeoJSON");
        }
        Siblings.find(file, "prj").ifPresent(prj -> {
            Matcher projection = PROJECTION.matcher(TextFile.read(prj).text());
            if (projection.find()) {
                throw MapFile.projected(file, projection.group(1));
            }
        });
        List<String> names = ShapeNames.beside(file);
        List<Outline> outlines = new ArrayList<>();
        // Lengths count 16-bit words.
        long end = 2L * bytes.getInt(24);
        for (int at = HEADER_BYTES; at < end; ) {
            int index = outlines.size();
            long length = at + 8 <= bytes.limit() ? 2L * bytes.getInt(at + 4) : -1;
            if (length < 0 || at + 8 + length > bytes.limit()) {
                throw damaged(file, index);
            }
            ByteBuffer record = bytes.slice(at + 8, (int) length).order(ByteOrder.LITTLE_ENDIAN);
            try {
                outlines.add(shape(file, record, index < names.size() ? names.get(index) : ""));
            } catch (BufferUnderflowException | IllegalArgumentException e) {
                throw damaged(file, index);
            }
            at += 8 + (int) length;
        }
        return outlines;
    }

    private static Outline shape(Path file, ByteBuffer record, String name) {
        int type = record.getInt();
        return switch (type) {
            case 0 -> new Outline(List.of(), false, name);
            case 1, 11, 21 -> new Outline(List.of(points(record, 1)), false, name);
            case 3, 13, 23 -> new Outline(parts(record), false, name);
            case 5, 15, 25 -> new Outline(parts(record), true, name);
            case 8, 18, 28 -> {
                int count = count(record.position(record.position() + BOX_BYTES));
                yield new Outline(
                        IntStream.range(0, count)
                                .mapToObj(i -> points(record, 1))
                                .toList(),
                        false,
                        name);
            }
            default -> throw MapFile.fault(file, "holds a shape of type " + type, "export points, lines or polygons");
        };
    }

    private static List<double[]> parts(ByteBuffer record) {
        int parts = count(record.position(record.position() + BOX_BYTES));
        int[] starts = new int[parts + 1];
        starts[parts] = count(record);
        for (int part = 0; part < parts; part++) {
            starts[part] = record.getInt();
        }
        return IntStream.range(0, parts)
                .mapToObj(part -> points(record, (long) starts[part + 1] - starts[part]))
                .filter(ring -> ring.length > 0)
                .toList();
    }

    /** A damaged count must not decide how much memory is taken. */
    private static int count(ByteBuffer record) {
        int count = record.getInt();
        if (count < 0 || count > record.remaining()) {
            throw new BufferUnderflowException();
        }
        return count;
    }

    private static double[] points(ByteBuffer record, long count) {
        if (count < 0 || count > record.remaining() / POINT_BYTES) {
            throw new BufferUnderflowException();
        }
        double[] ring = new double[2 * (int) count];
        for (int i = 0; i < ring.length; i++) {
            ring[i] = record.getDouble();
        }
        return ring;
    }

    private static BadInput damaged(Path file, int index) {
        return MapFile.fault(file, "is cut short or damaged at shape " + (index + 1), "copy or export it again");
    }
}
