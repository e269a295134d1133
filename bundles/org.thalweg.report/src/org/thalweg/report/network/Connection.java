package org.thalweg.report.network;

import org.eclipse.emf.ecore.EClass;

/** What dragging from one element to another would do. */
public sealed interface Connection {
    /** A reference is set. */
    record Refer(String owner, String property, String target) implements Connection {}

    /** A new conduit joins the two. */
    record Join(EClass kind, String from, String to) implements Connection {}

    /** Nothing, for this reason. */
    record Refused(String reason) implements Connection {}
}
