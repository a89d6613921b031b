package org.duhamel.dsl.ui;

import java.util.List;
import java.util.Objects;
import org.duhamel.dsl.ide.Highlighting;
import org.duhamel.dsl.ide.Highlighting.Span;
import org.duhamel.dsl.ide.ModelText;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.custom.StyleRange;

/** Colours the text. A change can alter the roles of tokens far from it, so the damage is found by comparing them. */
final class Colouring implements IPresentationDamager, IPresentationRepairer {
    private final ModelEditor editor;
    private ModelText coloured;
    private List<Span> spans = List.of();

    Colouring(ModelEditor editor) {
        this.editor = editor;
    }

    @Override
    public void setDocument(IDocument document) {}

    private void update() {
        ModelText text = editor.text();
        if (text != coloured) {
            coloured = text;
            spans = Highlighting.of(text);
        }
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        List<Span> old = spans;
        int oldLength = coloured == null ? 0 : coloured.text().length();
        update();
        int length = coloured.text().length();
        int first = 0;
        while (first < Math.min(old.size(), spans.size())
                && spans.get(first).end() <= event.getOffset()
                && old.get(first).equals(spans.get(first))) {
            first++;
        }
        int changeEnd = event.getOffset()
                + Objects.requireNonNullElse(event.getText(), "").length();
        int shift = length - oldLength;
        int last = spans.size();
        for (int was = old.size() - 1; was >= first && last > first; was--) {
            Span span = old.get(was);
            if (spans.get(last - 1).begin() < changeEnd
                    || !spans.get(last - 1).equals(new Span(span.begin() + shift, span.end() + shift, span.role()))) {
                break;
            }
            last--;
        }
        int begin = first == 0 ? 0 : spans.get(first - 1).end();
        return new Region(
                begin, (last == spans.size() ? length : spans.get(last).begin()) - begin);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        update();
        Palette palette = editor.palette();
        int end = damage.getOffset() + damage.getLength();
        presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
        for (Span span : spans) {
            if (span.begin() < end && span.end() > damage.getOffset()) {
                presentation.addStyleRange(palette.style(
                        span.role(), Math.max(span.begin(), damage.getOffset()), Math.min(span.end(), end)));
            }
        }
    }
}
