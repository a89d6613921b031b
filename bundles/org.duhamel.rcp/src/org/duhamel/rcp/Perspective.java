package org.duhamel.rcp;

import java.util.stream.Stream;
import org.duhamel.ui.Shown;
import org.duhamel.ui.Views;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Files, results and sliders on the left, the text in the middle with tables below, and drawings on the right. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.duhamel.rcp.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        fill(layout.createFolder("files", IPageLayout.LEFT, 0.18f, editor), Views.MODELS, IPageLayout.ID_OUTLINE);
        fill(layout.createFolder("results", IPageLayout.BOTTOM, 0.27f, "files"), Views.RESULTS);
        fill(layout.createFolder("parameters", IPageLayout.BOTTOM, 0.66f, "results"), Views.PARAMETERS);
        fill(layout.createFolder("structure", IPageLayout.RIGHT, 0.52f, editor), Shown.Slot.STRUCTURE.view());
        fill(layout.createFolder("curves", IPageLayout.BOTTOM, 0.58f, "structure"), Shown.Slot.CURVES.view());
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.58f, editor);
        fill(below, WelcomeView.ID, Shown.Slot.TABLE.view(), Shown.Slot.SHAPES.view(), Views.PROBLEMS);
        below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    }

    private static void fill(IFolderLayout folder, String... views) {
        Stream.of(views).forEach(folder::addView);
    }
}
