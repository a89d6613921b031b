package org.duhamel.dsl.ui;

import java.util.List;
import java.util.Optional;
import org.duhamel.dsl.ide.Extent;
import org.duhamel.dsl.ide.QuickFixes;
import org.duhamel.dsl.ide.Typing;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.texteditor.MarkerAnnotation;

/** Offers the quick fixes at the caret, or else those on its line. */
record FixAssist(BaseEditor editor, BackgroundCheck checking) implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        List<QuickFixes.Fix> fixes = checking.fixes(new Extent(context.getOffset(), context.getOffset()));
        if (fixes.isEmpty()) {
            fixes = checking.fixes(Typing.line(editor.text(), context.getOffset()));
        }
        Image icon = Icons.named("fix");
        return fixes.stream()
                .map(fix -> new AssistProposal(
                        editor, fix.title(), "", icon, fix.extent(), fix.snippet(), Optional.empty()))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof MarkerAnnotation
                && editor.viewer().getAnnotationModel().getPosition(annotation) instanceof Position at
                && !checking.fixes(new Extent(at.offset, at.offset + at.length)).isEmpty();
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return "There is no quick fix on this line.";
    }
}
