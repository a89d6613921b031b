package org.duhamel.dsl.ui;

import java.util.List;
import org.duhamel.dsl.ide.Edit;
import org.duhamel.dsl.ide.Extent;
import org.duhamel.dsl.ide.Snippet;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/** Changes an editor's text, in one step of its undo. */
final class DocumentEdits {
    /** Each edit has the text coloured again. Beyond this many, one edit that spans them all is quicker. */
    private static final int MOST_EDITS = 20;

    private DocumentEdits() {}

    /** @param edits in the order of the text */
    static void apply(BaseEditor editor, List<Edit> edits) {
        if (edits.isEmpty() || !editor.validateEditorInputState()) {
            return;
        }
        IDocument document = editor.document();
        Point selection = editor.viewer().getSelectedRange();
        int top = editor.viewer().getTopIndex();
        IRewriteTarget target = editor.viewer().getRewriteTarget();
        target.beginCompoundChange();
        try {
            for (Edit edit :
                    edits.size() > MOST_EDITS ? List.of(Edit.joined(document.get(), edits)) : edits.reversed()) {
                document.replace(edit.begin(), edit.end() - edit.begin(), edit.text());
            }
        } catch (BadLocationException e) {
            ILog.get().error("The text changed under an edit", e);
        } finally {
            target.endCompoundChange();
        }
        int begin = moved(selection.x, edits);
        editor.viewer().setSelectedRange(begin, moved(selection.x + selection.y, edits) - begin);
        if (edits.size() > MOST_EDITS) {
            editor.viewer().setTopIndex(top);
        }
    }

    private static int moved(int offset, List<Edit> edits) {
        int shift = 0;
        for (Edit edit : edits) {
            if (edit.begin() < offset) {
                shift += offset >= edit.end()
                        ? edit.text().length() - (edit.end() - edit.begin())
                        : Math.min(0, edit.text().length() - (offset - edit.begin()));
            }
        }
        return offset + shift;
    }

    /** Inserts a snippet and selects its first stop. Tab then leads through the others. */
    static void insert(BaseEditor editor, Extent extent, Snippet snippet) {
        if (!editor.validateEditorInputState()) {
            return;
        }
        apply(editor, List.of(new Edit(extent.begin(), extent.end(), snippet.text())));
        int start = extent.begin();
        List<Extent> stops = snippet.stops();
        Extent first = stops.isEmpty()
                ? new Extent(snippet.text().length(), snippet.text().length())
                : stops.getFirst();
        editor.viewer().setSelectedRange(start + first.begin(), first.length());
        if (stops.size() < 2 && first.length() == 0) {
            return;
        }
        boolean endsEmpty = stops.getLast().length() == 0;
        try {
            LinkedModeModel model = new LinkedModeModel();
            for (int i = 0; i < stops.size() - (endsEmpty ? 1 : 0); i++) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                Extent stop = stops.get(i);
                group.addPosition(new LinkedPosition(editor.document(), start + stop.begin(), stop.length(), i));
                model.addGroup(group);
            }
            model.forceInstall();
            LinkedModeUI mode = new EditorLinkedModeUI(model, editor.viewer());
            int exit = start
                    + (endsEmpty ? stops.getLast().begin() : snippet.text().length());
            mode.setExitPosition(editor.viewer(), exit, 0, Integer.MAX_VALUE);
            mode.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
            mode.enter();
        } catch (BadLocationException e) {
            ILog.get().error("The text changed under a template", e);
        }
    }
}
