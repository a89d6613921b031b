package org.duhamel.rcp;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchWindow;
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
    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        // The project tree and the list of problems take these from the IDE's own application, which this product does
        // without.
        ImageDescriptor folder =
                PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(ISharedImages.IMG_OBJ_FOLDER);
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, folder, true);
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, folder, true);
        Map.of(
                        "IMG_OBJS_ERROR_PATH",
                        ISharedImages.IMG_OBJS_ERROR_TSK,
                        "IMG_OBJS_WARNING_PATH",
                        ISharedImages.IMG_OBJS_WARN_TSK,
                        "IMG_OBJS_INFO_PATH",
                        ISharedImages.IMG_OBJS_INFO_TSK)
                .forEach((name, shared) -> configurer.declareImage(
                        name, PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(shared), true));
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public void postStartup() {
        FirstFile.open(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
    }

    @Override
    public void postShutdown() {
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
                        Stream.of(
                                        ActionFactory.SAVE,
                                        ActionFactory.SAVE_AS,
                                        ActionFactory.SAVE_ALL,
                                        ActionFactory.UNDO,
                                        ActionFactory.REDO,
                                        ActionFactory.FIND)
                                .forEach(factory -> register(factory.create(owner)));
                    }
                };
            }
        };
    }
}
