package org.duhamel.dsl.ui;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duhamel.dsl.ide.Highlighting;
import org.duhamel.dsl.ide.Hovers;
import org.duhamel.dsl.ide.ModelText;
import org.duhamel.dsl.ide.QuickFixes;
import org.duhamel.dsl.ide.ScannedText;
import org.duhamel.model.problem.Code;
import org.duhamel.ui.Markers;
import org.duhamel.ui.Views;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.MarkerAnnotation;

/** Shows a hover: messages with their fixes as links, and then the explanation. */
final class HoverCard extends AbstractInformationControl implements IInformationControlExtension2 {
    private static final int WIDEST = 600;

    private final BaseEditor editor;
    private Composite card;

    /** The messages at a place, their fixes, and what the word there means. */
    record Content(
            ModelText text,
            List<Annotation> messages,
            List<QuickFixes.Fix> fixes,
            Optional<Hovers.Explanation> explanation) {}

    HoverCard(Shell parent, BaseEditor editor) {
        super(parent, false);
        this.editor = editor;
        create();
    }

    @Override
    protected void createContent(Composite parent) {
        card = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 8)
                .spacing(6, 5)
                .applyTo(card);
        card.addPaintListener(event -> {
            event.gc.setForeground(editor.palette().edge());
            event.gc.drawRectangle(0, 0, card.getSize().x - 1, card.getSize().y - 1);
        });
    }

    @Override
    public void setInput(Object input) {
        Stream.of(card.getChildren()).forEach(Control::dispose);
        if (!(input instanceof Content content)) {
            return;
        }
        for (Annotation message : content.messages()) {
            Label icon = new Label(card, SWT.NONE);
            icon.setImage(icon((MarkerAnnotation) message));
            place(icon, 1);
            paragraph(Objects.requireNonNullElse(message.getText(), ""), 1);
        }
        for (QuickFixes.Fix fix : content.fixes()) {
            Label icon = new Label(card, SWT.NONE);
            icon.setImage(Icons.named("fix"));
            place(icon, 1);
            Link link = new Link(card, SWT.NONE);
            link.setText("<a>" + fix.title().replace("&", "&&").replace("<", "‹") + "</a>");
            link.setLinkForeground(editor.palette().colour(Highlighting.Role.NUMBER));
            link.addListener(SWT.Selection, _ -> {
                dispose();
                editor.whileCurrent(content.text(), () -> {
                    editor.setFocus();
                    DocumentEdits.insert(editor, fix.extent(), fix.snippet());
                });
            });
            place(link, 1);
        }
        content.explanation().ifPresent(explanation -> {
            if (!content.messages().isEmpty()) {
                GridDataFactory.fillDefaults().span(2, 1).applyTo(new Label(card, SWT.SEPARATOR | SWT.HORIZONTAL));
            }
            code(explanation);
            explanation.notes().forEach(note -> paragraph(note, 2));
        });
        paint(card);
    }

    private static Image icon(MarkerAnnotation message) {
        int severity = message.getMarker().getAttribute(IMarker.SEVERITY, IMarker.SEVERITY_INFO);
        if (Code.CHECK.name().equals(message.getMarker().getAttribute(Markers.CODE, ""))
                && severity != IMarker.SEVERITY_ERROR) {
            return Icons.named(severity == IMarker.SEVERITY_INFO ? "passed" : "failed");
        }
        return Views.severity(severity);
    }

    private void code(Hovers.Explanation explanation) {
        String code = explanation.code();
        StyledText shown = text(code
                + explanation.values().stream()
                        .filter(line -> line.startsWith("="))
                        .map(line -> "\n" + line)
                        .collect(Collectors.joining()));
        shown.setFont(editor.viewer().getTextWidget().getFont());
        for (Highlighting.Span span : Highlighting.of(new ScannedText(shown.getText()))) {
            shown.setStyleRange(editor.palette().style(span.role(), span.begin(), span.end()));
        }
        place(shown, 2);
        explanation.values().stream().filter(line -> !line.startsWith("=")).forEach(line -> paragraph(line, 2));
    }

    private StyledText text(String words) {
        StyledText text = new StyledText(card, SWT.READ_ONLY | SWT.WRAP);
        text.setText(words);
        text.setCaret(null);
        return text;
    }

    private void paragraph(String words, int columns) {
        place(text(words), columns);
    }

    private void paint(Control control) {
        // A theme's style sheet would paint over these colours.
        control.setData("org.eclipse.e4.ui.css.disabled", true);
        control.setBackground(editor.palette().card());
        control.setForeground(editor.viewer().getTextWidget().getForeground());
    }

    private void place(Control control, int columns) {
        paint(control);
        boolean wide = control.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > WIDEST;
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.BEGINNING)
                .span(columns, 1)
                .grab(control instanceof StyledText, false)
                .hint(wide ? WIDEST : SWT.DEFAULT, SWT.DEFAULT)
                .applyTo(control);
    }

    @Override
    public boolean hasContents() {
        return card.getChildren().length > 0;
    }

    @Override
    public Point computeSizeHint() {
        return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    }

    @Override
    public Point computeSizeConstraints(int columns, int rows) {
        return new Point(WIDEST + 100, WIDEST);
    }

    /** With this, the card stays when the pointer moves into it. */
    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return parent -> new HoverCard(parent, editor);
    }
}
