package org.duhamel.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.duhamel.scene.Colour;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IStatusLineManager;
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

/** A message in the corner of the window, which takes no focus and needs no answer. A new one replaces the last. */
public final class Notice extends AbstractNotificationPopup {
    private static final int WIDTH = 370;
    private static final int MILLISECONDS = 15_000;
    private static Optional<Notice> shown = Optional.empty();

    private final String title;
    private final String message;
    private final List<Offer> offers;

    /** A link below the message. */
    public record Offer(String label, Runnable work) {}

    private Notice(String title, String message, List<Offer> offers) {
        super(Display.getCurrent());
        this.title = title;
        this.message = message;
        this.offers = offers;
        setParentShell(Views.shell());
        setDelayClose(MILLISECONDS);
    }

    /** For any thread. The status line keeps the message for a user who has looked away. */
    public static void show(String title, String message, Offer... offers) {
        Views.later(() -> {
            shown.ifPresent(Notice::close);
            shown = Optional.of(new Notice(title, message, List.of(offers)));
            shown.get().open();
            statusLine().ifPresent(line -> line.setMessage(title + ": " + message));
        });
    }

    private static Optional<IStatusLineManager> statusLine() {
        return Optional.ofNullable(Views.page().getActivePart())
                .map(part -> part.getSite() instanceof IEditorSite editor
                        ? editor.getActionBars()
                        : ((IViewSite) part.getSite()).getActionBars())
                .map(IActionBars::getStatusLineManager);
    }

    /** Says where a file or a folder was written. For any thread. */
    public static void saved(String title, Path path, Offer... first) {
        Path folder = Files.isDirectory(path) ? path : path.getParent();
        List<Offer> offers = new ArrayList<>(List.of(first));
        offers.add(launch("Open the folder", folder));
        offers.add(new Offer("Copy the path", () -> Views.copy(path.toString(), TextTransfer.getInstance())));
        show(title, path.toString(), offers.toArray(Offer[]::new));
    }

    /** Opens a file or a folder in the desktop's program for it. */
    static Offer launch(String label, Path path) {
        return new Offer(label, () -> {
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
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(text(card, message));
        Links.create(
                card,
                Stream.concat(offers.stream(), Stream.of(new Offer("Close", () -> {})))
                        .map(offer -> Map.<String, Runnable>entry(offer.label, () -> {
                            close();
                            offer.work.run();
                        }))
                        .toList());
        return card;
    }

    private static Label text(Composite card, String words) {
        Label label = Palette.onPaper(Colour.INK, new Label(card, SWT.WRAP));
        label.setText(Views.plain(words));
        return label;
    }
}
