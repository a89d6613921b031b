package org.duhamel.rcp;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.Kind;
import org.duhamel.io.Product;
import org.duhamel.model.eval.Family;
import org.duhamel.ui.Exporting;
import org.duhamel.ui.Opening;
import org.duhamel.ui.Results;
import org.duhamel.ui.Views;
import org.duhamel.ui.saving.SafeEditor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;

/** The commands of the File, Window and Help menus that are the product's own, and those of the platform that
 * would open its lists of wizards.
 */
public final class ProductHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        switch (id.substring(id.lastIndexOf('.') + 1)) {
            case "new" -> NewModelWizard.open(Optional.of(Template.valueOf(event.getParameter("template"))));
            case "newWizard", "newQuickMenu" -> NewModelWizard.open(Optional.empty());
            case "open", "import" -> openFile();
            case "folder" -> openFolder();
            case "saveAs" -> saveAs();
            case "export" -> Exporting.exportAll();
            case "light" -> Themes.choose(false);
            case "dark" -> Themes.choose(true);
            default -> about();
        }
        return null;
    }

    static void openFile() {
        FileDialog dialog = new FileDialog(Views.shell(), SWT.OPEN);
        dialog.setText("Open a Model or a Record");
        dialog.setFilterNames(new String[] {"All files", "Models (*.sdyn)"});
        dialog.setFilterExtensions(new String[] {"*", "*.sdyn"});
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(Opening::open);
    }

    static void openFolder() {
        DirectoryDialog dialog = new DirectoryDialog(Views.shell());
        dialog.setText("Open a Folder");
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(Opening::open);
    }

    /** The text in front, or else the model that the views show. */
    private static void saveAs() {
        if (Views.page().getActiveEditor() instanceof SafeEditor editor) {
            editor.doSaveAs();
        } else {
            Results.INSTANCE.active().ifPresent(model -> model.editor().doSaveAs());
        }
    }

    private static void about() {
        Image icon = ImageDescriptor.createFromURL(ProductHandler.class.getResource("/icons/duhamel.svg"))
                .createImage();
        String text = Product.TITLE + "\nA workbench for structural dynamics\n\nAnalyses: "
                + Extensions.installed().kinds(Family.ANALYSIS).stream()
                        .map(Kind::name)
                        .collect(Collectors.joining(", "))
                + ".\n\nBuilt on Eclipse, Xtext, SWTChart, OpenBLAS and Hipparchus.\nRunning on Java "
                + Runtime.version().feature() + ".";
        MessageDialog dialog =
                new MessageDialog(Views.shell(), "About Duhamel", null, text, MessageDialog.NONE, 0, "Close") {
                    @Override
                    public Image getImage() {
                        return icon;
                    }
                };
        dialog.setBlockOnOpen(false);
        dialog.open();
        dialog.getShell().addDisposeListener(_ -> icon.dispose());
    }
}
