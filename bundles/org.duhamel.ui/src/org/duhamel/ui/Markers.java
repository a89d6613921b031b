package org.duhamel.ui;

import java.util.List;
import java.util.Map;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Problem;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;

/** Shows problems in the editor's text and margin, and in the Problems view. */
public final class Markers {
    public static final String TYPE = "org.duhamel.ui.problem";

    /** The attribute that holds the name of a problem's code. */
    public static final String CODE = "code";

    private Markers() {}

    public static void replace(IFile file, List<Problem> problems) {
        try {
            file.getWorkspace()
                    .run(
                            _ -> {
                                if (file.exists()) {
                                    file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                                    for (Problem problem : problems) {
                                        file.createMarker(TYPE, attributes(problem));
                                    }
                                }
                            },
                            file.getWorkspace().getRuleFactory().markerRule(file),
                            IWorkspace.AVOID_UPDATE,
                            null);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }

    private static Map<String, Object> attributes(Problem problem) {
        Place place = problem.place();
        int severity = switch (problem.severity()) {
            case ERROR -> IMarker.SEVERITY_ERROR;
            case WARNING -> IMarker.SEVERITY_WARNING;
            case NOTE -> IMarker.SEVERITY_INFO;
        };
        return Map.of(
                IMarker.MESSAGE,
                problem.message(),
                CODE,
                problem.code().name(),
                IMarker.SEVERITY,
                severity,
                IMarker.LINE_NUMBER,
                place.line(),
                IMarker.CHAR_START,
                place.begin(),
                IMarker.CHAR_END,
                place.end());
    }
}
