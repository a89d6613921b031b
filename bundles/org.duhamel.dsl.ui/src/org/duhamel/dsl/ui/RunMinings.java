package org.duhamel.dsl.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.duhamel.dsl.ide.Highlighting;
import org.duhamel.dsl.ide.ModelText;
import org.duhamel.dsl.ide.Outline;
import org.duhamel.model.value.Symbol;
import org.duhamel.ui.OpenModel;
import org.duhamel.ui.Results;
import org.duhamel.ui.Runs;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** Puts "Run" above each analysis, and after a run of the text as it is, the headline of its result. */
final class RunMinings extends AbstractCodeMiningProvider {
    private static final String RUN = "▶ Run";

    private final BaseEditor editor;

    RunMinings(BaseEditor editor) {
        this.editor = editor;
    }

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        ModelText text = editor.text();
        List<ICodeMining> minings = new ArrayList<>();
        editor.file().ifPresent(file -> {
            for (Outline.Launch analysis : Outline.analyses(text)) {
                try {
                    int line = viewer.getDocument().getLineOfOffset(analysis.offset());
                    Optional<String> headline =
                            Results.INSTANCE.of(file).flatMap(model -> headline(model, analysis.name()));
                    minings.add(new Line(line, file, analysis.name(), headline.orElse("")));
                } catch (BadLocationException e) {
                    ILog.get().error("The text changed under its Run lines", e);
                }
            }
        });
        return CompletableFuture.completedFuture(minings);
    }

    /** That of the first analysis of the name. A stale result has none. */
    private static Optional<String> headline(OpenModel model, String name) {
        return model.runs().stream()
                .filter(run -> new Symbol(run.name()).stem().equals(name) && !model.looksStale(run.picture()))
                .findFirst()
                .map(run -> (run.name().equals(name) ? "" : run.name() + ": ")
                        + (run.complete() ? "" : "Incomplete. ")
                        + run.result().facts().stream().findFirst().orElse("Done."));
    }

    private final class Line extends LineHeaderCodeMining {
        private final String headline;

        Line(int line, IFile file, String analysis, String headline) throws BadLocationException {
            super(line, editor.document(), RunMinings.this, _ -> Runs.start(file, Optional.of(analysis)));
            this.headline = headline.isEmpty() ? "" : "   " + headline;
            setLabel(RUN + this.headline);
        }

        /** The platform's grey would hide that this is something to click. */
        @Override
        public Point draw(GC gc, StyledText widget, Color colour, int x, int y) {
            Font font = gc.getFont();
            gc.setFont(JFaceResources.getDialogFont());
            Point run = gc.stringExtent(RUN);
            int top = y + Math.max(0, (widget.getLineHeight() - run.y) / 2);
            gc.setForeground(editor.palette().colour(Highlighting.Role.KIND));
            gc.drawString(RUN, x, top, true);
            gc.setForeground(editor.palette().colour(Highlighting.Role.COMMENT));
            gc.drawString(headline, x + run.x, top, true);
            int width = run.x + gc.stringExtent(headline).x;
            gc.setFont(font);
            return new Point(width, widget.getLineHeight() + widget.getLineSpacing());
        }
    }
}
