package org.duhamel.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Column;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.problem.Wording;
import org.duhamel.ui.Results;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;

/** One table of a result. Only the rows in sight are made, so a history of millions costs nothing. */
public final class TableView extends ViewPart {
    /** Native tables slow down badly beyond this. */
    private static final int MOST_COLUMNS = 250;

    private static final int ROWS_MEASURED = 50;

    private org.eclipse.swt.widgets.Table grid;
    private Optional<Results.Shown> current = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        Results.INSTANCE.listen(parent, () -> {
            Optional<Results.Shown> item = Results.INSTANCE.shown(Results.Slot.TABLE);
            if (grid == null || !item.equals(current)) {
                current = item;
                show(parent);
            }
        });
    }

    private void show(Composite parent) {
        if (grid != null) {
            grid.dispose();
        }
        grid = new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        if (current.isPresent() && current.get() instanceof Results.ShownTable shown) {
            Table table = shown.table();
            setContentDescription(shown.analysis() + ": " + table.name() + ", " + Wording.count(table.rows(), "row")
                    + (table.columns().size() > MOST_COLUMNS
                            ? ". Only the first " + MOST_COLUMNS + " columns are shown."
                            : ""));
            fill(table.columns().stream().limit(MOST_COLUMNS).toList(), table.rows());
        } else {
            setContentDescription("Run a model, and pick a table in Results.");
        }
        parent.layout();
    }

    private void fill(List<Column> columns, int rows) {
        grid.setHeaderVisible(true);
        grid.setLinesVisible(true);
        GC measure = new GC(grid);
        for (Column column : columns) {
            TableColumn shown = new TableColumn(grid, column instanceof Column.Numbers ? SWT.RIGHT : SWT.LEFT);
            shown.setText(column.header().replace("&", "&&"));
            shown.setWidth(28
                    + Stream.concat(
                                    Stream.of(column.header() + "  "),
                                    IntStream.range(0, Math.min(rows, ROWS_MEASURED))
                                            .mapToObj(row -> column.display(
                                                    rows <= ROWS_MEASURED
                                                            ? row
                                                            : (int) ((long) row * (rows - 1) / (ROWS_MEASURED - 1)))))
                            .mapToInt(text -> measure.textExtent(text).x)
                            .max()
                            .orElse(0));
        }
        measure.dispose();
        // The last column of a native table stretches, which would pull its numbers away from the rest.
        new TableColumn(grid, SWT.NONE).setWidth(1);
        grid.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(columns.stream()
                                .map(column -> column.display(event.index))
                                .toArray(String[]::new)));
        grid.setItemCount(rows);
    }

    @Override
    public void setFocus() {
        grid.setFocus();
    }
}
