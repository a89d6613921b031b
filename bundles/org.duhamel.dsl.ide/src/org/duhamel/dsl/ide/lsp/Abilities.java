package org.duhamel.dsl.ide.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MarkupKind;

/**
 * What the client says that it can take.
 *
 * @param actionLiterals whether a code action may carry its own edit; if not, it must be a command
 * @param appliesEdits whether the server may ask it to change a text
 * @param laterSymbolKinds whether it copes with kinds of symbol beyond those of the protocol's first version
 * @param laterProposalKinds the same for kinds of completion item
 */
record Abilities(
        boolean snippets,
        boolean markdown,
        boolean symbolTrees,
        boolean lensRefresh,
        boolean actionLiterals,
        boolean appliesEdits,
        boolean preparesRename,
        boolean laterSymbolKinds,
        boolean laterProposalKinds) {
    static Abilities of(ClientCapabilities stated) {
        var documents = Optional.of(stated).map(ClientCapabilities::getTextDocument);
        var workspace = Optional.of(stated).map(ClientCapabilities::getWorkspace);
        var completion = documents.map(all -> all.getCompletion());
        var symbols = documents.map(all -> all.getDocumentSymbol());
        var formats = documents.map(all -> all.getHover()).map(hover -> hover.getContentFormat());
        var lenses = workspace.map(all -> all.getCodeLens());
        var actions = documents.map(all -> all.getCodeAction());
        var items = completion.map(all -> all.getCompletionItem());
        var renaming = documents.map(all -> all.getRename());
        var symbolKinds = symbols.map(all -> all.getSymbolKind());
        var itemKinds = completion.map(all -> all.getCompletionItemKind());
        return new Abilities(
                items.map(all -> all.getSnippetSupport()).orElse(false),
                formats.orElse(List.of()).contains(MarkupKind.MARKDOWN),
                symbols.map(all -> all.getHierarchicalDocumentSymbolSupport()).orElse(false),
                lenses.map(all -> all.getRefreshSupport()).orElse(false),
                actions.map(all -> all.getCodeActionLiteralSupport()).isPresent(),
                workspace.map(all -> all.getApplyEdit()).orElse(false),
                renaming.map(all -> all.getPrepareSupport()).orElse(false),
                symbolKinds.map(all -> all.getValueSet()).isPresent(),
                itemKinds.map(all -> all.getValueSet()).isPresent());
    }
}
