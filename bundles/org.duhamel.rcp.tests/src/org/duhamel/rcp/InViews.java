package org.duhamel.rcp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.numerics.Vectors;
import org.duhamel.ui.Heading;
import org.duhamel.ui.OpenModel;
import org.duhamel.ui.Results;
import org.duhamel.ui.Views;
import org.duhamel.ui.saving.SafeEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swtchart.ISeries;

/** What the tests of the views share: two small models, and the user's hands. */
abstract class InViews extends InWindow {
    /** Its response is (4/k)·(1 − cos √k·t). */
    static final String OSCILLATOR = """
    model M: line
    let k = 4.0
    node B { mass = 1 }
    spring S ground -> B { k = k }
    load Push { force B.ux = 4 }
    analysis Modes: modal
    analysis Response: transient { load = Push, duration = 5, step = 0.1 }
    """;

    static final String HISTORY = "Response: History of B.ux";
    static final String BEAM = """
    model M: plane
    material U { E = 100, density = 1 }
    section P { A = 1e4, I = 1 }
    node A { at = [0, 0], fix = [ux, uy] }
    node C { at = [8, 0], fix = [uy] }
    beam B A -> C { material = U, section = P, divisions = 4 }
    load Down { line B.uy = -3 }
    load Thrust { force C.ux = -1 }
    analysis Rest: static { load = Down }
    analysis Critical: buckling { load = Thrust, count = 2 }
    """;

    static OpenModel model() {
        return Results.INSTANCE.active().orElseThrow();
    }

    StyledText run(String name, String text) throws IOException {
        StyledText editor = open(name, text);
        choose(editor, "Run All");
        idle();
        return editor;
    }

    static void retype(StyledText editor, String old, String latest) {
        editor.replaceTextRange(editor.getText().indexOf(old), old.length(), latest);
    }

    static void main(String... labels) {
        choose(Views.shell().getMenuBar(), List.of(labels));
    }

