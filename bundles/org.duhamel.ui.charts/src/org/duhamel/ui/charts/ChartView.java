package org.duhamel.ui.charts;

import java.util.Optional;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.ui.Results;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;

/** Shows the chart that is picked for its slot: curves in one view, and shapes in another. */
public final class ChartView extends ViewPart {
    private Composite area;
    private Optional<Results.Shown> current = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        area = parent;
        Results.Slot slot =
                Results.Slot.CURVES.view().equals(getSite().getId()) ? Results.Slot.CURVES : Results.Slot.SHAPES;
        Results.INSTANCE.listen(parent, () -> {
            Optional<Results.Shown> item = Results.INSTANCE.shown(slot);
            if (area.getChildren().length == 0 || !item.equals(current)) {
                current = item;
                show(slot);
            }
        });
    }

    private void show(Results.Slot slot) {
        Stream.of(area.getChildren()).forEach(Control::dispose);
        if (current.isPresent() && current.get() instanceof Results.ShownChart shown) {
            String title = shown.analysis() + ": " + shown.title();
            switch (shown.chart()) {
                case Chart.Curves curves -> Plots.curves(area, title, curves);
                case Chart.Profile profile -> Plots.profile(area, title, profile);
                case Chart.Deflections deflections -> new DeflectionPane(area, title, deflections);
            }
        } else {
            Composite blank = new Composite(area, SWT.NONE);
            blank.setLayout(new GridLayout());
            Label hint = new Label(blank, SWT.WRAP | SWT.CENTER);
            hint.setText(
                    slot == Results.Slot.CURVES
                            ? "Histories and other curves appear here after a run."
                            : "Mode shapes appear here after a run.");
            hint.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, true));
        }
        area.layout();
    }

    @Override
    public void setFocus() {
        area.setFocus();
    }
}
