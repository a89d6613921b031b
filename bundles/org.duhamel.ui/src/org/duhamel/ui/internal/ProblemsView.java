package org.duhamel.ui.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.duhamel.ui.Markers;
import org.duhamel.ui.ModelFiles;
import org.duhamel.ui.Views;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ViewPart;

/** The models' problems as one flat list, the gravest first. A click shows a problem in its text. */
public final class ProblemsView extends ViewPart {
    private static final int MOST_LISTED = 500;
    private static final int PAUSE = 60;

    private TreeViewer list;
    private final Runnable refresh = this::refresh;

    private record Entry(IMarker marker, int severity, int line, String message) {
        String place() {
            return marker.getResource().getName() + ":" + line;
        }

        void copy() {
            Views.copy(place() + ": " + message, TextTransfer.getInstance());
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        TreeColumnLayout columns = new TreeColumnLayout();
        parent.setLayout(columns);
        list = new TreeViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL);
        list.getTree().setHeaderVisible(true);
        list.setContentProvider(new TreeContent(
                element -> element instanceof List<?> entries ? entries : List.of(), _ -> null));
        ColumnViewerToolTipSupport.enableFor(list);
        column(columns, "Problem", 4, new ColumnLabelProvider() {
            @Override
            public String getText(Object entry) {
                return ((Entry) entry).message;
            }

            @Override
            public String getToolTipText(Object entry) {
                return ((Entry) entry).message.replaceAll("(.{60,}?) ", "$1\n");
            }

            @Override
            public Image getImage(Object entry) {
                return Views.severity(((Entry) entry).severity);
            }
        });
        column(columns, "Place", 1, ColumnLabelProvider.createTextProvider(entry -> ((Entry) entry).place()));
        // GTK selects the first row when the list gets the focus, and that is not to move the caret.
        list.getTree().addListener(SWT.MouseUp, _ -> selected().ifPresent(entry -> show(entry, false)));
        list.addDoubleClickListener(_ -> selected().ifPresent(entry -> show(entry, true)));
        IAction copy = Views.action("&Copy", "", () -> selected().ifPresent(Entry::copy));
        Views.toolBar(this, copy, List.of());
        Views.menu(list.getControl(), menu -> selected().ifPresent(_ -> menu.add(copy)));
        Views.watchFiles(parent, event -> {
            if (event.findMarkerDeltas(Markers.TYPE, true).length > 0) {
                Views.later(() -> Display.getCurrent().timerExec(PAUSE, refresh));
            }
        });
        refresh();
    }

    private void column(TreeColumnLayout columns, String title, int weight, ColumnLabelProvider labels) {
        TreeViewerColumn column = new TreeViewerColumn(list, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(labels);
        columns.setColumnData(column.getColumn(), new ColumnWeightData(weight, 140));
    }

    private Optional<Entry> selected() {
        return Optional.ofNullable((Entry) list.getStructuredSelection().getFirstElement());
    }

    private void show(Entry entry, boolean focus) {
        try {
            if (entry.marker.exists()) {
                IDE.openEditor(getSite().getPage(), entry.marker, focus);
            }
        } catch (PartInitException e) {
            Views.complain(entry.place() + " cannot be opened: " + e.getMessage());
        }
    }

    private void refresh() {
        if (list.getControl().isDisposed()) {
            return;
        }
        try {
            list.setInput(Stream.of(ModelFiles.root().findMarkers(Markers.TYPE, true, IResource.DEPTH_INFINITE))
                    .map(marker -> new Entry(
                            marker,
                            marker.getAttribute(IMarker.SEVERITY, 0),
                            marker.getAttribute(IMarker.LINE_NUMBER, 1),
                            marker.getAttribute(IMarker.MESSAGE, "")))
                    .sorted(Comparator.comparingInt((Entry entry) -> -entry.severity)
                            .thenComparing(entry -> entry.marker.getResource().getName())
                            .thenComparingInt(Entry::line))
                    .limit(MOST_LISTED)
                    .toList());
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }

    @Override
    public void setFocus() {
        list.getControl().setFocus();
    }
}
