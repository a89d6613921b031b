package org.duhamel.rcp;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.Kind;
import org.duhamel.io.Product;
import org.duhamel.io.StagedFiles;
import org.duhamel.model.eval.Family;
import org.duhamel.ui.Exporting;
import org.duhamel.ui.OpenModel;
import org.duhamel.ui.Opening;
import org.duhamel.ui.Results;
import org.duhamel.ui.Views;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;

/** The commands of the File, Window and Help menus that are the product's own. */
public final class ProductHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        switch (id.substring(id.lastIndexOf('.') + 1)) {
            case "new" -> NewModelWizard.open(Template.valueOf(event.getParameter("template")));
            case "open" -> openFile();
            case "folder" -> openFolder();
            case "saveAs" -> Results.INSTANCE.active().ifPresent(ProductHandler::saveAs);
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

    /** The platform's own command saves into the workspace, where the user would not find the file again. */
    private static void saveAs(OpenModel model) {
        FileDialog dialog = new FileDialog(Views.shell(), SWT.SAVE);
        dialog.setText("Save the Model As");
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(new String[] {"*.sdyn"});
        dialog.setFileName(model.file().getName());
        dialog.setFilterPath(
                model.file().isLinked(IResource.CHECK_ANCESTORS)
                        ? model.file().getLocation().removeLastSegments(1).toOSString()
                        : System.getProperty("user.home"));
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(path -> saveAs(model, path));
    }

    /** The new file takes the place of the old one's editor, unless the user has typed on meanwhile. */
    static void saveAs(OpenModel model, Path path) {
        if (path.equals(model.file().getLocation().toPath())) {
            Views.page().saveEditor(model.editor(), false);
            return;
        }
        String text = model.text();
        Job.create("Saving " + path.getFileName(), _ -> {
                    boolean named = path.toString().endsWith(".sdyn");
                    Path file = named ? path : Path.of(path + ".sdyn");
                    if (!named && Files.exists(file)) {
                        Views.complain(
                                file + " exists, and was left as it is. Choose that name in full to replace it.");
                        return Status.OK_STATUS;
                    }
                    try (StagedFiles staged = new StagedFiles()) {
                        staged.add(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
                        staged.commit();
                        Views.later(() -> {
                            if (model.text().equals(text)) {
                                Views.page().closeEditor(model.editor(), false);
                            }
                            Opening.open(file);
                        });
                    } catch (IOException _) {
                        Views.complain(file + " cannot be written. Choose another folder or name.");
                    }
                    return Status.OK_STATUS;
                })
                .schedule();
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
