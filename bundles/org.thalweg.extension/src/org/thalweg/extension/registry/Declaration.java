package org.thalweg.extension.registry;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;

/** Reads a {@code plugin.xml}, and passes over the extensions that are meant for others. */
final class Declaration {
    private static final String NUMBER = " *-?(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?![\\d.-])";
    private static final String POINT = "(?:" + NUMBER + NUMBER + ")";
    private static final String PATH =
            "(?: *(?=[MO])(?: *(?:[ML]" + POINT + "++|C" + POINT + "{3}|O" + POINT + "{2}|Z))++)";

    private static final Pattern SYMBOL = Pattern.compile(PATH + " *\\|" + PATH + "?");
    private static final List<String> OWN_ATTRIBUTES = List.of("feature", "package", "stage");

    private final PlugIn plugIn;
    private final XMLStreamReader xml;

    private Declaration(PlugIn plugIn, XMLStreamReader xml) {
        this.plugIn = plugIn;
        this.xml = xml;
    }

    /** All of it or, with a {@link BadInput}, nothing. */
    static List<Contribution> read(PlugIn plugIn, String text) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            return new Declaration(plugIn, factory.createXMLStreamReader(new StringReader(text.replace("\uFEFF", ""))))
                    .contributions();
        } catch (XMLStreamException e) {
            String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNumber();
            throw Contribution.fault(plugIn, PlugIn.DECLARATION + line + " is no well-formed XML");
        }
    }

    private List<Contribution> contributions() throws XMLStreamException {
        List<Contribution> found = new ArrayList<>();
        String point = "";
        int depth = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                if (depth == 2) {
                    point = attributes().getOrDefault("point", "");
                } else if (depth == 3 && point.startsWith(Slot.PREFIX)) {
                    checkAttributes(slot(point), attributes());
                    found.add(checked(new Contribution(plugIn, slot(point), attributes())));
                }
            }
        }
        return found;
    }

    private Map<String, String> attributes() {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(
                    xml.getAttributeLocalName(i), xml.getAttributeValue(i).strip());
        }
        return attributes;
    }

    private Slot slot(String point) {
        boolean exists = false;
        for (Slot slot : Slot.values()) {
            exists |= slot.point().equals(point);
            if (slot.point().equals(point) && slot.tag().equals(xml.getLocalName())) {
                return slot;
            }
        }
        throw fault(exists ? point + " takes no <" + xml.getLocalName() + ">" : point + " is no extension point");
    }

    private Contribution checked(Contribution one) {
        for (String attribute : one.slot().required()) {
            if (one.get(attribute).isEmpty()) {
                throw fault("<" + one.slot().tag() + "> has no " + attribute);
            }
        }
        String feature = one.get(one.slot() == Slot.FEATURE ? "id" : "feature");
        if (!feature.isEmpty() && Feature.named(feature).isEmpty()) {
            throw fault(feature + " is none of the features " + Arrays.toString(Feature.values()));
        }
        if (one.slot() == Slot.SYMBOL && !SYMBOL.matcher(one.get("path")).matches()) {
            throw fault("the symbol of " + one.get("kind") + " is not a body, a bar and lines, in M, L, C, O and Z");
        }
        if (one.slot().required().contains("name") && !one.get("name").matches("[a-z][a-z0-9-]*")) {
            throw fault("the name " + one.get("name") + " is not in small letters, digits and hyphens");
        }
        if (one.slot() == Slot.SOLVER && "auto".equals(one.get("name"))) {
            throw fault("no solver may be named auto");
        }
        if (!List.of("", "file", "folder").contains(one.get("source"))) {
            throw fault("the source of " + one.get("name") + " is neither file nor folder");
        }
        if (one.slot() == Slot.RULE && one.get("stage").isEmpty()) {
            checkRule(one);
        }
        return one;
    }

    /** So that a misspelt one is not passed over. Thalweg's own classes have a few more. */
    private void checkAttributes(Slot slot, Map<String, String> attributes) {
        boolean own = slot == Slot.SYMBOL
                || attributes
                        .getOrDefault("class", attributes.getOrDefault("package", ""))
                        .startsWith("org.thalweg.");
        for (String name : new TreeSet<>(attributes.keySet())) {
            if (!slot.takes(name) && !(own && OWN_ATTRIBUTES.contains(name))) {
                throw fault("<" + slot.tag() + "> takes no attribute " + name);
            }
        }
    }

    private void checkRule(Contribution rule) {
        String code = rule.get("code");
        if (!code.matches("[A-Z][A-Z0-9_]*") || Arrays.stream(Code.values()).anyMatch(own -> code.equals(own.name()))) {
            throw fault("<rule> needs a code in capitals that Thalweg does not use");
        }
        if (!List.of("error", "warning").contains(rule.get("severity"))) {
            throw fault("the severity of " + code + " is neither error nor warning");
        }
    }

    private BadInput fault(String cause) {
        return Contribution.fault(
                plugIn, PlugIn.DECLARATION + ":" + xml.getLocation().getLineNumber() + ": " + cause);
    }
}
