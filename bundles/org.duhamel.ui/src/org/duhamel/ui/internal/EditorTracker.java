package org.duhamel.ui.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.duhamel.ui.Markers;
import org.duhamel.ui.ModelFiles;
import org.duhamel.ui.OpenModel;
import org.duhamel.ui.Results;
import org.duhamel.ui.Views;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** Watches the editors, and keeps an {@link OpenModel} for each model in them. */
public final class EditorTracker implements IPartListener2 {
    public static final EditorTracker INSTANCE = new EditorTracker();

    private final Map<IWorkbenchPart, LiveJob> watched = new HashMap<>();

    private EditorTracker() {}

    public void install(IWorkbenchPage page) {
        page.addPartListener(this);
        watch(page.getActiveEditor());
    }

    Optional<LiveJob> job(OpenModel model) {
        return Optional.ofNullable(watched.get(model.editor()));
    }

    /** Brings a model's editor to the front. */
    public Optional<OpenModel> open(IFile file) {
        try {
            install(Views.page());
            if (!Results.INSTANCE.active().map(OpenModel::file).equals(Optional.of(file))) {
                watch(IDE.openEditor(Views.page(), file));
            }
        } catch (PartInitException e) {
            Views.complain(file.getName() + " cannot be opened: " + e.getMessage());
        }
        return Results.INSTANCE.of(file);
    }

    public void refresh() {
        Results.INSTANCE.active().flatMap(this::job).ifPresent(job -> job.request(0));
    }

    private void watch(IWorkbenchPart part) {
        if (part instanceof ITextEditor editor
                && editor.getDocumentProvider() != null
                && ResourceUtil.getFile(editor.getEditorInput()) instanceof IFile file
                && ModelFiles.isModel(file)
                && file.getLocation() != null
                && editor.getDocumentProvider().getDocument(editor.getEditorInput()) instanceof IDocument document) {
            boolean known = watched.containsKey(part);
            LiveJob job = watched.computeIfAbsent(
                    part, _ -> new LiveJob(new OpenModel(file, editor, document, Results.INSTANCE::changed)));
            Results.INSTANCE.activate(job.model());
            if (!known) {
                job.request(0);
            }
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        watch(part.getPart(false));
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        watch(part.getPart(false));
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        partClosed(part);
        watch(part.getPart(false));
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        LiveJob job = watched.remove(part.getPart(false));
        if (job != null) {
            job.close();
            Job.getJobManager().cancel(job.model().file());
            Results.INSTANCE.close(job.model());
            Markers.replaceSolved(job.model().file(), List.of());
        }
    }
}
