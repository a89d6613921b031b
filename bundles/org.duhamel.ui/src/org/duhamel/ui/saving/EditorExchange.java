package org.duhamel.ui.saving;

import java.util.Objects;
import java.util.stream.Stream;
import org.duhamel.ui.Opening;
import org.duhamel.ui.Views;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.editors.text.EditorsUI;

/**
 * Puts a {@link SafeEditor} in the place of the platform's text editor, which the layout of an earlier version may
 * hold, and which the platform's own commands open.
 */
public final class EditorExchange implements IPartListener2 {
    private EditorExchange() {}

    public static void install(IWorkbenchPage page) {
        page.addPartListener(new EditorExchange());
        Stream.of(page.getEditorReferences()).forEach(EditorExchange::exchange);
    }

    @Override
    public void partOpened(@Nullable IWorkbenchPartReference part) {
        Views.later(() -> exchange(Objects.requireNonNull(part)));
    }

    private static void exchange(IWorkbenchPartReference part) {
        if (EditorsUI.DEFAULT_TEXT_EDITOR_ID.equals(part.getId())
                && part.getPart(false) instanceof IEditorPart editor
                && editor.getEditorInput() instanceof IFileEditorInput input) {
            // Both share the text, so an edit that has just been made is kept.
            Opening.openText(input.getFile());
            Views.page().closeEditor(editor, false);
        }
    }
}
