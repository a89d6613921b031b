package org.duhamel.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.duhamel.scene.Colour;
import org.duhamel.ui.Controls.Target;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.notifications.AbstractNotificationPopup;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPart;

/** A message in the corner of the window, which takes no focus and needs no answer. A new one replaces the last. */
public final class Notice extends AbstractNotificationPopup {
    private static final int WIDTH = 370;
    private static final int MILLISECONDS = 15_000;
    private static Optional<Notice> shown = Optional.empty();

    private final String title;
    private final String message;
    private final List<Target> offers;

    private Notice(String title, String message, List<Target> offers) {
        super(Display.getCurrent());
        this.title = title;
        this.message = message;
        this.offers = offers;
        setParentShell(Views.shell());
        setDelayClose(MILLISECONDS);
    }

    /** For any thread. The status line keeps the message for a user who has looked away. */
    public static void show(String title, String message, Target... offers) {
        Views.later(() -> {
            shown.ifPresent(Notice::close);
            shown = Optional.of(new Notice(title, message, List.of(offers)));
            shown.get().open();
            if (Views.page().getActivePart() instanceof IWorkbenchPart part) {
                IActionBars bars = part.getSite() instanceof IEditorSite editor
                        ? editor.getActionBars()
                        : ((IViewSite) part.getSite()).getActionBars();
                bars.getStatusLineManager().setMessage(title + ": " + message);
            }
        });
    }

    /** Says where a file or a folder was written. For any thread. */
    public static void saved(String title, Path path, Target... first) {
        Path folder = Files.isDirectory(path) ? path : path.getParent();
        List<Target> offers = new ArrayList<>(List.of(first));
        offers.add(launch("Open the folder", folder));
        offers.add(new Target("Copy the path", () -> Views.copy(path.toString(), TextTransfer.getInstance())));
        show(title, path.toString(), offers.toArray(Target[]::new));
    }

    /** Opens a file or a folder in the desktop's program for it. */
    static Target launch(String label, Path path) {
        return new Target(label, () -> {
            if (!Program.launch(path.toString())) {
                Views.complain("This desktop has no program for " + path + ". Open it from one of your choice.");
            }
        });
    }

    @Override
    protected Control createContents(@Nullable Composite shell) {
        Composite parent = Objects.requireNonNull(shell);
        Palette.follow(parent, () -> parent.setBackground(Palette.of(Colour.MUTED)));
        Composite card = Palette.onPaper(Colour.INK, new Composite(parent, SWT.NO_FOCUS));
        GridLayoutFactory.fillDefaults().margins(1, 1).applyTo(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(card);
        GridLayoutFactory.fillDefaults().margins(12, 10).spacing(0, 6).applyTo(card);
        text(card, title).setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        Label body = text(card, message);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(body);
        Stream<Target> all = Stream.concat(offers.stream(), Stream.of(new Target("Close", () -> {})));
        Controls.links(card, all.map(this::closing).toList());
        return card;
    }

    private Target closing(Target target) {
        return new Target(target.label(), () -> {
            close();
            target.work().run();
        });
    }

    private static Label text(Composite card, String words) {
        return Palette.onPaper(Colour.INK, Controls.label(card, SWT.WRAP, words));
    }
}
