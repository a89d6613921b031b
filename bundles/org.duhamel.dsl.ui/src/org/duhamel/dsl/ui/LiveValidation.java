package org.duhamel.dsl.ui;

import java.util.List;
import org.duhamel.analysis.Extensions;
import org.duhamel.dsl.ModelReader;
import org.duhamel.model.problem.Problem;
import org.duhamel.ui.Markers;
import org.duhamel.ui.ModelFiles;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.eclipse.jface.text.reconciler.MonoReconciler;

/** Checks the text in the background after each pause in typing, and marks what it finds. */
public final class LiveValidation extends MonoReconciler {
    private static final int PAUSE = 250;

    public LiveValidation() {
        super(new Check(), false);
        setDelay(PAUSE);
    }

    private static final class Check implements IReconcilingStrategy, IReconcilingStrategyExtension {
        private volatile IDocument document;

        @Override
        public void setDocument(IDocument changed) {
            document = changed;
        }

        @Override
        public void setProgressMonitor(IProgressMonitor monitor) {}

        @Override
        public void initialReconcile() {
            IDocument checked = document;
            ModelFiles.of(checked).ifPresent(file -> {
                String text = checked.get();
                List<Problem> problems = ModelReader.open(
                                ModelFiles.source(file, text), List.of(), Extensions.installed())
                        .problems();
                // Marks for an older text would stand in the wrong places, and another check is on its way.
                if (text.equals(checked.get())) {
                    Markers.replace(file, problems);
                }
            });
        }

        @Override
        public void reconcile(IRegion partition) {
            initialReconcile();
        }

        @Override
        public void reconcile(DirtyRegion dirty, IRegion region) {
            initialReconcile();
        }
    }
}
