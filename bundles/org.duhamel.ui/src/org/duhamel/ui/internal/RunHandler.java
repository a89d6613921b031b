package org.duhamel.ui.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.duhamel.ui.OpenModel;
import org.duhamel.ui.Results;
import org.duhamel.ui.Runs;
import org.duhamel.ui.Views;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;

/** The commands of the Run menu. Run itself is for all analyses, or for the one that its parameter names. */
public final class RunHandler extends AbstractHandler implements IElementUpdater, IExecutableExtension {
    static final String COMMAND = "org.duhamel.ui.run";
    private static final String ANALYSIS = "analysis";

    private Job job = Job.RUN;
    private Optional<Boolean> checked = Optional.empty();

    /** What a command does, as its declaration says after the name of this class. */
    private enum Job {
        RUN,
        STOP,
        LIVE,
        PIN
    }

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        job = Job.valueOf(String.valueOf(data));
    }

    @Override
    public Object execute(ExecutionEvent event) {
        switch (job) {
            case RUN ->
                Views.model().ifPresent(file -> Runs.start(file, Optional.ofNullable(event.getParameter(ANALYSIS))));
            case STOP -> Runs.stopAll();
            case LIVE -> Runs.setLive(!isOn());
            case PIN -> Results.INSTANCE.active().ifPresent(model -> model.pin(!isOn()));
        }
        refresh();
        return null;
    }

    private boolean isOn() {
        Optional<OpenModel> pinning =
                Results.INSTANCE.active().filter(model -> !model.pinned().isEmpty());
        return job == Job.LIVE ? LiveJob.isLive() : pinning.isPresent();
    }

    private void refresh() {
        String command = "org.duhamel.ui." + job.name().toLowerCase(Locale.ROOT);
        PlatformUI.getWorkbench().getService(ICommandService.class).refreshElements(command, null);
    }

    @Override
    public void updateElement(UIElement element, @SuppressWarnings("rawtypes") Map parameters) {
        if (job == Job.LIVE || job == Job.PIN) {
            if (checked.isEmpty()) {
                // A button takes its state only once it has been made, which is after this first call.
                Views.later(() -> {
                    refresh();
                    Results.INSTANCE.listen(Views.shell(), () -> {
                        if (checked.orElseThrow() != isOn()) {
                            refresh();
                        }
                    });
                });
            }
            checked = Optional.of(isOn());
            element.setChecked(isOn());
        }
    }
}
