package org.duhamel.ui.charts;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.Space;
import org.duhamel.model.problem.Wording;
import org.duhamel.ui.Palette;
import org.duhamel.ui.Views;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** The canvas of the structure view: it paints a scene, and lets the mouse orbit, pan, zoom and pick. */
final class Stage {
    private static final int LEAST_DRAG = 4;

    private final Canvas canvas;
    private final Camera camera = new Camera();
    private Optional<Scene> scene = Optional.empty();
    private Optional<Event> pressed = Optional.empty();
    private boolean dragged;
    private Predicate<Drawing.Figure> highlighted = _ -> false;
    private Predicate<Drawing.Load> loads = _ -> false;
    private double instant;
    private double magnification = 1;
    private boolean labels = true;
    private String note = "";

    Stage(Composite parent, Consumer<Drawing.Figure> picked) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        canvas.setData(this);
        canvas.setFont(JFaceResources.getDialogFont());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, event -> {
            pressed = Optional.of(event).filter(_ -> event.button < 3);
            dragged = false;
        });
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, event -> {
            if (!dragged && event.button == 1) {
                figureAt(event.x, event.y).ifPresent(picked);
            }
            pressed = Optional.empty();
        });
        canvas.addListener(
                SWT.MouseHover,
                event -> figureAt(event.x, event.y)
                        .ifPresent(figure -> canvas.setToolTipText(Views.plain(
                                figure.name() + ", line " + figure.place().line()))));
        canvas.addListener(
                SWT.MouseWheel,
                event -> change(() -> camera.zoom(
                        event.count > 0, event.x - canvas.getSize().x / 2.0, event.y - canvas.getSize().y / 2.0)));
        canvas.addListener(SWT.MouseDoubleClick, _ -> fit());
        Palette.follow(canvas, canvas::redraw);
    }

    Canvas canvas() {
        return canvas;
    }

    Optional<Scene> scene() {
        return scene;
    }

    private void change(Runnable change) {
        change.run();
        canvas.redraw();
    }

    /** @param afresh whether it is of another model, for which the camera starts again */
    void show(Optional<Scene> latest, boolean afresh) {
        if (afresh
                || !latest.map(shown -> shown.drawing().space())
                        .equals(scene.map(shown -> shown.drawing().space()))) {
            camera.look(
                    latest.filter(shown -> shown.drawing().space() == Space.SPACE)
                                    .isPresent()
                            ? Camera.Aspect.OBLIQUE
                            : Camera.Aspect.FLAT);
            magnification = 1;
        }
        change(() -> scene = latest);
    }

    void at(double phaseOrTime) {
        change(() -> instant = phaseOrTime);
    }

    void highlight(Predicate<Drawing.Figure> wanted) {
        change(() -> highlighted = wanted);
    }

    /** Those that are highlighted are drawn in any case. */
    void showLoads(Predicate<Drawing.Load> wanted) {
        change(() -> loads = wanted);
    }

    void showLabels(boolean wanted) {
        change(() -> labels = wanted);
    }

    void note(String text) {
        if (!note.equals(text)) {
            change(() -> note = text);
        }
    }

    void magnify(double factor) {
        change(() -> magnification *= factor);
    }

    void fit() {
        change(camera::fit);
    }

    void look(Camera.Aspect aspect) {
        change(() -> camera.look(aspect));
    }

    boolean isSpatial() {
        return scene.filter(shown -> shown.drawing().space() == Space.SPACE).isPresent();
    }

    private void move(Event event) {
        if (canvas.getToolTipText() != null) {
            canvas.setToolTipText(null);
        }
        pressed.ifPresent(press -> {
            int right = event.x - press.x;
            int down = event.y - press.y;
            dragged |= Math.hypot(right, down) >= LEAST_DRAG;
            if (dragged) {
                press.x = event.x;
                press.y = event.y;
                change(
                        isSpatial() && press.button == 1 && (press.stateMask & SWT.SHIFT) == 0
                                ? () -> camera.orbit(right, down)
                                : () -> camera.pan(right, down));
            }
        });
    }

    Optional<Drawing.Figure> figureAt(int x, int y) {
        Probe probe = new Probe(x, y);
        scene.ifPresent(shown -> draw(shown, probe));
        return probe.found().filter(figure -> !figure.name().isEmpty());
    }

    private double gain(Scene shown) {
        return shown.moves() ? magnification * shown.painter().amplitude() / shown.largest() : 0;
    }

    private void draw(Scene shown, Pen pen) {
        shown.painter()
                .paint(
                        pen,
                        camera.lens(shown.painter(), canvas.getSize()),
                        new Painter.Pose(
                                shown.moved().apply(instant),
                                gain(shown),
                                shown.diagram(),
                                load -> loads.test(load) || highlighted.test(load),
                                labels));
    }

    private void paint(GC gc) {
        Point size = canvas.getSize();
        gc.setBackground(Palette.PAPER.colour());
        gc.fillRectangle(0, 0, size.x, size.y);
        Brush brush = new Brush(gc, size, highlighted);
        scene.ifPresent(shown -> draw(shown, brush));
        String scale = scene.filter(shown ->
                        shown.toScale() && shown.moves() && shown.drawing().space() != Space.LINE)
                .map(shown -> ", drawn " + Wording.number(gain(shown), 3) + " times as large")
                .orElse("");
        brush.figure(Optional.empty());
        brush.use(Palette.QUIET.colour(), 1);
        brush.label(note.isEmpty() ? "" : note + scale, size.x - 8, size.y - 4, -1, -1);
    }
}
