package org.duhamel.ui.internal;

/** The models' problems as one flat list. The platform's own view folds them away into groups. */
public final class ProblemsView extends org.eclipse.ui.views.markers.MarkerSupportView {
    static final String ID = "org.duhamel.ui.problems";

    public ProblemsView() {
        super(ID);
    }
}
