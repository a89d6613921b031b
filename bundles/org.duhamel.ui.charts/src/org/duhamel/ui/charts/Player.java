package org.duhamel.ui.charts;

import org.duhamel.model.value.Unit;
import org.duhamel.ui.Controls;
import org.duhamel.ui.Views;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;

/**
 * The clock of the structure view, with the slider of a history. The time of a history is that of the {@link
 * TimeCursor}.
 */
final class Player {
    private static final int FRAME_MILLISECONDS = 25;
    private static final double SECONDS_PER_CYCLE = 1.6;
    /** A history plays in real time, unless that would take less or more than these seconds. */
    private static final double SHORTEST = 8;

    private static final double LONGEST = 60;
    private static final int STEPS = 2000;

    private final SceneCanvas stage;
    private final Composite bar;
    private final Scale slider;
    private final Label clock;
    private final IAction play = Views.toggle("&Play", "play", this::toggled);
    private final Runnable tick = this::tick;
    private String analysis = "";
    private double[] times = {};
    private double phase;
    private long last;

    Player(Composite parent, SceneCanvas stage) {
        this.stage = stage;
        bar = Controls.bar(parent, Controls.grid(2, 6, 0));
        ((GridData) bar.getLayoutData()).exclude = true;
        bar.setVisible(false);
        slider = Controls.stretch(new Scale(bar, SWT.HORIZONTAL), 1, SWT.DEFAULT);
        slider.setMaximum(STEPS);
        slider.setPageIncrement(STEPS / 20);

        clock = Controls.label(bar, SWT.NONE, "t = 0.0008888 s");
        clock.setLayoutData(new GridData(clock.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT));
        slider.addListener(SWT.Selection, _ -> goTo(times[0] + (times[1] - times[0]) * slider.getSelection() / STEPS));
        TimeCursor.INSTANCE.listen(bar, this::follow);
        bar.addDisposeListener(_ -> TimeCursor.INSTANCE.clear());
        play.setEnabled(false);
    }

    IAction action() {
        return play;
    }

    /** Switches to the stage's new scene, which is of the named analysis. */
    void adopt(String name) {
        analysis = name;
        times = stage.scene().map(scene -> scene.movement().times()).orElse(new double[0]);
        boolean history = times.length > 0;
        if (bar.getVisible() != history) {
            bar.setVisible(history);
            ((GridData) bar.getLayoutData()).exclude = !history;
            bar.getParent().layout();
        }
        play.setEnabled(
                stage.scene().filter(scene -> scene.movement().isVisible()).isPresent());
        if (history) {
            goTo(time());
            follow();
        } else {
            TimeCursor.INSTANCE.clear();
            stage.at(phase);
        }
    }

    private double time() {
        return Math.clamp(TimeCursor.INSTANCE.in(analysis).orElse(0), times[0], times[1]);
    }

    private void goTo(double time) {
        TimeCursor.INSTANCE.set(analysis, time);
    }

    private void follow() {
        if (times.length > 0) {
            slider.setSelection((int) Math.round(STEPS * (time() - times[0]) / (times[1] - times[0])));
            clock.setText("t = " + Unit.SECOND.format(time()));
            stage.at(time());
        }
    }

    /** A shape that is paused shows its full size, and a history stays at its instant. */
    private void toggled() {
        play.setImageDescriptor(Views.icon(play.isChecked() ? "pause" : "play"));
        last = System.nanoTime();
        phase = 0;
        if (times.length == 0) {
            stage.at(phase);
        }
        bar.getDisplay().timerExec(play.isChecked() ? FRAME_MILLISECONDS : -1, tick);
    }

    private void tick() {
        if (bar.isDisposed()) {
            return;
        }
        long now = System.nanoTime();
        double seconds = Math.min(0.25, (now - last) / 1e9);
        last = now;
        if (play.isEnabled() && stage.canvas().isVisible()) {
            if (times.length == 0) {
                phase += 2 * Math.PI * seconds / SECONDS_PER_CYCLE;
                stage.at(phase);
            } else {
                double duration = times[1] - times[0];
                double next = time() + seconds * duration / Math.clamp(duration, SHORTEST, LONGEST);
                goTo(next > times[1] ? times[0] : next);
            }
        }
        bar.getDisplay().timerExec(FRAME_MILLISECONDS, tick);
    }
}
