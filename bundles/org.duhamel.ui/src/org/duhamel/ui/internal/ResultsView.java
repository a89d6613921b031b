package org.duhamel.ui.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.duhamel.model.problem.Problem;
import org.duhamel.ui.Results;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;

/** The tree of results: each model's analyses, with their charts, tables and messages. */
public final class ResultsView extends ViewPart {
    static final String ID = "org.duhamel.ui.results";

    private TreeViewer tree;
    private List<Results.ModelRun> runs = List.of();

    @Override
    public void createPartControl(Composite parent) {
        tree = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        tree.setContentProvider(new Content());
        tree.setLabelProvider(new Labels(new LocalResourceManager(JFaceResources.getResources(), tree.getControl())));
        ColumnViewerToolTipSupport.enableFor(tree);
        tree.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof Results.Shown item) {
                Results.INSTANCE.show(item);
                Views.reveal(getSite().getPage(), item.slot().view());
            }
        });
        Results.INSTANCE.listen(tree.getControl(), this::update);
    }

    private void update() {
        List<Results.ModelRun> latest = Results.INSTANCE.runs();
        setContentDescription(latest.isEmpty() ? "Right-click a model, and choose Run." : "");
        if (!latest.equals(runs)) {
            List<Results.ModelRun> fresh =
                    latest.stream().filter(run -> !runs.contains(run)).toList();
            runs = latest;
            tree.setInput(latest.reversed());
            fresh.forEach(run -> tree.expandToLevel(run, 2));
        }
    }

    @Override
    public void setFocus() {
        tree.getControl().setFocus();
    }

    private static final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return switch (parent) {
                case Results.ModelRun run ->
                    Stream.concat(run.problems().stream(), run.analyses().stream())
                            .toArray();
                case Results.AnalysisRun analysis -> analysis.items().toArray();
                default -> new Object[0];
            };
        }

        @Override
        public Object getParent(Object element) {
            return null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return getChildren(element).length > 0;
        }
    }

    private static final class Labels extends ColumnLabelProvider {
        private final ResourceManager images;

        Labels(ResourceManager images) {
            this.images = images;
        }

        @Override
        public String getText(Object element) {
            return switch (element) {
                case Results.ModelRun run -> run.file().getName();
                case Results.AnalysisRun analysis -> analysis.name() + ": " + analysis.kind();
                case Problem problem -> "Line " + problem.place().line() + ": " + problem.message();
                default -> ((Results.Shown) element).title();
            };
        }

        @Override
        public String getToolTipText(Object element) {
            return element instanceof Results.AnalysisRun analysis
                    ? String.join("\n", analysis.result().facts())
                    : element instanceof Problem problem ? problem.message() : null;
        }

        @Override
        public Image getImage(Object element) {
            if (element instanceof Problem problem) {
                return PlatformUI.getWorkbench()
                        .getSharedImages()
                        .getImage(
                                switch (problem.severity()) {
                                    case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
                                    case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
                                    case NOTE -> ISharedImages.IMG_OBJS_INFO_TSK;
                                });
            }
            return images.get(Views.icon(
                    element instanceof Results.Shown item
                            ? item.slot().name().toLowerCase(Locale.ROOT)
                            : element instanceof Results.ModelRun ? "model" : "run"));
        }
    }
}
