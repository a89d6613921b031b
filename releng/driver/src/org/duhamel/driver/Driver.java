package org.duhamel.driver;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.duhamel.ui.Heading;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/**
 * The hands and eyes of the acceptance tests in an installed window. Each line of the variable DRIVER_STEPS is tried
 * until it works. Then the window closes, and if a step never works the process ends with the status 1.
 */
public final class Driver implements IStartup {
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(90);
    private final List<String> steps = System.getenv("DRIVER_STEPS").lines().toList();
    private int done;
    private long since = System.nanoTime();

    @Override
    public void earlyStartup() {
        PlatformUI.getWorkbench().getDisplay().asyncExec(this::advance);
    }

    private void advance() {
        if (done == steps.size()) {
            page().closeAllEditors(false);
            PlatformUI.getWorkbench().close();
            return;
        }
        if (System.nanoTime() - since > PATIENCE) {
            System.err.println("This step did not work: " + steps.get(done) + "\nThe trees show "
                    + rows().map(TreeItem::getText).toList());
            Runtime.getRuntime().halt(1);
        }
        try {
            if (take(steps.get(done).split("\\|"))) {
                done++;
                since = System.nanoTime();
            }
        } finally {
            Display.getCurrent().timerExec(150, this::advance);
        }
    }

    private static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    private static boolean take(String[] step) {
        return switch (step[0]) {
            case "press" -> {
                Optional<Button> button = anywhere(Button.class)
                        .filter(found -> found.getText().replace("&", "").equals(step[1]))
                        .findAny();
                button.ifPresent(found -> found.notifyListeners(SWT.Selection, new Event()));
                yield button.isPresent();
            }
            // For a test that ends the process itself.
            case "stay" -> false;
            case "save" -> page().saveAllEditors(false);
            default -> page().getActiveEditor() instanceof IEditorPart editor && take(editor, step);
        };
    }

    private static boolean take(IEditorPart editor, String[] step) {
        SourceViewer viewer = (SourceViewer) editor.getAdapter(ITextOperationTarget.class);
        Menu menu = viewer.getTextWidget().getMenu();
        int at = viewer.getDocument().get().indexOf(step[1]);
        return switch (step[0]) {
            case "menu" -> {
                Optional<MenuItem> item = entry(menu, step[1]);
                item.ifPresent(chosen -> chosen.notifyListeners(SWT.Selection, new Event()));
                yield item.isPresent();
            }
            case "offer" ->
                entry(menu, step[1])
                        .flatMap(item -> entry(item.getMenu(), step[2]))
                        .isPresent();
            case "pick" -> {
                Optional<TreeItem> row = rows().filter(run -> run.getText().startsWith(step[1] + ":"))
                        .flatMap(run -> Stream.of(run.getItems()))
                        .filter(item -> item.getText().equals(step[2]))
                        .findAny();
                row.ifPresent(Driver::select);
                yield row.isPresent();
            }
            case "chart" ->
                anywhere(Canvas.class)
                        .anyMatch(canvas -> canvas.getData() instanceof Heading heading
                                && heading.title().startsWith(step[1]));
            case "problem" -> {
                for (IViewReference view : page().getViewReferences()) {
                    if (view.getPartName().equals("Problems")) {
                        page().bringToTop(view.getView(true));
                    }
                }
                yield rows().anyMatch(row -> row.getText().contains(step[1]));
            }
            case "hover" -> {
                ITextHover hover = editor.getAdapter(ITextHover.class);
                yield String.valueOf(
                                ((ITextHoverExtension2) hover).getHoverInfo2(viewer, hover.getHoverRegion(viewer, at)))
                        .contains(step[2]);
            }
            case "replace" -> {
                if (at < 0) {
                    yield false;
                }
                int offset = viewer.modelOffset2WidgetOffset(at);
                viewer.getTextWidget().replaceTextRange(offset, step[1].length(), step[2]);
                viewer.setSelectedRange(at + step[2].length(), 0);
                yield true;
            }
            case "completion" -> {
                viewer.doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
                yield anywhere(Table.class)
                        .flatMap(table -> Stream.of(table.getItems()))
                        .anyMatch(item -> item.getText().startsWith(step[1]));
            }
            default -> throw new IllegalArgumentException(step[0]);
        };
    }

    private static Optional<MenuItem> entry(Menu menu, String label) {
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").startsWith(label))
                .findFirst();
    }

    private static void select(TreeItem row) {
        Event event = new Event();
        event.item = row;
        row.getParent().setSelection(row);
        row.getParent().notifyListeners(SWT.Selection, event);
    }

    private static Stream<TreeItem> rows() {
        return anywhere(Tree.class).flatMap(tree -> Stream.of(tree.getItems()));
    }

    private static <T> Stream<T> anywhere(Class<T> type) {
        return Stream.of(Display.getCurrent().getShells())
                .flatMap(Driver::within)
                .filter(type::isInstance)
                .map(type::cast);
    }

    private static Stream<Control> within(Control root) {
        return Stream.concat(
                Stream.of(root),
                root instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Driver::within)
                        : Stream.empty());
    }
}
