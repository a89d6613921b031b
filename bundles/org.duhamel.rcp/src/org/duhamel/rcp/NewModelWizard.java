package org.duhamel.rcp;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Optional;
import org.duhamel.model.problem.Source;
import org.duhamel.ui.Form;
import org.duhamel.ui.Opening;
import org.duhamel.ui.Views;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Writes a new model from a template: first its values, and then where it goes. */
final class NewModelWizard extends Wizard {
    private static Path lastFolder = Path.of(System.getProperty("user.home"));

    private final Form form;
    private final Destination destination;

    private NewModelWizard(Template template, String text) {
        setWindowTitle("New Model");
        form = new Form(template.title(), template.summary(), values -> {
            String filled = Template.filled(text, values);
            return new Form.Written(filled, new Source("new model", lastFolder, filled));
        });
        form.setFields(Template.fields(text));
        destination = new Destination(template.name().toLowerCase(Locale.ROOT));
        addPage(form);
        addPage(destination);
    }

    static void open(Template template) {
        Job.create("Reading a template", _ -> {
                    String text = template.read();
                    Views.later(() -> {
                        WizardDialog dialog = new WizardDialog(Views.shell(), new NewModelWizard(template, text));
                        dialog.setBlockOnOpen(false);
                        dialog.open();
                    });
                    return Status.OK_STATUS;
                })
                .schedule();
    }

    /** The user sees where the file goes before it is written. */
    @Override
    public boolean canFinish() {
        return super.canFinish() && getContainer().getCurrentPage() == destination;
    }

    /** The wizard stays open if the file cannot be written, so that nothing typed is lost. */
    @Override
    public boolean performFinish() {
        String text = form.written().shown();
        try {
            Path file = destination.file();
            getContainer().run(true, false, _ -> {
                try {
                    Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
                } catch (IOException e) {
                    throw new java.lang.reflect.InvocationTargetException(e);
                }
            });
            lastFolder = file.getParent();
            Opening.open(file);
            return true;
        } catch (java.lang.reflect.InvocationTargetException | InvalidPathException | InterruptedException e) {
            destination.setErrorMessage(
                    e.getCause() instanceof FileAlreadyExistsException
                            ? "There is a file of this name already. Choose another name."
                            : "The file cannot be written there. Choose another folder or name.");
            return false;
        }
    }

    private static final class Destination extends WizardPage {
        private final String suggested;
        private Text name;
        private Text folder;

        Destination(String suggested) {
            super("file", "File", null);
            this.suggested = suggested;
            setDescription("The model is a text file. Paths in it start from its folder.");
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
            name = field(page, "&Name", suggested + ".sdyn", 2);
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
            Text text = new Text(page, SWT.BORDER);
            text.setText(initial);
            text.setData(label.replace("&", ""));
            GridDataFactory.fillDefaults().grab(true, false).span(columns, 1).applyTo(text);
            text.addListener(SWT.Modify, _ -> {
                setErrorMessage(null);
                setPageComplete(!name.getText().isBlank() && !folder.getText().isBlank());
            });
            return text;
        }
    }
}
