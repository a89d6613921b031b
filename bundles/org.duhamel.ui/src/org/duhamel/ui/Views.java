package org.duhamel.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;

/** Helpers for views and commands. */
public final class Views {
    public static final String MODELS = "org.duhamel.ui.models";
    public static final String RESULTS = "org.duhamel.ui.results";
    public static final String PROBLEMS = "org.duhamel.ui.problems";
    public static final String PARAMETERS = "org.duhamel.ui.parameters";

    private Views() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    /** Hands work to the UI thread, unless the window has closed by then. */
    public static void later(Runnable work) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (PlatformUI.getWorkbench().getWorkbenchWindowCount() > 0
                        && !PlatformUI.getWorkbench().isClosing()) {
                    work.run();
                }
            });
        }
    }

    /** Tells the user why something that they asked for was not done. For any thread. */
    public static void complain(String message) {
        later(() -> MessageDialog.openError(shell(), "Duhamel", plain(message)));
    }

    /**
     * Asks a question, and returns the label of the answer. Enter gives the first, and Escape or closing the dialog the
     * last, so neither of those may lose anything.
     */
    public static String ask(String title, String question, String... answers) {
        int chosen =
                new MessageDialog(shell(), title, null, plain(question), MessageDialog.QUESTION, 0, answers).open();
        return answers[chosen < 0 ? answers.length - 1 : chosen];
    }

    /** Brings a view to the front, and leaves the focus where it is. */
    public static void reveal(String view) {
        try {
            page().showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }

    public static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(Views.class.getResource("/icons/" + name + ".svg"));
    }

    /** @param severity that of a marker */
    public static Image severity(int severity) {
        String name = switch (severity) {
            case IMarker.SEVERITY_ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
            case IMarker.SEVERITY_WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
            default -> ISharedImages.IMG_OBJS_INFO_TSK;
        };
        return PlatformUI.getWorkbench().getSharedImages().getImage(name);
    }

    /** A label in which an ampersand is no mnemonic. */
    public static String plain(String text) {
        return text.replace("&", "&&");
    }

    /** @param icon the name of one, or empty */
    public static Action action(String label, String icon, Runnable work) {
        return action(label, icon, IAction.AS_PUSH_BUTTON, work);
    }

    /** An action that is on or off, and does its work at each change. */
    public static Action toggle(String label, String icon, Runnable work) {
        return action(label, icon, IAction.AS_CHECK_BOX, work);
    }

    private static Action action(String label, String icon, int style, Runnable work) {
        Action action = new Action(label, style) {
            @Override
            public void run() {
                work.run();
            }
        };
        if (!icon.isEmpty()) {
            action.setImageDescriptor(icon(icon));
        }
        return action;
    }

    /** Gives a view its buttons, and the action for the Copy command. */
    public static void toolBar(IViewPart view, IAction copy, List<IAction> buttons) {
        IActionBars bars = view.getViewSite().getActionBars();
        buttons.forEach(bars.getToolBarManager()::add);
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    }

    /** Gives a control a context menu, which is filled each time that it opens. */
    public static void menu(Control control, IMenuListener filler) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler);
        Menu widget = menu.createContextMenu(control);
        control.setMenu(widget);
        // GTK indents an entry that has an icon, which leaves the menu ragged.
        widget.addListener(SWT.Show, _ -> Stream.of(widget.getItems()).forEach(item -> item.setImage(null)));
        control.addDisposeListener(_ -> menu.dispose());
    }

    /** Calls back after each change in the workspace, on any thread, for as long as a control lives. */
    public static void watchFiles(Control control, IResourceChangeListener listener) {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        control.addDisposeListener(_ -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
    }

    public static void copy(Object content, Transfer form) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {content}, new Transfer[] {form});
        clipboard.dispose();
    }

    /** The model that a command is meant for: the one selected in the active view, else the one that the views show. */
    public static Optional<IFile> model() {
        if (page().getActivePart() instanceof IViewPart
                && page().getSelection() instanceof IStructuredSelection selection
                && selection.getFirstElement() instanceof IFile file) {
            return Optional.of(file).filter(ModelFiles::isModel);
        }
        return Results.INSTANCE.active().map(OpenModel::file);
    }
}
