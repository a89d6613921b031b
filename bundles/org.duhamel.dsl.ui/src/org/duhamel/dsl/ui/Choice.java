package org.duhamel.dsl.ui;

import org.duhamel.dsl.ide.Proposal;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;

/** One entry of the completion list. It stays in the list while the letters typed still match it. */
record Choice(Proposal proposal)
        implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        int length = offset - proposal.begin();
        return length >= 0 && proposal.label().regionMatches(true, 0, document.get(), proposal.begin(), length);
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        try {
            viewer.getDocument().replace(proposal.begin(), offset - proposal.begin(), proposal.text());
        } catch (BadLocationException e) {
            ILog.get().warn("The text changed under a completion", e);
        }
    }

    @Override
    public void apply(IDocument document) {
        throw new UnsupportedOperationException("The editor applies a choice with the caret's offset");
    }

    @Override
    public Point getSelection(IDocument document) {
        return new Point(proposal.begin() + proposal.caret(), 0);
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(proposal.label())
                .append(proposal.detail().isEmpty() ? "" : "   " + proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public Image getImage() {
        return null;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}
