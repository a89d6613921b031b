package org.duhamel.rcp;

import java.util.function.Consumer;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** The wizard's page that asks what a new model starts from. The blank one is chosen at first. */
final class TemplatePage extends WizardPage {
    private static final int GAP = 16;

    private final Consumer<Template> chosen;

    TemplatePage(Consumer<Template> chosen) {
        super("template", "Start from", null);
        this.chosen = chosen;
        setDescription("A template gives a model that runs, with your own values in it.");
    }

    @Override
    public void createControl(Composite parent) {
        Table list = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        TableColumn titles = new TableColumn(list, SWT.LEFT);
        TableColumn summaries = new TableColumn(list, SWT.LEFT);
        for (Template template : Template.values()) {
            new TableItem(list, SWT.NONE).setText(new String[] {template.title(), template.summary()});
        }
        titles.pack();
        titles.setWidth(titles.getWidth() + GAP);
        summaries.pack();
        list.setSelection(Template.BLANK.ordinal());
        list.addListener(
                SWT.Selection, event -> chosen.accept(Template.values()[list.indexOf((TableItem) event.item)]));
        list.addListener(SWT.MouseDoubleClick, _ -> getContainer().showPage(getNextPage()));
        setControl(list);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            getControl().setFocus();
        }
    }
}
