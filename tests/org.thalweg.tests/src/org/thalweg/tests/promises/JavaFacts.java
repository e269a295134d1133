package org.thalweg.tests.promises;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.extension.Formulation;
import org.thalweg.extension.Importer;
import org.thalweg.extension.Optimiser;
import org.thalweg.extension.ReportSection;
import org.thalweg.extension.Rule;
import org.thalweg.tests.Checkout;

/** The signatures of the exported packages. */
final class JavaFacts {
    static final List<String> PACKAGES = List.of("org.thalweg.api", "org.thalweg.extension");

    /** The interfaces that clients implement, for which a new abstract method is no mere addition. */
    private static final Set<Class<?>> IMPLEMENTED =
            Set.of(Formulation.class, Rule.class, Importer.class, Optimiser.class, ReportSection.class);

    private JavaFacts() {}

    static List<Class<?>> exported() {
        return new ClassFileImporter()
                .importPackages(PACKAGES).stream()
                        .filter(type -> PACKAGES.contains(type.getPackageName()))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .sorted(Comparator.comparing(Class::getName))
                        .toList();
    }

    static Facts signatures() throws IOException {
        Facts facts = new Facts();
        for (String name : PACKAGES) {
            // Each is the package of the bundle with its name. A directive after it would hide it from plug-ins.
            String instructions = Files.readString(Checkout.root().resolve("bundles/" + name + "/bnd.bnd"));
            if (Pattern.compile("(?m)^-exportcontents:(.*,)? *" + Pattern.quote(name) + " *(,|$)")
                    .matcher(instructions)
                    .find()) {
                facts.about("exported to every bundle").add(name);
            }
        }
        for (Class<?> type : exported()) {
            Set<String> own = facts.about(type.getName());
            own.add(type.isInterface() ? "is an interface" : "is a class");
            Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                    .filter(parent -> parent != Object.class)
                    .forEach(parent -> own.add("extends " + name(parent)));
            Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                    .flatMap(Arrays::stream)
                    .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                            && !member.isSynthetic())
                    .forEach(member -> own.add(signature(member)));
            if (IMPLEMENTED.contains(type) && !type.isSealed()) {
                own.add("an implementation needs just "
                        + Arrays.stream(type.getMethods())
                                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                                .map(Method::getName)
                                .sorted()
                                .toList());
            }
        }
        return facts;
    }

    private static String signature(Member member) {
        String start = Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.PROTECTED)) + " ";
        if (member instanceof Field field) {
            return (start + field.getName() + ": " + name(field.getGenericType())).strip();
        }
        Executable call = (Executable) member;
        String parameters = "(" + names(call.getGenericParameterTypes()) + (call.isVarArgs() ? "...)" : ")");
        String thrown = names(call.getGenericExceptionTypes());
        return (start
                        + (call instanceof Method method
                                ? method.getName() + parameters + ": " + name(method.getGenericReturnType())
                                : "new" + parameters)
                        + (thrown.isEmpty() ? "" : " throws " + thrown))
                .strip();
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(JavaFacts::name).collect(Collectors.joining(", "));
    }

    private static String name(Type type) {
        return type.getTypeName().replace("java.lang.", "");
    }
}
