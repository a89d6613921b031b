package org.duhamel.dsl.ui;

import java.nio.file.Path;
import org.duhamel.analysis.Extensions;
import org.duhamel.dsl.ide.Extent;
import org.duhamel.dsl.ide.ModelText;
import org.duhamel.model.problem.Source;
import org.duhamel.ui.ModelFiles;
import org.duhamel.ui.saving.SafeEditor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** What the editor's features need of it: its text, its viewer and its colours. {@link ModelEditor} wires them up. */
abstract class BaseEditor extends SafeEditor {
    static final int HEADLINE_PAUSE = 60;

    volatile IDocument document;
    Palette palette = Palette.LIGHT;
    private volatile ModelText text = new ModelText("", Extensions.installed());

    /** The text as it is now. For any thread. */
    ModelText text() {
        String now = document.get();
        ModelText known = text;
        if (!known.text().equals(now)) {
            known = new ModelText(now, Extensions.installed());
            text = known;
        }
        return known;
    }

    /** The text as a check or a run takes it. For any thread. */
    Source source(String content) {
        return file().map(file -> ModelFiles.source(file, content))
                .orElseGet(() -> new Source("model", Path.of(""), content));
    }

    IDocument document() {
        return document;
    }

    ProjectionViewer viewer() {
        return (ProjectionViewer) getSourceViewer();
    }

    Palette palette() {
        return palette;
    }

    /** Runs a step on the UI thread, unless the editor has closed or its text has changed by then. */
    void whileCurrent(ModelText expected, Runnable step) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (isOpen() && expected.text().equals(document.get())) {
                    step.run();
                }
            });
        }
    }

    /** Says in the status line why a command did nothing. */
    void explain(String message) {
        setStatusLineErrorMessage(message);
    }

    void show(Extent extent) {
        markInNavigationHistory();
        selectAndReveal(extent.begin(), extent.length());
        markInNavigationHistory();
    }

    /** A Run line moves the text below it once it is drawn, and the margin does not notice. */
    void showRunLines() {
        // Just after an edit the text is yet to be scanned, and the job that does so calls here again.
        if (isOpen() && text.text().equals(document.get())) {
            viewer().updateCodeMinings();
            Display.getCurrent().timerExec(HEADLINE_PAUSE, () -> {
                if (isOpen()) {
                    getVerticalRuler().update();
                }
            });
        }
    }

    private boolean isOpen() {
        return viewer() != null && viewer().getTextWidget() != null;
    }
}
