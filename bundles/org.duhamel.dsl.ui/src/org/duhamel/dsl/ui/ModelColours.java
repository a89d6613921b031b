package org.duhamel.dsl.ui;

import java.util.Map;
import org.duhamel.dsl.ide.Highlighting;
import org.duhamel.dsl.ide.Highlighting.Role;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;

/** Colours the text. A token's role depends on those before it, so the whole text is scanned again at each change. */
public final class ModelColours extends PresentationReconciler {
    private static final Map<Role, RGB> ON_LIGHT = Map.of(
            Role.KEYWORD,
            new RGB(0x7f, 0x00, 0x55),
            Role.KIND,
            new RGB(0x00, 0x6b, 0x6b),
            Role.KEY,
            new RGB(0x7a, 0x4a, 0x00),
            Role.NUMBER,
            new RGB(0x17, 0x50, 0xeb),
            Role.UNIT,
            new RGB(0x00, 0x6f, 0xa8),
            Role.STRING,
            new RGB(0x06, 0x7d, 0x17),
            Role.COMMENT,
            new RGB(0x6a, 0x73, 0x7d));
    private static final Map<Role, RGB> ON_DARK = Map.of(
            Role.KEYWORD,
            new RGB(0xe0, 0x9a, 0xe0),
            Role.KIND,
            new RGB(0x4e, 0xc9, 0xb0),
            Role.KEY,
            new RGB(0xe5, 0xc0, 0x7b),
            Role.NUMBER,
            new RGB(0x8a, 0xb4, 0xf8),
            Role.UNIT,
            new RGB(0x7f, 0xd0, 0xf0),
            Role.STRING,
            new RGB(0x98, 0xc3, 0x79),
            Role.COMMENT,
            new RGB(0x9a, 0xa3, 0xad));

    private ITextViewer viewer;

    public ModelColours() {
        Painter painter = new Painter();
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void install(ITextViewer textViewer) {
        viewer = textViewer;
        super.install(textViewer);
    }

    private final class Painter implements IPresentationDamager, IPresentationRepairer {
        private IDocument document;

        @Override
        public void setDocument(IDocument changed) {
            document = changed;
        }

        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
            return partition;
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            Map<Role, RGB> palette =
                    viewer.getTextWidget().getBackground().getRGB().getHSB()[2] < 0.5 ? ON_DARK : ON_LIGHT;
            int end = damage.getOffset() + damage.getLength();
            presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
            for (Highlighting.Span span : Highlighting.of(document.get())) {
                int from = Math.max(span.begin(), damage.getOffset());
                int to = Math.min(span.end(), end);
                if (from < to) {
                    RGB colour = palette.get(span.role());
                    int style = span.role() == Role.KEYWORD || span.role() == Role.DECLARED
                            ? SWT.BOLD
                            : span.role() == Role.UNIT ? SWT.ITALIC : SWT.NORMAL;
                    presentation.addStyleRange(
                            new StyleRange(from, to - from, colour == null ? null : new Color(colour), null, style));
                }
            }
        }
    }
}