    /** Clicks an item in the tree of results. */
    static void pick(String analysis, String item) {
        TreeItem found = anywhere(Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .filter(run -> run.getText().startsWith(analysis + ":"))
                .flatMap(run -> Stream.of(run.getItems()))
                .filter(child -> child.getText().equals(item))
                .findFirst()
                .orElseThrow();
        Event event = new Event();
        event.item = found;
        found.getParent().setSelection(found);
        found.getParent().notifyListeners(SWT.Selection, event);
        idle();
    }

    static void select(String choice) {
        Combo combo = anywhere(Combo.class)
                .filter(other ->
                        other.isVisible() && Stream.of(other.getItems()).anyMatch(item -> item.startsWith(choice)))
                .findAny()
                .orElseThrow();
        combo.select(Vectors.indices(combo.getItemCount(), k -> combo.getItem(k).startsWith(choice))[0]);
        combo.notifyListeners(SWT.Selection, new Event());
        idle();
    }

    static void slide(Scale slider, int position) {
        slider.setSelection(position);
        slider.notifyListeners(SWT.Selection, new Event());
    }

    /** @param count of clicks, or of notches of the wheel */
    static void mouse(Control control, int type, int x, int y, int count) {
        Event event = new Event();
        event.x = x;
        event.y = y;
        event.button = type == SWT.MouseDown || type == SWT.MouseUp ? 1 : 0;
        event.count = count;
        control.notifyListeners(type, event);
    }

    static void click(Control control, int x, int y) {
        mouse(control, SWT.MouseDown, x, y, 1);
        mouse(control, SWT.MouseUp, x, y, 1);
    }

    static void drag(Control control, int x, int y, int toX, int toY) {
        mouse(control, SWT.MouseDown, x, y, 1);
        mouse(control, SWT.MouseMove, toX, toY, 0);
        mouse(control, SWT.MouseUp, toX, toY, 1);
    }

    /** The control of a form or a view that stands for a key. */
    static <C extends Control> C control(Class<C> type, String key) {
        await("the field " + key, () -> anywhere(type).anyMatch(control -> key.equals(control.getData())));
        return anywhere(type)
                .filter(control -> key.equals(control.getData()))
                .findAny()
                .orElseThrow();
    }

    static Button button(String label) {
        return anywhere(Button.class)
                .filter(button -> button.getText().replace("&", "").startsWith(label))
                .findAny()
                .orElseThrow();
    }

    static void press(String label) {
        await("the button " + label, () -> button(label).getEnabled());
        button(label).notifyListeners(SWT.Selection, new Event());
    }

    /**
     * Does something that leads to a question, and answers it.
     *
     * @param answer the label of a button, or "Enter", "Escape" or "X" for the keys and the dialog's close box
     * @return the text of the question
     */
    static String answering(String title, String answer, Runnable cause) {
        List<String> asked = new ArrayList<>();
        Listener shown = event -> {
            if (event.widget instanceof Shell dialog && dialog.getText().equals(title)) {
                dialog.getDisplay().asyncExec(() -> {
                    asked.add(find(dialog, Label.class).map(Label::getText).collect(Collectors.joining()));
                    switch (answer) {
                        case "Enter" -> dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
                        case "Escape" -> dialog.traverse(SWT.TRAVERSE_ESCAPE);
                        case "X" -> dialog.close();
                        default -> press(answer);
                    }
                });
            }
        };
        Display.getCurrent().addFilter(SWT.Show, shown);
        try {
            cause.run();
            await("the question " + title, () -> !asked.isEmpty());
            idle();
        } finally {
            Display.getCurrent().removeFilter(SWT.Show, shown);
        }
        assertEquals(1, asked.size(), asked.toString());
        return asked.getFirst();
    }

    /** The editor in front, once it is that of a file. */
    StyledText editorOf(String name) {
        await(
                "the editor of " + name,
                () -> page.getActiveEditor() instanceof SafeEditor editor
                        && editor.file()
                                .orElseThrow()
                                .getLocation()
                                .lastSegment()
                                .equals(name));
        return (StyledText) page.getActiveEditor().getAdapter(Control.class);
    }

    static boolean says(String words) {
        return Stream.concat(
                        anywhere(Label.class).map(Label::getText),
                        anywhere(Text.class).map(Text::getText))
                .anyMatch(text -> text.contains(words));
    }

    static boolean isStale(String title) {
        return ((Heading) heading(title).orElseThrow().getData()).isStale();
    }

    static List<String> names(String title) {
        return Stream.of(chart(title).orElseThrow().getSeriesSet().getSeries())
                .map(ISeries::getDescription)
                .toList();
    }

    static ISeries<?> series(String title, String name) {
        return chart(title)
                .orElseThrow()
                .getSeriesSet()
                .getSeries()[names(title).indexOf(name)];
    }

    /** The canvas of a part of the views, by the name of its class. */
    static Canvas canvas(Control root, String part) {
        return find(root, Canvas.class)
                .filter(canvas -> canvas.getData() != null
                        && canvas.getData().getClass().getSimpleName().equals(part))
                .findAny()
                .orElseThrow();
    }

    static Canvas stage() {
        return canvas(Views.shell(), "SceneCanvas");
    }

    /** What a control paints. */
    static ImageData painted(Control control) {
        Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
        GC gc = new GC(image);
        Event event = new Event();
        event.gc = gc;
        control.notifyListeners(SWT.Paint, event);
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return data;
    }

    /** The pixels of the structure view that have a colour. */
    static List<Point> pixels(Color colour) {
        ImageData data = painted(stage());
        return IntStream.range(0, data.width * data.height)
                .mapToObj(k -> new Point(k % data.width, k / data.width))
                .filter(at -> {
                    RGB found = data.palette.getRGB(data.getPixel(at.x, at.y));
                    return Math.abs(found.red - colour.getRed())
                                    + Math.abs(found.green - colour.getGreen())
                                    + Math.abs(found.blue - colour.getBlue())
                            < 12;
                })
                .toList();
    }

    static Rectangle box(List<Point> pixels) {
        return pixels.stream()
                .map(at -> new Rectangle(at.x, at.y, 1, 1))
                .reduce(Rectangle::union)
                .orElseThrow();
    }

    static String clipboard(String start) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        await(
                "the clipboard",
                () -> clipboard.getContents(TextTransfer.getInstance()) instanceof String text
                        && text.startsWith(start));
        String text = (String) clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return text;
    }
}
