package org.duhamel.dsl.ui;

import java.util.Optional;
import java.util.function.Predicate;
import org.duhamel.dsl.ide.Extent;
import org.duhamel.dsl.ide.Snippet;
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

/**
 * One entry in a list of completions or of fixes.
 *
 * @param filter for a completion, whether it stays in the list for the letters typed since the start of its extent
 */
record AssistProposal(
        BaseEditor editor,
        String label,
        String detail,
        Image icon,
        Extent extent,
        Snippet snippet,
        Optional<Predicate<String>> filter)
        implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        try {
            return offset >= extent.begin()
                    && filter.isPresent()
                    && filter.get().test(document.get(extent.begin(), offset - extent.begin()));
        } catch (BadLocationException _) {
            return false;
        }
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        DocumentEdits.insert(editor, filter.isPresent() ? new Extent(extent.begin(), offset) : extent, snippet);
    }

    @Override
    public void apply(IDocument document) {
        DocumentEdits.insert(editor, extent, snippet);
    }

    /** Null, since applying has set the selection. */
    @Override
    public Point getSelection(IDocument document) {
        return null;
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(label).append(detail.isEmpty() ? "" : "   " + detail, StyledString.QUALIFIER_STYLER);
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
        return icon;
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
