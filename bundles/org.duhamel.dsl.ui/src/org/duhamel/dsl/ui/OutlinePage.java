package org.duhamel.dsl.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duhamel.dsl.ide.Extent;
import org.duhamel.dsl.ide.Outline;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The statements of an editor's text as a tree, which follows the caret and leads it. */
final class OutlinePage extends ContentOutlinePage {
    /** The rows shown at first. Native trees are slow with thousands. */
    private static final int PAGE = 300;

    private final BaseEditor editor;
    private List<Row> rows = List.of();
    private boolean following;

    /** An item, known across edits by its place in the tree and not by its offsets. */
    private record Row(String path, Outline.Item item, List<Row> children) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Row row && row.path.equals(path);
        }

        @Override
        public int hashCode() {
            return path.hashCode();
        }

        Stream<Row> flat() {
            return Stream.concat(Stream.of(this), children.stream().limit(PAGE).flatMap(Row::flat));
        }
    }

    OutlinePage(BaseEditor editor) {
        this.editor = editor;
    }

    private static List<Row> rows(String parent, List<Outline.Item> items) {
        Map<String, Integer> seen = new HashMap<>();
        return items.stream()
                .map(item -> {
                    String name = item.keyword() + " " + item.label();
                    String path = parent + "\n" + name + " " + seen.merge(name, 1, Integer::sum);
                    return new Row(path, item, rows(path, item.children()));
                })
                .toList();
    }

    private Stream<Row> shown() {
        return rows.stream().limit(PAGE).flatMap(Row::flat);
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setDisplayIncrementally(PAGE);
        tree.setContentProvider(new ITreeContentProvider() {
            @Override
            public Object[] getElements(Object input) {
                return rows.toArray();
            }

            @Override
            public Object[] getChildren(Object element) {
                return element instanceof Row row ? row.children.toArray() : new Object[0];
            }

            @Override
            public Object getParent(Object element) {
                return null;
            }

            @Override
            public boolean hasChildren(Object element) {
                return element instanceof Row row && !row.children.isEmpty();
            }
        });
        tree.setLabelProvider(PlacePicker.labels(Row.class, row -> PlacePicker.Entry.of(row.item)));
        tree.setInput(this);
    }

    void show(List<Outline.Item> items) {
        Set<Row> known = shown().collect(Collectors.toSet());
        if (getControl() != null && !getControl().isDisposed()) {
            rows = rows("", items);
            quietly(() -> {
                getTreeViewer().refresh();
                shown().filter(row -> !row.children.isEmpty() && !known.contains(row))
                        .forEach(row -> getTreeViewer().setExpandedState(row, true));
            });
        }
    }

    void follow(int caret) {
        if (getControl() != null && !getControl().isDisposed() && !getControl().isFocusControl()) {
            Optional<Row> inner = shown().filter(row -> row.item.whole().touches(new Extent(caret, caret)))
                    .reduce((_, later) -> later);
            quietly(() -> getTreeViewer()
                    .setSelection(new StructuredSelection(inner.stream().toList()), true));
        }
    }

    private void quietly(Runnable step) {
        following = true;
        try {
            step.run();
        } finally {
            following = false;
        }
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        if (!following && event.getStructuredSelection().getFirstElement() instanceof Row row) {
            editor.show(row.item.name());
        }
    }
}
