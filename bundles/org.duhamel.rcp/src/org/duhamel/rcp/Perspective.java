package org.duhamel.rcp;

import org.duhamel.ui.Results;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/**
 * Files and results on the left, the text in the middle with its problems and tables below, and charts on the right.
 */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.duhamel.rcp.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.17f, editor).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("results", IPageLayout.BOTTOM, 0.38f, "files").addView("org.duhamel.ui.results");
        layout.createFolder("shapes", IPageLayout.RIGHT, 0.53f, editor).addView(Results.Slot.SHAPES.view());
        layout.createFolder("curves", IPageLayout.BOTTOM, 0.5f, "shapes").addView(Results.Slot.CURVES.view());
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.68f, editor);
        below.addView("org.duhamel.ui.problems");
        below.addView(Results.Slot.TABLE.view());
        below.addView(IPageLayout.ID_PROGRESS_VIEW);
    }
}
