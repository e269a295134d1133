package org.thalweg.extension.registry;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;

/** One thing that a plug-in declares. Its class is loaded only when it is needed. */
public final class Contribution {
    private final PlugIn plugIn;
    private final Slot slot;
    private final Map<String, String> attributes;

    Contribution(PlugIn plugIn, Slot slot, Map<String, String> attributes) {
        this.plugIn = plugIn;
        this.slot = slot;
        this.attributes = Map.copyOf(attributes);
    }

    String plugIn() {
        return plugIn.name();
    }

    Slot slot() {
        return slot;
    }

    /** Empty if it is not given. */
    public String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** The feature without which it does not count. */
    public Feature feature() {
        return Feature.named(get("feature")).orElse(Feature.CORE);
    }

    public InputStream open(String path) throws IOException {
        return plugIn.open(path);
    }

    /** A new object of its class, which must be of that type. */
    public <T> T create(Class<T> type) {
        Class<?> declared = load("class");
        if (!type.isAssignableFrom(declared)) {
            throw fault(declared.getName() + " does not implement " + type.getName());
        }
        try {
            Constructor<?> constructor = declared.getDeclaredConstructor();
            constructor.setAccessible(true);
            return type.cast(constructor.newInstance());
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw failure(Objects.requireNonNullElse(e.getCause(), e));
        } catch (ReflectiveOperationException e) {
            throw fault(declared.getName() + " has no constructor that takes nothing");
        } catch (LinkageError e) {
            throw failure(e);
        }
    }

    public Class<?> load(String attribute) {
        try {
            return plugIn.load(get(attribute));
        } catch (ClassNotFoundException e) {
            throw fault("its class " + get(attribute) + " is missing");
        } catch (LinkageError e) {
            throw failure(e);
        }
    }

    /** Runs its code, and turns whatever goes wrong there into a message that names the plug-in. */
    public void guard(Runnable code) {
        try {
            code.run();
        } catch (BadInput usersFault) {
            throw usersFault;
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw failure(e);
        }
    }

    private BadInput failure(Throwable cause) {
        String line = Arrays.stream(cause.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith(get("class")))
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        return fault("its " + slot.tag() + " " + get("class") + " failed" + line + " ("
                + (cause instanceof Misuse ? cause.getMessage() : cause) + ")");
    }

    public BadInput fault(String cause) {
        return fault(plugIn, cause);
    }

    static BadInput fault(PlugIn plugIn, String cause) {
        return new BadInput(
                Code.FAULTY_PLUG_IN,
                "the plug-in " + plugIn.name() + " is faulty: " + cause,
                "ask its author to mend it, or leave it out");
    }
}
