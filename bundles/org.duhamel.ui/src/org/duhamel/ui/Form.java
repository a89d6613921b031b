package org.duhamel.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.duhamel.analysis.Extensions;
import org.duhamel.dsl.ModelReader;
import org.duhamel.model.problem.Severity;
import org.duhamel.model.problem.Source;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * A page of fields that write a piece of model text. It shows that text, and is complete once the model passes its
 * check.
 */
public final class Form extends WizardPage {
    private static final int WIDTH = 620;

    private final Writer writer;
    private final Map<String, String> values = new HashMap<>();
    private List<Field> fields = List.of();
    private Optional<Widgets> widgets = Optional.empty();

    /**
     * @param key under which its value goes to the writer
     * @param choices values to pick from, beside whatever is typed
     */
    public record Field(String key, String label, String help, String initial, List<String> choices) {}

    /**
     * What the values of the fields come to.
     *
     * @param shown the part of the text that the form writes
     * @param whole the model to check
     */
    public record Written(String shown, Source whole) {}

    /** Writes the text for the values of the fields. */
    @FunctionalInterface
    public interface Writer {
        Written write(Map<String, String> values);
    }

    private record Widgets(ScrolledComposite scroller, Text preview, Background check) {}

    public Form(String title, String description, Writer writer) {
        super(title, title, null);
        this.writer = writer;
        setDescription(description);
        setPageComplete(false);
    }

    public void setFields(List<Field> wanted) {
        if (!fields.equals(wanted)) {
            fields = wanted;
            values.clear();
            fields.forEach(field -> values.put(field.key, field.initial));
            widgets.ifPresent(this::fill);
        }
    }

    public String value(String key) {
        return values.getOrDefault(key, "").strip();
    }

    public Written written() {
        return writer.write(values);
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(10, 8).spacing(0, 8).applyTo(page);
        ScrolledComposite scroller = new ScrolledComposite(page, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        Text preview = new Text(page, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP);
        preview.setFont(JFaceResources.getTextFont());
        Widgets made = new Widgets(scroller, preview, new Background("Checking the form", page));
        widgets = Optional.of(made);
        fill(made);
        int lines = (int) Math.clamp(written().shown.lines().count(), 2, 10);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(WIDTH, lines * preview.getLineHeight())
                .applyTo(preview);
        setControl(page);
    }

    private void fill(Widgets made) {
        Optional.ofNullable(made.scroller.getContent()).ifPresent(Control::dispose);
        Composite rows = new Composite(made.scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 4).applyTo(rows);
        for (Field field : fields) {
            new Label(rows, SWT.NONE).setText(Views.plain(field.label));
            Control input = input(rows, field);
            input.setData(field.key);
            GridDataFactory.swtDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .hint(190, SWT.DEFAULT)
                    .applyTo(input);
            Label help = new Label(rows, SWT.WRAP);
            help.setText(Views.plain(field.help));
            GridDataFactory.swtDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(400, SWT.DEFAULT)
                    .applyTo(help);
        }
        Point size = rows.computeSize(SWT.DEFAULT, SWT.DEFAULT);
        made.scroller.setContent(rows);
        made.scroller.setMinHeight(size.y);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(size.x, Math.min(size.y, Math.max(200, rows.getMonitor().getClientArea().height - 400)))
                .applyTo(made.scroller);
        made.scroller.getParent().layout(true, true);
        check(made);
    }

    private Control input(Composite rows, Field field) {
        Consumer<String> changed = text -> {
            values.put(field.key, text);
            widgets.ifPresent(this::check);
        };
        if (field.choices.isEmpty()) {
            Text text = new Text(rows, SWT.BORDER);
            text.setText(field.initial);
            text.addListener(SWT.Modify, _ -> changed.accept(text.getText()));
            return text;
        }
        Combo combo = new Combo(rows, SWT.DROP_DOWN);
        combo.setItems(field.choices.toArray(String[]::new));
        combo.setText(field.initial);
        combo.addListener(SWT.Modify, _ -> changed.accept(combo.getText()));
        return combo;
    }

    private void check(Widgets made) {
        Written written = written();
        made.preview.setText(written.shown);
        setPageComplete(false);
        made.check.run(
                _ -> ModelReader.open(written.whole, List.of(), Extensions.installed()).problems().stream()
                        .filter(problem -> problem.severity() == Severity.ERROR)
                        .map(problem -> (written.whole.text().lastIndexOf(written.shown)
                                                > problem.place().end()
                                        ? "Line " + problem.place().line() + " of the model: "
                                        : "")
                                + problem.message())
                        .findFirst(),
                fault -> {
                    fault.ifPresentOrElse(this::setErrorMessage, () -> setErrorMessage(null));
                    setPageComplete(fault.isEmpty());
                },
                this::setErrorMessage);
    }
}
