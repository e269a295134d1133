package org.thalweg.dsl.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;

/** Xtext's services for the language. */
public final class BasinRuntimeModule extends AbstractBasinRuntimeModule {
    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return RawText.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return SyntaxMessages.class;
    }
}
