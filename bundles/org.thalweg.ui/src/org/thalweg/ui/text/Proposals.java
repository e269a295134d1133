package org.thalweg.ui.text;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.thalweg.dsl.assist.Completions;
import org.thalweg.ui.open.OpenModel;

/** Offers the language's completions to the text viewer, whose box for help does not wrap lines. */
record Proposals(OpenModel model) implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return Completions.at(viewer.getDocument().get(), offset, model.good().model()).stream()
                .map(one -> new CompletionProposal(
                        one.insert(),
                        one.offset(),
                        one.length(),
                        one.insert().length(),
                        null,
                        one.label(),
                        null,
                        one.help().isEmpty() ? null : one.help().replaceAll("(?m)(?=.{47})(.{1,46}) ", "$1\n")))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
