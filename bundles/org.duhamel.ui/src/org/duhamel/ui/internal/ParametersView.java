package org.duhamel.ui.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.duhamel.model.problem.Severity;
import org.duhamel.ui.Controls;
import org.duhamel.ui.Knob;
import org.duhamel.ui.OpenModel;
import org.duhamel.ui.Results;
import org.duhamel.ui.Views;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.part.ViewPart;

/** A slider for each {@code let}. It rewrites the value in the text, which stays the only state of a model. */
public final class ParametersView extends ViewPart {
    private static final int MOST_SLIDERS = 100;
    /** A drag waits so long at most for the results of its last step, since each new step cancels them. */
    private static final Duration LONGEST_WAIT = Duration.ofMillis(250);

    private final List<Row> rows = new ArrayList<>();
    private ScrolledComposite scroller;
    private Optional<OpenModel> model = Optional.empty();
    /** The text that the rows' offsets refer to. */
    private String text = "";

    private long written;

    private final class Row {
        private final Label value;
        private final Scale slider;
        private final Runnable write = this::write;
        /** The value at the middle of the slider. */
        private Knob middle;

        private int begin;
        private String shown;

        Row(Composite parent, Knob knob) {
            Controls.label(parent, SWT.NONE, knob.name());
            value = Controls.stretch(new Label(parent, SWT.RIGHT), 1, 10);
            slider = new Scale(parent, SWT.HORIZONTAL);
            slider.setData(knob.name());
            slider.setMaximum(2 * Knob.REACH);
            slider.setIncrement(2);
            slider.setPageIncrement(Knob.REACH / 4);
            GridDataFactory.fillDefaults().span(2, 1).applyTo(slider);
            slider.addListener(SWT.Selection, _ -> write());
            slider.addListener(SWT.MouseDown, _ -> undo(IDocumentUndoManager::beginCompoundChange));
            slider.addListener(SWT.MouseUp, _ -> {
                written = 0;
                write();
                undo(IDocumentUndoManager::endCompoundChange);
            });
            follow(knob);
        }

        /** A value that was typed becomes the middle. */
        void follow(Knob knob) {
            begin = knob.begin();
            if (!knob.text().equals(shown)) {
                middle = knob;
                slider.setSelection(Knob.REACH);
                show(knob.text());
            }
        }

        private void show(String latest) {
            shown = latest;
            value.setText(Views.plain(latest.replaceAll("\\s+", " ")));
            value.setToolTipText(value.getText());
        }

        private void write() {
            if (slider.isDisposed() || model.isEmpty() || !model.get().text().equals(text)) {
                return;
            }
            String latest = middle.at(slider.getSelection() - Knob.REACH);
            if (latest.equals(shown)) {
                return;
            }
            int state =
                    EditorTracker.INSTANCE.job(model.get()).map(Job::getState).orElse(Job.NONE);
            if (state != Job.NONE && System.nanoTime() - written < LONGEST_WAIT.toNanos()) {
                slider.getDisplay().timerExec(10, write);
                return;
            }
            String old = shown;
            rows.stream().filter(row -> row.begin > begin).forEach(row -> row.begin += latest.length() - old.length());
            text = text.substring(0, begin) + latest + text.substring(begin + old.length());
            written = System.nanoTime();
            show(latest);
            try {
                model.get().document().replace(begin, old.length(), latest);
            } catch (BadLocationException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** One drag is one step to undo. */
    private void undo(Consumer<IDocumentUndoManager> step) {
        model.map(open -> DocumentUndoManagerRegistry.getDocumentUndoManager(open.document()))
                .ifPresent(step);
    }

    @Override
    public void createPartControl(Composite parent) {
        scroller = Controls.scroller(parent);
        build(List.of());
        Results.INSTANCE.listen(scroller, this::update);
    }

    private void update() {
        boolean other = !model.equals(Results.INSTANCE.active());
        model = Results.INSTANCE.active();
        Optional<OpenModel.Survey> survey = model.flatMap(OpenModel::survey);
        if (other
                || survey.isPresent() && survey.get().text().equals(model.get().text())) {
            List<Knob> knobs = survey.map(OpenModel.Survey::knobs).orElse(List.of());
            List<String> names =
                    knobs.stream().limit(MOST_SLIDERS).map(Knob::name).toList();
            text = survey.map(OpenModel.Survey::text).orElse("");
            if (other
                    || !names.equals(rows.stream().map(row -> row.middle.name()).toList())) {
                build(knobs);
            }
            IntStream.range(0, rows.size()).forEach(k -> rows.get(k).follow(knobs.get(k)));
        }
        boolean inStep = model.filter(open -> open.text().equals(text)
                        || open.problems().stream().noneMatch(problem -> problem.severity() == Severity.ERROR))
                .isPresent();
        rows.stream().filter(row -> row.slider.getEnabled() != inStep).forEach(row -> row.slider.setEnabled(inStep));
    }

    private void build(List<Knob> knobs) {
        Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
        rows.clear();
        Composite content = new Composite(scroller, SWT.NONE);
        content.setBackgroundMode(SWT.INHERIT_DEFAULT);
        Controls.grid(2, 8, 6).spacing(8, 0).applyTo(content);
        knobs.stream().limit(MOST_SLIDERS).forEach(knob -> rows.add(new Row(content, knob)));
        if (knobs.isEmpty() || knobs.size() > MOST_SLIDERS) {
            String hint = knobs.isEmpty()
                    ? "Each 'let' of a model gets a slider here."
                    : "Only the first " + MOST_SLIDERS + " have sliders.";
            Controls.stretch(Controls.label(content, SWT.WRAP, hint), 2, 150);
        }
        scroller.setContent(content);
        scroller.setMinHeight(content.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    @Override
    public void setFocus() {
        scroller.setFocus();
    }
}
