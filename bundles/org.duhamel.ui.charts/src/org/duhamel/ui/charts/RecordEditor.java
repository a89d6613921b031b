package org.duhamel.ui.charts;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.scene.chart.Plot;
import org.duhamel.ui.Background;
import org.duhamel.ui.Controls;
import org.duhamel.ui.Exporting;
import org.duhamel.ui.Views;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/** Plots a record file above its spectrum. */
public final class RecordEditor extends EditorPart {
    private static final String OWN_UNIT = "as in the file";

    private Combo channels;
    private Combo unit;
    private Text step;
    private Label remarks;
    private CurvePane history;
    private CurvePane spectrum;
    private Background reading;
    private Optional<RecordPlots> study = Optional.empty();

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IFileEditorInput file) || file.getFile().getLocation() == null) {
            throw new PartInitException(input.getName() + " is not a file on this computer.");
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite choices = Controls.bar(parent, Controls.grid(6, 8, 4));
        new Label(choices, SWT.NONE).setText("Channel");
        channels = Controls.stretch(new Combo(choices, SWT.READ_ONLY), 1, 60);
        new Label(choices, SWT.NONE).setText("Unit");
        unit = new Combo(choices, SWT.READ_ONLY);
        unit.setItems(OWN_UNIT, "g", "m/s^2", "cm/s^2", "mm/s^2", "in/s^2", "ft/s^2");
        unit.select(0);
        new Label(choices, SWT.NONE).setText("Step [s]");
        step = new Text(choices, SWT.BORDER);
        step.setMessage("the file's");
        GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(step);
        remarks = new Label(choices, SWT.WRAP);
        GridDataFactory.fillDefaults().span(6, 1).hint(100, SWT.DEFAULT).applyTo(remarks);
        SashForm both = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(both);
        history = new CurvePane(both, () -> study.flatMap(RecordPlots::history).ifPresent(this::export), _ -> {});
        spectrum =
                new CurvePane(both, () -> study.flatMap(RecordPlots::spectrum).ifPresent(this::export), _ -> {});
        reading = new Background("Reading " + getPartName(), parent);
        Stream.of(channels, unit).forEach(combo -> combo.addListener(SWT.Selection, _ -> read()));
        step.addListener(SWT.Modify, _ -> read());
        fail("Reading...");
        read();
    }

    private IFile file() {
        return ((IFileEditorInput) getEditorInput()).getFile();
    }

    private void export(Chart chart) {
        Exporting.export(chart, file());
    }

    private void read() {
        Path file = file().getLocation().toPath();
        int channel = Math.max(0, channels.getSelectionIndex());
        String given = unit.getSelectionIndex() == 0 ? "" : unit.getText();
        String spacing = step.getText().strip();
        reading.run(progress -> RecordPlots.of(file, channel, given, spacing, progress), this::show, this::fail);
    }

    private void fail(String reason) {
        show(new RecordPlots(List.of(), Optional.empty(), Optional.empty(), List.of(reason)));
    }

    private void show(RecordPlots found) {
        study = Optional.of(found);
        if (!found.channels().equals(List.of(channels.getItems()))) {
            channels.setItems(found.channels().toArray(String[]::new));
            channels.select(0);
        }
        remarks.setText(Views.plain(String.join("\n", found.remarks())));
        remarks.setVisible(!found.remarks().isEmpty());
        ((GridData) remarks.getLayoutData()).exclude = found.remarks().isEmpty();
        remarks.getParent().getParent().layout(true, true);
        Map.of(history, found.history(), spectrum, found.spectrum()).forEach((pane, chart) -> {
            pane.show(chart, chart.map(Plot::of).orElse(Plot.EMPTY));
            pane.heading().set(chart.map(Chart::title).orElse(""), false);
        });
    }

    /** Not to the list of channels, which cannot hold the focus while it is empty. */
    @Override
    public void setFocus() {
        history.control().setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {}

    @Override
    public void doSaveAs() {}
}
