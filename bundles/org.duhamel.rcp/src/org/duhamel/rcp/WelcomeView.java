package org.duhamel.rcp;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.duhamel.scene.Colour;
import org.duhamel.ui.Background;
import org.duhamel.ui.Controls;
import org.duhamel.ui.Controls.Target;
import org.duhamel.ui.Opening;
import org.duhamel.ui.Palette;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;

/** Ways to start, and the examples. */
public final class WelcomeView extends ViewPart {
    static final String ID = "org.duhamel.rcp.welcome";

    private ScrolledComposite scroller;
    private Composite page;

    @Override
    public void createPartControl(Composite parent) {
        scroller = Controls.scroller(parent);
        scroller.setShowFocusedControl(true);
        page = Palette.onPaper(Colour.INK, new Composite(scroller, SWT.NONE));
        scroller.setContent(page);
        scroller.addListener(SWT.Resize, _ -> arrange());
        Controls.grid(2, 16, 12).spacing(14, 5).applyTo(page);
        ResourceManager resources = JFaceResources.managerFor(page);
        Label title = text("Welcome to Duhamel", Colour.INK, 2);
        title.setFont(resources.create(
                JFaceResources.getDialogFontDescriptor().increaseHeight(5).withStyle(SWT.BOLD)));
        text("Change a number in the text, or drag its slider, and watch the structure respond.", Colour.MUTED, 2);
        heading("New model");
        List<Target> templates = Stream.of(Template.values())
                .map(one -> new Target(one.title(), () -> NewModelWizard.open(Optional.of(one))))
                .toList();
        links(2, templates);
        heading("Open");
        Target file = new Target("A model or a record", ProductHandler::openFile);
        links(2, List.of(file, new Target("A folder", ProductHandler::openFolder)));
        heading("Examples");
        Background listing = new Background("Listing the examples", page);
        listing.run(_ -> Examples.install(), this::list, reason -> text(reason, Colour.INK, 2));
    }

    private void list(List<Examples.Example> examples) {
        for (Examples.Example example : examples) {
            IPath name = example.file().getProjectRelativePath().removeFileExtension();
            links(1, List.of(new Target(name.toString(), () -> Opening.open(example.file()))));
            text(example.summary(), Colour.INK, 1);
        }
        arrange();
    }

    private void arrange() {
        scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        page.layout();
    }

    private Label text(String words, Colour ink, int columns) {
        return Controls.stretch(Palette.onPaper(ink, Controls.label(page, SWT.WRAP, words)), columns, 100);
    }

    private void heading(String words) {
        Label label = text(words, Colour.INK, 2);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        ((GridData) label.getLayoutData()).verticalIndent = 6;
    }

    private void links(int columns, List<Target> targets) {
        int width = columns > 1 ? 100 : SWT.DEFAULT;
        GridDataFactory.fillDefaults().span(columns, 1).hint(width, SWT.DEFAULT).applyTo(Controls.links(page, targets));
    }

    @Override
    public void setFocus() {
        scroller.forceFocus();
    }
}
