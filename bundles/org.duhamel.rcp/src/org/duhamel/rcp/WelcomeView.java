package org.duhamel.rcp;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.duhamel.scene.Colour;
import org.duhamel.ui.Background;
import org.duhamel.ui.Links;
import org.duhamel.ui.Opening;
import org.duhamel.ui.Palette;
import org.duhamel.ui.Views;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.part.ViewPart;

/** Ways to start, and the examples. */
public final class WelcomeView extends ViewPart {
    static final String ID = "org.duhamel.rcp.welcome";

    private ScrolledComposite scroller;
    private Composite page;

    @Override
    public void createPartControl(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        page = Palette.onPaper(Colour.INK, new Composite(scroller, SWT.NONE));
        scroller.setContent(page);
        scroller.addListener(SWT.Resize, _ -> arrange());
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(16, 12)
                .spacing(14, 5)
                .applyTo(page);
        ResourceManager resources = new LocalResourceManager(JFaceResources.getResources(), page);
        Label title = text("Welcome to Duhamel", Colour.INK, 2);
        title.setFont(resources.create(
                JFaceResources.getDialogFontDescriptor().increaseHeight(5).withStyle(SWT.BOLD)));
        text("Change a number in the text, or drag its slider, and watch the structure respond.", Colour.MUTED, 2);
        heading("New model");
        links(
                Stream.of(Template.values())
                        .map(template ->
                                Map.<String, Runnable>entry(template.title(), () -> NewModelWizard.open(template)))
                        .toList(),
                2);
        heading("Open");
        links(
                List.of(
                        Map.entry("A model or a record", ProductHandler::openFile),
                        Map.entry("A folder", ProductHandler::openFolder)),
                2);
        heading("Examples");
        new Background("Listing the examples", page)
                .run(
                        _ -> Examples.install(),
                        examples -> {
                            for (Examples.Example example : examples) {
                                links(
                                        List.of(Map.entry(
                                                example.file()
                                                        .getProjectRelativePath()
                                                        .removeFileExtension()
                                                        .toString(),
                                                () -> Opening.open(example.file()))),
                                        1);
                                text(example.summary(), Colour.INK, 1);
                            }
                            arrange();
                        },
                        reason -> text(reason, Colour.INK, 2));
    }

    private void arrange() {
        scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        page.layout();
    }

    private Label text(String words, Colour ink, int columns) {
        Label label = Palette.onPaper(ink, new Label(page, SWT.WRAP));
        label.setText(Views.plain(words));
        GridDataFactory.fillDefaults()
                .span(columns, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private void heading(String words) {
        Label label = text(words, Colour.INK, 2);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        ((GridData) label.getLayoutData()).verticalIndent = 6;
    }

    private void links(List<Map.Entry<String, Runnable>> targets, int columns) {
        Link link = Links.create(page, targets);
        GridDataFactory.fillDefaults()
                .span(columns, 1)
                .hint(columns > 1 ? 100 : SWT.DEFAULT, SWT.DEFAULT)
                .applyTo(link);
    }

    @Override
    public void setFocus() {
        scroller.forceFocus();
    }
}
