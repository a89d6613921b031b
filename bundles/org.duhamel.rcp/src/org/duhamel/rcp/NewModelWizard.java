package org.duhamel.rcp;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.duhamel.model.problem.Source;
import org.duhamel.ui.Controls;
import org.duhamel.ui.Form;
import org.duhamel.ui.Opening;
import org.duhamel.ui.Results;
import org.duhamel.ui.Views;
import org.duhamel.ui.saving.NewFiles;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Writes a new model: first its template, unless that is given, then the template's values, and then where it goes. */
final class NewModelWizard extends Wizard {
    private static Path lastFolder = Path.of(System.getProperty("user.home"));

    private final Map<Template, Form> forms = new EnumMap<>(Template.class);
    private final Destination destination = new Destination();
    private Template template;

    private NewModelWizard(Optional<Template> given) {
        setWindowTitle("New Model");
        choose(given.orElse(Template.BLANK));
        if (given.isEmpty()) {
            addPage(new TemplatePage(this::choose));
        }
        given.flatMap(this::form).ifPresent(this::addPage);
        addPage(destination);
    }

    /** @param given empty to start with the choice of a template */
    static void open(Optional<Template> given) {
        WizardDialog dialog = new WizardDialog(Views.shell(), new NewModelWizard(given));
        dialog.setBlockOnOpen(false);
        dialog.open();
    }

    private void choose(Template chosen) {
        template = chosen;
        destination.suggest(chosen.fileName());
    }

    /** The page of a template's values, if it has any. */
    private Optional<Form> form(Template of) {
        String text = of.read();
        if (!forms.containsKey(of) && !Template.fields(text).isEmpty()) {
            Form form = new Form(of.title(), of.summary(), Template.fields(text), values -> {
                String filled = Template.filled(text, values);
                return new Form.Written(filled, new Source("new model", lastFolder, filled));
            });
            form.setWizard(this);
            forms.put(of, form);
        }
        return Optional.ofNullable(forms.get(of));
    }

    @Override
    public IWizardPage getNextPage(IWizardPage page) {
        if (page instanceof TemplatePage && form(template).orElse(null) instanceof Form values) {
            return values;
        }
        return page == destination ? null : destination;
    }

    /** The user sees where the file goes before it is written. */
    @Override
    public boolean canFinish() {
        return super.canFinish() && getContainer().getCurrentPage() == destination;
    }

    /** The wizard stays open if the file cannot be written, so that nothing typed is lost. */
    @Override
    public boolean performFinish() {
        String text = form(template).map(form -> form.written().shown()).orElse(template.read());
        try {
            Path file = destination.file();
            getContainer().run(true, false, _ -> {
                try {
                    NewFiles.write(file, text);
                } catch (IOException e) {
                    throw new InvocationTargetException(e);
                }
            });
            lastFolder = file.getParent();
            Opening.openText(file, linked -> {
                if (template == Template.BLANK) {
                    Results.INSTANCE
                            .of(linked)
                            .ifPresent(model -> model.editor().selectAndReveal(text.length(), 0));
                }
            });
            return true;
        } catch (InvocationTargetException | InvalidPathException | InterruptedException e) {
            destination.setErrorMessage(
                    e.getCause() instanceof FileAlreadyExistsException
                            ? "There is a file of this name already. Choose another name."
                            : "The file cannot be written there. Choose another folder or name.");
            return false;
        }
    }

    private static final class Destination extends WizardPage {
        private String suggested = "";
        private Text name;
        private Text folder;

        Destination() {
            super("file", "File", null);
            setDescription("The model is a text file. Paths in it start from its folder.");
        }

        void suggest(String fileName) {
            suggested = NewFiles.free(lastFolder.resolve(fileName), "")
                    .getFileName()
                    .toString();
            if (name != null) {
                name.setText(suggested);
            }
        }

        /** Typing replaces the suggested name. */
        @Override
        public void setVisible(boolean visible) {
            super.setVisible(visible);
            if (visible) {
                name.setFocus();
                name.selectAll();
            }
        }

        Path file() {
            String typed = name.getText().strip();
            return Path.of(folder.getText().strip(), typed.endsWith(".sdyn") ? typed : typed + ".sdyn")
                    .toAbsolutePath();
        }

        @Override
        public void createControl(Composite parent) {
            Composite page = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 8).applyTo(page);
            name = field(page, "&Name", suggested, 2);
            folder = field(page, "F&older", lastFolder.toString(), 1);
            Button browse = new Button(page, SWT.PUSH);
            browse.setText("B&rowse...");
            browse.addListener(SWT.Selection, _ -> {
                DirectoryDialog dialog = new DirectoryDialog(getShell());
                dialog.setFilterPath(folder.getText());
                Optional.ofNullable(dialog.open()).ifPresent(folder::setText);
            });
            setControl(page);
        }

        private Text field(Composite page, String label, String initial, int columns) {
            new Label(page, SWT.NONE).setText(label);
            Text text = Controls.stretch(new Text(page, SWT.BORDER), columns, SWT.DEFAULT);
            text.setText(initial);
            text.setData(label.replace("&", ""));

            text.addListener(SWT.Modify, _ -> {
                setErrorMessage(null);
                setPageComplete(!name.getText().isBlank() && !folder.getText().isBlank());
            });
            return text;
        }
    }
}
