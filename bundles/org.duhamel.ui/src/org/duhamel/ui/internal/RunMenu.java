package org.duhamel.ui.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.duhamel.analysis.Kind;
import org.duhamel.ui.OpenModel;
import org.duhamel.ui.Results;
import org.duhamel.ui.Runs;
import org.duhamel.ui.Views;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The menu entries that run all of a model's analyses or one of them, and that add those that it could have. */
public final class RunMenu extends CompoundContributionItem {
    private static final int MOST_LISTED = 25;

    @Override
    protected IContributionItem[] getContributionItems() {
        return Views.model().map(RunMenu::items).orElse(List.of()).toArray(IContributionItem[]::new);
    }

    static List<IContributionItem> items(IFile file) {
        Optional<OpenModel> open = Results.INSTANCE.of(file);
        CommandContributionItemParameter all = new CommandContributionItemParameter(
                PlatformUI.getWorkbench(), null, RunHandler.COMMAND, CommandContributionItem.STYLE_PUSH);
        all.label = "&Run All Analyses";

        List<IContributionItem> items = new ArrayList<>(List.of(new CommandContributionItem(all)));
        open.map(model -> AnalysisIndex.names(model.text())).orElseGet(() -> AnalysisIndex.INSTANCE.of(file)).stream()
                .limit(MOST_LISTED)
                .forEach(name -> items.add(new ActionContributionItem(
                        Views.action("Run " + name, "", () -> Runs.start(file, Optional.of(name))))));
        open.flatMap(EditorTracker.INSTANCE::job)
                .map(RunMenu::additions)
                .filter(menu -> !menu.isEmpty())
                .ifPresent(items::add);
        items.add(new Separator());
        return items;
    }

    private static MenuManager additions(LiveJob job) {
        MenuManager menu = new MenuManager("&Add Analysis");
        AnalysisOffers.Found found = job.offers().found();
        Collection<String> declared =
                job.model().survey().map(survey -> survey.analyses().values()).orElse(List.of());
        for (Kind kind : found.kinds().keySet()) {
            if (!declared.contains(kind.name())) {
                IAction add = Views.action(
                        Views.plain(kind.name()) + "...", "", () -> AnalysisWizard.open(job.model(), kind, found));
                add.setToolTipText(kind.help());
                menu.add(add);
            }
        }
        return menu;
    }
}
