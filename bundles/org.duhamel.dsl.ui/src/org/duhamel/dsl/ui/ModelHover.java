package org.duhamel.dsl.ui;

import java.util.ArrayList;
import java.util.List;
import org.duhamel.dsl.ide.Extent;
import org.duhamel.dsl.ide.ModelText;
import org.duhamel.dsl.ide.Navigation;
import org.duhamel.dsl.ide.QuickFixes;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.texteditor.MarkerAnnotation;

/** Gathers what there is to say about the text under the pointer. The content is asked for off the UI thread. */
record ModelHover(BaseEditor editor, BackgroundCheck checking)
        implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        if (isOnRunLine(viewer.getTextWidget())) {
            return null;
        }
        Extent word = Navigation.word(editor.text(), offset).orElse(new Extent(offset, offset));
        return new Region(word.begin(), word.length());
    }

    /** The platform takes a Run line for the line of text below it. */
    private static boolean isOnRunLine(StyledText widget) {
        int y = widget.toControl(widget.getDisplay().getCursorLocation()).y;
        int line = widget.getLineIndex(y);
        int top = widget.getLinePixel(line);
        return y >= top && y < top + widget.getLineVerticalIndent(line);
    }

    @Override
    public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        ModelText text = editor.text();
        int offset = region.getOffset();
        Extent asked = new Extent(offset, offset + region.getLength());
        List<Annotation> messages = new ArrayList<>();
        if (editor.viewer() != null && editor.viewer().getAnnotationModel() instanceof IAnnotationModel model) {
            model.getAnnotationIterator().forEachRemaining(annotation -> {
                if (annotation instanceof MarkerAnnotation
                        && !annotation.isMarkedDeleted()
                        && model.getPosition(annotation) instanceof Position at
                        && new Extent(at.offset, at.offset + at.length).touches(asked)) {
                    messages.add(annotation);
                }
            });
        }
        List<QuickFixes.Fix> fixes = messages.isEmpty() ? List.of() : checking.fixes(asked);
        HoverCard.Content content = new HoverCard.Content(text, messages, fixes, checking.explain(offset));
        return messages.isEmpty() && content.explanation().isEmpty() ? null : content;
    }

    @Deprecated
    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return null;
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new HoverCard(parent, editor);
    }
}
