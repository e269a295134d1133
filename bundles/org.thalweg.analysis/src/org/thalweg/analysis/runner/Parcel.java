package org.thalweg.analysis.runner;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidClassException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Plain data as bytes: Thalweg's records and enums, text, numbers, dates, arrays, lists, ordered maps, optionals and
 * paths. It is Java's serialisation, without every record having to ask for it.
 */
public final class Parcel {
    private static final String OWN = "org.thalweg.";
    /** The filter also sees what a stand-in turns into, and so must pass paths. */
    private static final ObjectInputFilter PLAIN = ObjectInputFilter.Config.createFilter(
            "org.thalweg.**;java.lang.*;java.util.*;java.time.**;sun.nio.fs.*;!*");

    private Parcel() {}

    /** Stands in for what Java cannot serialise. */
    private record Packed(String type, @Nullable Object[] parts) implements Serializable {}

    public static byte[] pack(Object data) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new Packer(bytes)) {
            out.writeObject(data);
        } catch (IOException e) {
            throw new IllegalArgumentException("Not plain data: " + e.getMessage(), e);
        }
        return bytes.toByteArray();
    }

    public static <T> T unpack(byte[] bytes, Class<T> type) {
        try (ObjectInputStream in = new Unpacker(new ByteArrayInputStream(bytes))) {
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("Packed by another build of Thalweg: " + e.getMessage(), e);
        }
    }

    /** The SHA-256, in hexadecimal. */
    static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    private static final class Packer extends ObjectOutputStream {
        Packer(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object data) throws IOException {
            if (data instanceof Optional<?> optional) {
                return new Packed("optional", optional.stream().toArray());
            }
            if (data instanceof Path path) {
                return new Packed("path", new Object[] {path.toString()});
            }
            if (!(data instanceof Record) || data instanceof Serializable) {
                return data;
            }
            RecordComponent[] components = data.getClass().getRecordComponents();
            @Nullable Object[] parts = new Object[components.length];
            try {
                for (int i = 0; i < parts.length; i++) {
                    Method accessor = components[i].getAccessor();
                    accessor.setAccessible(true);
                    parts[i] = accessor.invoke(data);
                }
            } catch (ReflectiveOperationException e) {
                throw new IOException(data.getClass().getName(), e);
            }
            return new Packed(data.getClass().getName(), parts);
        }
    }

    private static final class Unpacker extends ObjectInputStream {
        Unpacker(InputStream in) throws IOException {
            super(in);
            setObjectInputFilter(PLAIN);
            enableResolveObject(true);
        }

        @Override
        protected Object resolveObject(Object data) throws IOException {
            if (!(data instanceof Packed packed)) {
                return data;
            }
            return switch (packed.type()) {
                case "optional" -> Arrays.stream(packed.parts()).findFirst();
                case "path" -> Path.of(String.valueOf(packed.parts()[0]));
                default -> record(packed);
            };
        }

        private static Object record(Packed packed) throws IOException {
            try {
                Class<?> type = Class.forName(packed.type(), false, Parcel.class.getClassLoader());
                if (!packed.type().startsWith(OWN) || !type.isRecord()) {
                    throw new InvalidClassException(packed.type(), "no record of Thalweg's");
                }
                Constructor<?> canonical = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
                canonical.setAccessible(true);
                return canonical.newInstance(packed.parts());
            } catch (ReflectiveOperationException | IllegalArgumentException e) {
                throw new IOException(packed.type(), e);
            }
        }
    }
}
