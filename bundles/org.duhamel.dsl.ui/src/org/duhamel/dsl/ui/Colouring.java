package org.duhamel.dsl.ui;

import java.util.List;
import java.util.Objects;
import org.duhamel.dsl.ide.Edit;
import org.duhamel.dsl.ide.Extent;
import org.duhamel.dsl.ide.IncrementalHighlighting;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.custom.StyleRange;

/** Colours the text, and after an edit the statements that it reaches. */
final class Colouring implements IPresentationDamager, IPresentationRepairer {
    private final BaseEditor editor;
    private IDocument document;
    private IncrementalHighlighting roles;
    /** The text that the roles are of. */
    private String text = "";

    Colouring(BaseEditor editor) {
        this.editor = editor;
    }

    @Override
    public void setDocument(IDocument given) {
        document = given;
        reset(given == null ? "" : given.get());
    }

    private void reset(String now) {
        text = now;
        roles = new IncrementalHighlighting(now);
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        String now = document.get();
        Edit edit = new Edit(
                event.getOffset(),
                event.getOffset() + event.getLength(),
                Objects.requireNonNullElse(event.getText(), ""));
        // The viewer does not tell of edits made while its drawing is switched off.
        if (edit.end() > text.length() || !Edit.apply(text, List.of(edit)).equals(now)) {
            reset(now);
            return partition;
        }
        text = now;
        Extent damage = roles.changed(now, edit);
        return new Region(damage.begin(), damage.length());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        if (!text.equals(document.get())) {
            reset(document.get());
        }
        presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
        roles.spans(text, new Extent(damage.getOffset(), damage.getOffset() + damage.getLength()))
                .forEach(span ->
                        presentation.addStyleRange(editor.palette().style(span.role(), span.begin(), span.end())));
    }
}
