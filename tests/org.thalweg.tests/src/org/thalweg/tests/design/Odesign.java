package org.thalweg.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads a viewpoint's XML, and follows the few forms of expression and operation that ours uses. It is not Sirius. */
record Odesign(Element root) {
    static final Pattern CALL = Pattern.compile("aql:(\\w+)\\.(\\w+)\\((.*)\\)");
    private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\[name='(.*)']|\\.(\\d+))?");

    static Element parse(Path file) {
        try {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement();
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(e);
        }
    }

    /** At any depth; {@code *} for all. */
    static List<Element> all(Element holder, String tag) {
        NodeList nodes = holder.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    static List<Element> children(Element holder, String tag) {
        List<Element> found = new ArrayList<>();
        for (var child = holder.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element && tag.equals(element.getTagName())) {
                found.add(element);
            }
        }
        return found;
    }

    static Element named(Element holder, String tag, String name) {
        return all(holder, tag).stream()
                .filter(one -> name.equals(one.getAttribute("name")))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + tag + " " + name));
    }

    Element diagram(Object view) {
        return named(root, "ownedRepresentations", view.toString());
    }

    /** The objects that an attribute's EMF paths lead to. */
    List<Element> follow(Element holder, String reference) {
        List<Element> targets = new ArrayList<>();
        for (String path : holder.getAttribute(reference).split(" ")) {
            Element at = root;
            for (String segment : path.substring(2).split("/")) {
                Matcher step = STEP.matcher(segment);
                assertTrue(step.matches(), path);
                List<Element> found = children(at, step.group(1)).stream()
                        .filter(one -> step.group(2) == null || step.group(2).equals(one.getAttribute("name")))
                        .toList();
                assertTrue(step.group(3) != null || found.size() == 1, path);
                at = found.get(step.group(3) == null ? 0 : Integer.parseInt(step.group(3)));
            }
            targets.add(at);
        }
        return targets;
    }

    /** Only the metamodels that the viewpoint lists count. */
    EClass type(String name) {
        String[] parts = name.split("::");
        return all(diagram("river"), "metamodel").stream()
                .map(one -> EPackage.Registry.INSTANCE.getEPackage(
                        one.getAttribute("href").replace("#/", "")))
                .filter(metamodel -> metamodel.getName().equals(parts[0]))
                .map(metamodel -> (EClass) Objects.requireNonNull(metamodel.getEClassifier(parts[1]), name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no metamodel for " + name));
    }

    Method service(String name, int parameters) {
        List<Method> found = new ArrayList<>();
        for (Element extension : all(root, "ownedJavaExtensions")) {
            try {
                Arrays.stream(Class.forName(extension.getAttribute("qualifiedClassName"))
                                .getMethods())
                        .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
                        .forEach(found::add);
            } catch (ClassNotFoundException e) {
                throw new AssertionError(e);
            }
        }
        assertEquals(1, found.size(), "services called " + name);
        return found.get(0);
    }

    static List<String> arguments(Matcher call) {
        List<String> words = new ArrayList<>(List.of(call.group(1)));
        if (!call.group(3).isEmpty()) {
            words.addAll(List.of(call.group(3).split(", ")));
        }
        return words;
    }

    Object value(Element holder, String attribute, Map<String, Object> variables) {
        return Objects.requireNonNull(evaluate(holder.getAttribute(attribute), variables));
    }

    @Nullable
    Object evaluate(String expression, Map<String, Object> variables) {
        if (expression.startsWith("var:")) {
            return word(expression.substring(4), variables);
        }
        if (expression.startsWith("feature:")) {
            EObject self = (EObject) word("self", variables);
            return self.eGet(feature(self, expression.substring(8)));
        }
        Matcher call = CALL.matcher(expression);
        assertTrue(call.matches(), expression);
        Object[] arguments =
                arguments(call).stream().map(word -> word(word, variables)).toArray();
        if ("eContainer".equals(call.group(2))) {
            return ((EObject) arguments[0]).eContainer();
        }
        Method service = service(call.group(2), arguments.length);
        try {
            return service.invoke(service.getDeclaringClass().getConstructor().newInstance(), arguments);
        } catch (InvocationTargetException e) {
            throw (RuntimeException) Objects.requireNonNull(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    private static Object word(String word, Map<String, Object> variables) {
        if (word.startsWith("'")) {
            return word.substring(1, word.length() - 1);
        }
        return word.matches("\\d+") ? Integer.valueOf(word) : Objects.requireNonNull(variables.get(word), word);
    }

    static EStructuralFeature feature(EObject object, String name) {
        EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
        assertNotNull(feature, object.eClass().getName() + " has no " + name);
        return feature;
    }

    /** Runs a tool, unless its precondition fails. */
    boolean use(Element tool, Map<String, Object> variables) {
        if (tool.hasAttribute("precondition") && !(Boolean) value(tool, "precondition", variables)) {
            return false;
        }
        perform(all(tool, "firstModelOperations").get(0), variables);
        return true;
    }

    private void perform(Element operation, Map<String, Object> outer) {
        Map<String, Object> variables = new HashMap<>(outer);
        String type = operation.getAttribute("xsi:type");
        if ("tool:ChangeContext".equals(type)) {
            variables.put("self", value(operation, "browseExpression", outer));
        } else if ("tool:CreateInstance".equals(type)) {
            EObject self = (EObject) word("self", outer);
            EStructuralFeature list = feature(self, operation.getAttribute("referenceName"));
            EObject made = EcoreUtil.create(type(operation.getAttribute("typeName")));
            List<Object> longer = new ArrayList<>((List<?>) self.eGet(list));
            longer.add(made);
            self.eSet(list, longer);
            variables.put("self", made);
        } else {
            EObject self = (EObject) word("self", outer);
            EStructuralFeature feature = feature(self, operation.getAttribute("featureName"));
            assertTrue(List.of("tool:SetValue", "tool:Unset").contains(type), type);
            self.eSet(feature, "tool:Unset".equals(type) ? null : value(operation, "valueExpression", outer));
        }
        children(operation, "subModelOperations").forEach(step -> perform(step, variables));
    }
}
