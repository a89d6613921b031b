package org.duhamel.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.Kind;
import org.duhamel.analysis.Session;
import org.duhamel.dsl.ModelReader;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Problem;
import org.duhamel.model.problem.Severity;
import org.duhamel.model.value.Symbol;
import org.duhamel.ui.Markers;
import org.duhamel.ui.ModelFiles;
import org.duhamel.ui.Results;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Runs analyses of a model in the background. A newer run of the same file cancels an older one. */
public final class RunJob extends Job {
    private static final int TICKS = 1000;

    private final IFile file;
    private final Optional<String> only;
    private final IWorkbenchPage page;

    /** @param only the name of one analysis, without indices; empty for all */
    public RunJob(IFile file, Optional<String> only, IWorkbenchPage page) {
        super("Running " + only.map(name -> name + " of ").orElse("") + file.getName());
        this.file = file;
        this.only = only;
        this.page = page;
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == RunJob.class || file.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            Session session = ModelReader.open(ModelFiles.source(file), List.of(), Extensions.installed());
            List<Results.AnalysisRun> done = session.hasErrors() ? List.of() : runAll(session, monitor);
            List<Problem> problems = new ArrayList<>(session.problems());
            if (!session.hasErrors() && done.isEmpty()) {
                problems.add(new Place(session.source(), 0, 0)
                        .error(Code.KEY, "The model has no analysis to run. Add one, such as 'analysis Modes: modal'.")
                        .problem());
            }
            publish(session.source().text(), done, problems, monitor);
        } catch (ModelException e) {
            publish("", List.of(), List.of(e.problem()), monitor);
        } catch (CancellationException _) {
            return Status.CANCEL_STATUS;
        }
        return Status.OK_STATUS;
    }

    private List<Results.AnalysisRun> runAll(Session session, IProgressMonitor monitor) {
        Map<String, Kind> analyses = session.analyses();
        analyses.keySet()
                .removeIf(name -> only.isPresent() && !new Symbol(name).stem().equals(only.get()));
        SubMonitor whole = SubMonitor.convert(monitor, getName(), analyses.size());
        List<Results.AnalysisRun> done = new ArrayList<>();
        analyses.forEach((name, kind) -> {
            SubMonitor part = whole.newChild(1).setWorkRemaining(TICKS);
            part.subTask(name);
            AtomicInteger shown = new AtomicInteger();
            session.run(name, fraction -> {
                        if (monitor.isCanceled()) {
                            throw new CancellationException();
                        }
                        int ticks = (int) (TICKS * fraction);
                        if (ticks > shown.get()) {
                            part.worked(ticks - shown.getAndSet(ticks));
                        }
                    })
                    .ifPresent(result -> done.add(new Results.AnalysisRun(file, name, kind.name(), result)));
        });
        return done;
    }

    private void publish(
            String text, List<Results.AnalysisRun> done, List<Problem> problems, IProgressMonitor monitor) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (monitor.isCanceled() || display.isDisposed()) {
            return;
        }
        if (ModelFiles.openText(file).map(text::equals).orElse(true)) {
            Markers.replace(file, problems);
        }
        display.asyncExec(() -> {
            Results.INSTANCE.add(new Results.ModelRun(file, text, done, problems));
            Views.reveal(page, ResultsView.ID);
            for (Results.Slot slot : Results.Slot.values()) {
                Results.INSTANCE.shown(slot).ifPresent(_ -> Views.reveal(page, slot.view()));
            }
            if (problems.stream().anyMatch(problem -> problem.severity() == Severity.ERROR)) {
                Views.reveal(page, ProblemsView.ID);
            }
        });
    }
}
