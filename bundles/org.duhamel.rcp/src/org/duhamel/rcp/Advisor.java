package org.duhamel.rcp;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.duhamel.ui.Background;
import org.duhamel.ui.ModelFiles;
import org.duhamel.ui.Opening;
import org.duhamel.ui.Runs;
import org.duhamel.ui.Shown;
import org.duhamel.ui.Views;
import org.duhamel.ui.saving.EditorExchange;
import org.duhamel.ui.saving.Recovery;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.preference.IPreferenceNode;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;

/** Sets up the workbench and its window. */
final class Advisor extends WorkbenchAdvisor {
    private static final List<ActionFactory> ACTIONS = List.of(
            ActionFactory.SAVE, ActionFactory.SAVE_ALL, ActionFactory.UNDO, ActionFactory.REDO, ActionFactory.FIND);

    private final Recovery recovery;
    private boolean first;

    /** @param copies the folder of the recovery copies */
    Advisor(Path copies) {
        recovery = new Recovery(copies, () -> getWorkbenchConfigurer().emergencyClosing());
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        first = !Examples.project().exists();
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        recovery.start();
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ModelFiles.root();
    }

    @Override
    public void postStartup() {
        Themes.restore();
        Runs.follow(Views.page());
        FocusKeeper.install(Views.shell());
        EditorExchange.install(Views.page());
        Stream.of(PlatformUI.getWorkbench().getPreferenceManager().getRootSubNodes())
                .forEach(Advisor::prune);
        String named = System.getProperty("duhamel.open", "");
        hideActionSets();
        Views.page().getWorkbenchWindow().addPerspectiveListener(new PerspectiveAdapter() {
            @Override
            public void perspectiveChanged(IWorkbenchPage page, IPerspectiveDescriptor perspective, String change) {
                if (IWorkbenchPage.CHANGE_RESET_COMPLETE.equals(change)) {
                    hideActionSets();
                }
            }
        });
        if (!named.isEmpty()) {
            first = false;
            Opening.open(Path.of(named));
            Views.reveal(Shown.Slot.TABLE.view());
        }
        new Background("Copying the examples", Views.shell())
                .run(_ -> Examples.install(), this::greet, Views::complain);
        recovery.offer();
    }

    /** The first start opens the first example. */
    private void greet(List<Examples.Example> examples) {
        if (first && !examples.isEmpty()) {
            Opening.open(examples.getFirst().file());
        }
    }

    /** Takes the buttons for programmers out of the window. */
    private static void hideActionSets() {
        Stream.of(
                        "edit.text.actionSet.annotationNavigation",
                        "edit.text.actionSet.navigation",
                        "edit.text.actionSet.convertLineDelimitersTo",
                        "edit.text.actionSet.presentation",
                        "actionSet.keyBindings",
                        "actionSet.openFiles")
                .forEach(set -> Views.page().hideActionSet("org.eclipse.ui." + set));
    }

    /** Takes the pages for programmers out of the preferences. */
    private static void prune(IPreferenceNode root) {
        PreferenceManager pages = PlatformUI.getWorkbench().getPreferenceManager();
        pages.remove(root);
        Stream.of(root.getSubNodes())
                .flatMap(node -> Stream.concat(Stream.of(node), Stream.of(node.getSubNodes())))
                .filter(node -> node.getId().matches(".*\\.(Keys|ColorsAndFonts|GeneralTextEditor)"))
                .toList()
                .forEach(node -> {
                    Stream.of(node.getSubNodes()).forEach(node::remove);
                    pages.addToRoot(node);
                });
    }

    @Override
    public void postShutdown() {
        recovery.stop();
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                window.setInitialSize(new Point(Math.min(1560, screen.width), Math.min(960, screen.height)));
                window.setShowCoolBar(true);
                window.setShowProgressIndicator(true);
                window.setTitle("Duhamel");
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new ActionBarAdvisor(bars) {
                    @Override
                    protected void makeActions(IWorkbenchWindow owner) {
                        ACTIONS.forEach(factory -> register(factory.create(owner)));
                    }
                };
            }
        };
    }
}
