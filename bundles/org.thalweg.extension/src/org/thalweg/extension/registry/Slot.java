package org.thalweg.extension.registry;

import java.util.List;

/** What can be declared: an element of an extension point, with the attributes that it must have. */
public enum Slot {
    FEATURE("features", "feature", "id"),
    METAMODEL("kinds", "metamodel"),
    FORMULATION("kinds", "formulation", "class"),
    SYMBOL("kinds", "symbol", "kind", "path"),
    RULE("rules", "rule", "class"),
    IMPORTER("importers", "importer", "name", "class"),
    SOLVER("solvers", "solver", "name", "class"),
    SECTION("reportSections", "section", "title", "class");

    static final String PREFIX = "org.thalweg.extension.";

    private final String point;
    private final String tag;
    private final List<String> required;

    Slot(String point, String tag, String... required) {
        this.point = point;
        this.tag = tag;
        this.required = List.of(required);
    }

    String point() {
        return PREFIX + point;
    }

    String tag() {
        return tag;
    }

    List<String> required() {
        return required;
    }
}
