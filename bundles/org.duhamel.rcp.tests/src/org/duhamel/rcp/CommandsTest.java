package org.duhamel.rcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.duhamel.analysis.Extensions;
import org.duhamel.ui.Export;
import org.duhamel.ui.Exporting;
import org.duhamel.ui.Opening;
import org.duhamel.ui.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shortcuts, new models, and what an export says. */
class CommandsTest extends InViews {
    private static final String RECORD = "time,acc (g)\n0,0\n0.1,1\n0.2,0\n";

    /** Sends Ctrl+N through the window system, which gives it to whatever has the focus. */
    private static void pressNew() {
        await("a control with the focus", () -> {
            if (Display.getCurrent().getActiveShell() != Views.shell()) {
                Views.shell().forceActive();
            }
            return Display.getCurrent().getFocusControl() != null;
        });
        key(SWT.KeyDown, SWT.MOD1, '\0', 0);
        key(SWT.KeyDown, 0, 'n', SWT.MOD1);
        key(SWT.KeyUp, 0, 'n', SWT.MOD1);
        key(SWT.KeyUp, SWT.MOD1, '\0', SWT.MOD1);
        await("the wizard", () -> says("Start from"));
    }

    private static void key(int type, int code, char character, int modifiers) {
        Event event = new Event();
        event.type = type;
        event.keyCode = code;
        event.character = character;
        event.stateMask = modifiers;
        assertTrue(Display.getCurrent().post(event));
    }

    @Test
    void shortcutsWorkAfterARecordAndAfterAControlLosesTheFocus() throws IOException {
        Opening.open(Files.writeString(folder.resolve("g.csv"), RECORD));
        await("the record", () -> chart("acc").isPresent());
        pressNew();
        press("Cancel");
        Combo channels = anywhere(Combo.class)
                .filter(list -> list.getText().startsWith("1: acc"))
                .findAny()
                .orElseThrow();
        await("the focus in the list", channels::forceFocus);
        channels.removeAll();
        pressNew();
    }

    @Test
    void controlNStartsABlankModel() throws IOException {
        pressNew();
        press("Next");
        control(Text.class, "Folder").setText(folder.toString());
        control(Text.class, "Name").setText("own");
        press("Finish");
        StyledText text = editorOf("own.sdyn");
        idle();
        assertEquals(Template.BLANK.read(), Files.readString(folder.resolve("own.sdyn")));
        assertEquals(text.getCharCount(), text.getCaretOffset());
        assertEquals(List.of(), model().problems());
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.eclipse.ui.newWizard", "org.eclipse.ui.file.newQuickMenu"})
    void thePlatformsCommandsOfferTheTemplates(String command) throws Exception {
        page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
        await("the wizard", () -> says("Start from"));
        Table list = find(button("Next").getShell(), Table.class).findAny().orElseThrow();
        Event pick = new Event();
        pick.item = list.getItem(Template.BEAM.ordinal());
        list.notifyListeners(SWT.Selection, pick);
        press("Next");
        press("Next");
        control(Text.class, "Folder").setText(folder.toString());
        assertTrue(control(Text.class, "Name").getText().startsWith("beam"));
        control(Text.class, "Name").setText("span");
        press("Finish");
        assertEquals(Template.BEAM.read(), editorOf("span.sdyn").getText());
    }

    private Export export(String format, Path path) {
        return new Export(
                Exporting.current(model()).orElseThrow(),
                true,
                Extensions.installed().exporter(format).orElseThrow(),
                path);
    }

    @Test
    void anExportSaysWhereItWentOrWhyItFailed() throws IOException {
        Path record = Files.writeString(folder.resolve("g.csv"), RECORD);
        run("m.sdyn", OSCILLATOR + "signal G: record { file = \"g.csv\" }\n");
        Path report = folder.resolve("r&d.html");
        export("html", report).start(false);
        await("the notice", () -> says(Views.plain(report.toString())));
        assertTrue(says("Exported") && Files.readString(report).contains("Modes"));

        Path alias = Files.createSymbolicLink(folder.resolve("alias.html"), record);
        assertTrue(answering("Duhamel", "Enter", () -> export("html", alias).start(true))
                .contains("the model reads this file"));
        assertTrue(answering(
                        "Duhamel",
                        "Enter",
                        () -> export("html", record.resolve("r.html")).start(true))
                .contains("not a folder"));
        assertEquals(RECORD, Files.readString(alias));
    }

    @Test
    void anExportAsksBeforeItReplacesTheFilesOfAFolder() throws IOException {
        run("m.sdyn", OSCILLATOR);
        Path earlier = Files.writeString(
                Files.createDirectories(folder.resolve("out/Modes")).resolve("modes.csv"), "earlier");
        Export export = export("csv", folder.resolve("out.csv"));
        answering("Export", "Enter", () -> export.start(true));
        assertEquals("earlier", Files.readString(earlier));
        answering("Export", "Replace", () -> export.start(true));
        await("the notice", () -> says(" files") && says(folder.resolve("out").toString()));
        assertTrue(Files.readString(earlier).startsWith("mode,"));
    }
}
