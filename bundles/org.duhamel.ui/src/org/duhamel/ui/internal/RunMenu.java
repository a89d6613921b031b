package org.duhamel.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.duhamel.dsl.ide.Outline;
import org.duhamel.model.problem.ModelException;
import org.duhamel.ui.ModelFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.menus.IWorkbenchContribution;
import org.eclipse.ui.services.IServiceLocator;

/** The menu entries that run all of a model's analyses, or one of them. */
public final class RunMenu extends CompoundContributionItem implements IWorkbenchContribution {
    /** A longer file is not read just to fill a menu. */
    private static final long LONGEST_READ = 2_000_000;

    private IServiceLocator services;

    @Override
    public void initialize(IServiceLocator locator) {
        services = locator;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        IWorkbenchPage page = services.getService(IWorkbenchWindow.class).getActivePage();
        List<IContributionItem> items = new ArrayList<>();
        Optional.ofNullable(page).flatMap(Views::model).ifPresent(file -> {
            items.add(item("&Run All Analyses", Map.of()));
            analyses(file).forEach(name -> items.add(item("Run " + name, Map.of(RunHandler.ANALYSIS, name))));
            items.add(new Separator());
        });
        return items.toArray(IContributionItem[]::new);
    }

    private static List<String> analyses(IFile file) {
        try {
            String text = ModelFiles.openText(file)
                    .orElseGet(() -> file.getLocation().toFile().length() > LONGEST_READ
                            ? ""
                            : ModelFiles.source(file).text());
            return Outline.of(text).stream()
                    .filter(entry -> "analysis".equals(entry.keyword()))
                    .map(Outline.Entry::name)
                    .distinct()
                    .toList();
        } catch (ModelException _) {
            return List.of();
        }
    }

    private IContributionItem item(String label, Map<String, String> parameters) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                services, null, RunHandler.COMMAND, CommandContributionItem.STYLE_PUSH);
        item.label = label;
        item.parameters = parameters;
        item.icon = parameters.isEmpty() ? Views.icon("run") : null;
        return new CommandContributionItem(item);
    }
}
