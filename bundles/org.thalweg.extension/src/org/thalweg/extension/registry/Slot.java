package org.thalweg.extension.registry;

import java.util.List;

/** What can be declared: an element of an extension point, with the attributes that it must have, and those that it may. */
public enum Slot {
    FEATURE("features", "feature", List.of("id")),
    METAMODEL("kinds", "metamodel", List.of(), "file"),
    FORMULATION("kinds", "formulation", List.of("class"), "kind"),
    SYMBOL("kinds", "symbol", List.of("kind", "path")),
    RULE("rules", "rule", List.of("class"), "code", "severity", "doc"),
    IMPORTER("importers", "importer", List.of("name", "title", "class"), "source"),
    SOLVER("solvers", "solver", List.of("name", "class")),
    SECTION("reportSections", "section", List.of("title", "class"));

    static final String PREFIX = "org.thalweg.extension.";

    private final String point;
    private final String tag;
    private final List<String> required;
    private final List<String> optional;

    Slot(String point, String tag, List<String> required, String... optional) {
        this.point = point;
        this.tag = tag;
        this.required = required;
        this.optional = List.of(optional);
    }

    String point() {
        return PREFIX + point;
    }

    String tag() {
        return tag;
    }

    boolean takes(String attribute) {
        return required.contains(attribute) || optional.contains(attribute);
    }

    List<String> required() {
        return required;
    }
}
