package org.duhamel.ui.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.duhamel.dsl.ModelReader;
import org.duhamel.dsl.ide.Outline;
import org.duhamel.model.problem.ModelException;
import org.duhamel.ui.ModelFiles;
import org.duhamel.ui.StoppableJob;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;

/** The names of the analyses in the workspace's models, read in the background so that a menu reads no file. */
final class AnalysisIndex extends StoppableJob {
    static final AnalysisIndex INSTANCE = new AnalysisIndex();
    /** A longer file is not read just to fill a menu. */
    private static final long LONGEST_READ = 2_000_000;

    private volatile Map<IFile, Entry> entries = Map.of();

    private record Entry(long stamp, List<String> names) {}

    private AnalysisIndex() {
        super("Listing analyses");
        setSystem(true);
    }

    static List<String> names(String text) {
        return Outline.of(text).stream()
                .filter(entry -> "analysis".equals(entry.keyword()))
                .map(Outline.Entry::name)
                .distinct()
                .toList();
    }

    List<String> of(IFile file) {
        return entries.getOrDefault(file, new Entry(0, List.of())).names;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Map<IFile, Entry> found = new HashMap<>();
        try {
            ModelFiles.root().accept(resource -> {
                if (resource instanceof IFile file && ModelFiles.isModel(file)) {
                    Entry known = entries.get(file);
                    long stamp = file.getModificationStamp();
                    found.put(file, known != null && known.stamp == stamp ? known : new Entry(stamp, read(file)));
                }
                return !monitor.isCanceled();
            });
            entries = found;
        } catch (CoreException _) {
            // A folder went while it was being listed, and that change asks for another listing.
            return Status.CANCEL_STATUS;
        }
        return Status.OK_STATUS;
    }

    private static List<String> read(IFile file) {
        IPath location = file.getLocation();
        try {
            return location == null || location.toFile().length() > LONGEST_READ
                    ? List.of()
                    : names(ModelReader.load(location.toPath()).text());
        } catch (ModelException _) {
            return List.of();
        }
    }
}
