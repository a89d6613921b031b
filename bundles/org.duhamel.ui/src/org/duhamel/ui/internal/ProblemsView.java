package org.duhamel.ui.internal;

import org.duhamel.ui.Views;

/** The models' problems as one flat list. The platform's own view folds them away into groups. */
public final class ProblemsView extends org.eclipse.ui.views.markers.MarkerSupportView {

    public ProblemsView() {
        super(Views.PROBLEMS);
    }
}
