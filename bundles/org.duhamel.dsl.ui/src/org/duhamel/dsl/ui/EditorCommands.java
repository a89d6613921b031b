package org.duhamel.dsl.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.duhamel.dsl.ide.Edit;
import org.duhamel.dsl.ide.Extent;
import org.duhamel.dsl.ide.Formatter;
import org.duhamel.dsl.ide.ModelText;
import org.duhamel.dsl.ide.Navigation;
import org.duhamel.dsl.ide.Outline;
import org.duhamel.dsl.ide.Typing;
import org.duhamel.model.problem.Source;
import org.duhamel.model.problem.Wording;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The commands of one editor. */
record EditorCommands(BaseEditor editor) {
    private static final String PREFIX = "org.duhamel.dsl.ui.";
    private static final String NO_NAME = "Put the caret on a name that the model declares.";

    void install() {
        activate("definition", this::definition);
        activate("references", this::references);
        activate("declarations", this::declarations);
        activate("bracket", this::bracket);
        activate("rename", this::rename);
        activate("comment", this::comment);
        activate("format", this::format);
    }

    private void activate(String name, Runnable action) {
        editor.getSite().getService(IHandlerService.class).activateHandler(PREFIX + name, new AbstractHandler() {
            @Override
            public Object execute(ExecutionEvent event) {
                action.run();
                return null;
            }
        });
    }

    void fill(IMenuManager menu) {
        for (String name : List.of("definition", "references", "rename", "comment", "format")) {
            menu.add(new CommandContributionItem(new CommandContributionItemParameter(
                    editor.getSite(), null, PREFIX + name, CommandContributionItem.STYLE_PUSH)));
        }
    }

    private int caret() {
        return editor.viewer().getSelectedRange().x;
    }

    private void definition() {
        Navigation.definition(editor.text(), caret()).ifPresentOrElse(editor::show, () -> editor.explain(NO_NAME));
    }

    private void references() {
        ModelText text = editor.text();
        List<Navigation.Occurrence> found = Navigation.occurrences(text, caret());
        if (found.isEmpty()) {
            editor.explain(NO_NAME);
            return;
        }
        Source source = editor.source(text.text());
        NavigableMap<Integer, Outline.Item> statements = new TreeMap<>();
        Outline.tree(text).stream()
                .flatMap(Outline.Item::flat)
                .forEach(item -> statements.put(item.whole().begin(), item));
        List<PlacePicker.Entry> entries = found.stream()
                .map(occurrence -> {
                    Extent extent = occurrence.extent();
                    return new PlacePicker.Entry(
                            written(Typing.line(text, extent.begin())).strip(),
                            "line " + source.line(extent.begin()) + (occurrence.declares() ? ", declaration" : ""),
                            statements.floorEntry(extent.begin()).getValue().group(),
                            extent);
                })
                .toList();
        long uses = found.stream().filter(occurrence -> !occurrence.declares()).count();
        new PlacePicker(editor, written(found.getFirst().extent()) + ": " + Wording.count(uses, "reference"), entries)
                .open();
    }

    private String written(Extent extent) {
        return editor.text().text().substring(extent.begin(), extent.end());
    }

    private void declarations() {
        List<PlacePicker.Entry> entries = Outline.tree(editor.text()).stream()
                .flatMap(Outline.Item::flat)
                .map(PlacePicker.Entry::of)
                .toList();
        new PlacePicker(editor, "Declarations", entries).open();
    }

    private void bracket() {
        BracketMatcher brackets = new BracketMatcher(editor);
        if (brackets.match(editor.document(), caret()) instanceof IRegion pair) {
            editor.selectAndReveal(
                    pair.getOffset() + (brackets.getAnchor() == BracketMatcher.LEFT ? pair.getLength() : 1), 0);
        } else {
            editor.explain("Put the caret beside a bracket that has a partner.");
        }
    }

    private void rename() {
        ModelText text = editor.text();
        int caret = caret();
        Optional<Extent> name = Navigation.name(text, caret);
        if (name.isEmpty()) {
            editor.explain(NO_NAME);
            return;
        }
        String old = written(name.get());
        List<Edit> edits = new ArrayList<>();
        InputDialog dialog = new InputDialog(
                editor.getSite().getShell(),
                "Rename",
                "New name for '" + old + "', in "
                        + Wording.count(Navigation.occurrences(text, caret).size(), "place") + ":",
                old,
                typed -> {
                    edits.clear();
                    try {
                        edits.addAll(
                                typed.strip().equals(old) ? List.of() : Navigation.rename(text, caret, typed.strip()));
                        return null;
                    } catch (Navigation.Refusal e) {
                        return e.getMessage();
                    }
                });
        if (dialog.open() == Window.OK && text.text().equals(editor.document().get())) {
            DocumentEdits.apply(editor, edits);
        }
    }

    private void comment() {
        Point selection = editor.viewer().getSelectedRange();
        DocumentEdits.apply(
                editor, Typing.toggleComment(editor.text(), new Extent(selection.x, selection.x + selection.y)));
    }

    private void format() {
        if (editor.text().isWellFormed()) {
            DocumentEdits.apply(editor, Formatter.edits(editor.text()));
        } else {
            editor.explain("Close the open brackets and strings first, and remove stray characters.");
        }
    }
}
