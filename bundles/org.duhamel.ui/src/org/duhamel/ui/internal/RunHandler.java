package org.duhamel.ui.internal;

import java.util.Optional;
import org.duhamel.ui.Runs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;

/** The command Run, for all analyses or for the one that its parameter names. */
public final class RunHandler extends AbstractHandler {
    static final String COMMAND = "org.duhamel.ui.run";
    static final String ANALYSIS = "analysis";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Views.model(page).ifPresent(file -> Runs.start(file, Optional.ofNullable(event.getParameter(ANALYSIS))));
        return null;
    }
}
