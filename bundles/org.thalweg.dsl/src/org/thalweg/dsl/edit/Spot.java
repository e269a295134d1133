package org.thalweg.dsl.edit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A node of a syntax tree in its file.
 *
 * @param shift how far edits have moved it since it was parsed
 */
record Spot<T extends EObject>(Source source, T syntax, int shift) {
    /** Another node of the same top-level statement. */
    <U extends EObject> Spot<U> at(U other) {
        return new Spot<>(source, other, shift);
    }

    Span span() {
        return span(NodeModelUtils.findActualNodeFor(syntax));
    }

    /** Its first tokens, without space and comments. */
    List<Span> tokens(int most) {
        List<Span> tokens = new ArrayList<>();
        for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(syntax).getLeafNodes()) {
            if (tokens.size() == most) {
                break;
            }
            if (!leaf.isHidden()) {
                tokens.add(span(leaf));
            }
        }
        return tokens;
    }

    private Span span(INode node) {
        int start = node.getOffset() + shift;
        return new Span(source, start, start + node.getLength());
    }
}
