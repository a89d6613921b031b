package org.duhamel.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duhamel.analysis.Kind;
import org.duhamel.dsl.ide.Outline;
import org.duhamel.model.eval.Key;
import org.duhamel.model.eval.KeyType;
import org.duhamel.ui.Form;
import org.duhamel.ui.ModelFiles;
import org.duhamel.ui.OpenModel;
import org.duhamel.ui.Runs;
import org.duhamel.ui.Views;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;

/** A form made from the keys of a kind of analysis. It adds the declaration to the end of the text, and runs it. */
final class AnalysisWizard extends Wizard {
    /** No key has a space in its name. */
    private static final String NAME = "its name";

    private final OpenModel model;
    private final Form form;

    private AnalysisWizard(OpenModel model, Kind kind, AnalysisOffers.Found found) {
        this.model = model;
        setWindowTitle("Add Analysis");
        List<Form.Field> fields = new ArrayList<>(
                List.of(new Form.Field(NAME, "Name", "What its results are listed under.", freeName(kind), List.of())));
        for (Key key : kind.keys()) {
            List<String> choices =
                    new ArrayList<>(key.type() == KeyType.BOOLEAN ? List.of("true", "false") : key.words());
            choices.addAll(found.names().getOrDefault(key.type(), List.of()));
            fields.add(new Form.Field(
                    key.name(),
                    key.name() + (key.required() ? " *" : ""),
                    key.help() + (key.fallback().isEmpty() ? "" : " Default: " + key.fallback() + "."),
                    found.kinds().get(kind).getOrDefault(key.name(), ""),
                    choices));
        }
        form = new Form(kind.name(), kind.help(), fields, values -> {
            String declaration = AnalysisOffers.declaration(values.get(NAME).strip(), kind, values);
            return new Form.Written(declaration, ModelFiles.source(model.file(), model.text() + "\n" + declaration));
        });

        addPage(form);
    }

    static void open(OpenModel model, Kind kind, AnalysisOffers.Found found) {
        WizardDialog dialog = new WizardDialog(Views.shell(), new AnalysisWizard(model, kind, found)) {
            @Override
            protected void createButtonsForButtonBar(Composite parent) {
                super.createButtonsForButtonBar(parent);
                getButton(IDialogConstants.FINISH_ID).setText("Add and &Run");
                setButtonLayoutData(getButton(IDialogConstants.FINISH_ID));
            }
        };
        dialog.setMinimumPageSize(600, 120);
        dialog.setBlockOnOpen(false);
        dialog.open();
    }

    private String freeName(Kind kind) {
        String stem = Stream.of(kind.name().split("_+"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining());
        Set<String> taken =
                Outline.of(model.text()).stream().map(Outline.Entry::name).collect(Collectors.toSet());
        return Stream.iterate(1, k -> k + 1)
                .map(k -> k == 1 ? stem : stem + k)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public boolean performFinish() {
        IDocument document = model.document();
        String line = TextUtilities.getDefaultLineDelimiter(document);
        String declaration = form.written().shown();
        try {
            document.replace(document.getLength(), 0, (model.text().endsWith(line) ? "" : line) + declaration + line);
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
        model.editor().selectAndReveal(document.getLength() - line.length(), 0);
        Runs.start(model.file(), Optional.of(form.value(NAME).replaceAll("\\s*\\[.*", "")));
        return true;
    }
}
