package org.thalweg.dsl.syntax;

import com.google.inject.Binder;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.thalweg.dsl.syntax.parser.antlr.lexer.InternalBasinLexer;

/** Only what the parser needs. Xtext's linker, index and serializer have no work here, and would slow every start. */
public final class BasinRuntimeModule extends AbstractBasinRuntimeModule {
    @Override
    public void configure(Binder binder) {
        configureLanguageName(binder);
        configureRuntimeLexer(binder);
        binder.bind(InternalBasinLexer.class).toProvider(provideInternalBasinLexer());
        binder.bind(ClassLoader.class).toInstance(bindClassLoaderToInstance());
        binder.bind(IGrammarAccess.class).to(bindIGrammarAccess());
        binder.bind(IParser.class).to(bindIParser());
        binder.bind(IAntlrTokenFileProvider.class).to(bindIAntlrTokenFileProvider());
        binder.bind(ITokenDefProvider.class).to(bindITokenDefProvider());
        binder.bind(IAstFactory.class).to(DefaultEcoreElementFactory.class);
        binder.bind(IValueConverterService.class).to(RawText.class);
        binder.bind(ISyntaxErrorMessageProvider.class).to(SyntaxMessages.class);
    }
}
