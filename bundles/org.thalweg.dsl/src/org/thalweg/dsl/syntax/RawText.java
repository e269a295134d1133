package org.thalweg.dsl.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Leaves tokens as they were written; the binder converts them, and can then say what each was meant for. */
public final class RawText implements IValueConverterService {
    @Override
    public Object toValue(String text, String rule, INode node) {
        return text;
    }

    @Override
    public String toString(Object value, String rule) {
        return value.toString();
    }
}
