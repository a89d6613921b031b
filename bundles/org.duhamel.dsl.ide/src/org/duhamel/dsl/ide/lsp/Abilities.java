package org.duhamel.dsl.ide.lsp;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MarkupKind;

/** What the client says that it can take. */
record Abilities(boolean snippets, boolean markdown, boolean symbolTrees, boolean lensRefresh) {
    static Abilities of(ClientCapabilities stated) {
        var documents = Optional.of(stated).map(ClientCapabilities::getTextDocument);
        return new Abilities(
                documents
                        .map(all -> all.getCompletion())
                        .map(completion -> completion.getCompletionItem())
                        .map(item -> item.getSnippetSupport())
                        .orElse(false),
                documents
                        .map(all -> all.getHover())
                        .map(hover -> hover.getContentFormat())
                        .map(formats -> formats.contains(MarkupKind.MARKDOWN))
                        .orElse(false),
                documents
                        .map(all -> all.getDocumentSymbol())
                        .map(symbols -> symbols.getHierarchicalDocumentSymbolSupport())
                        .orElse(false),
                Optional.of(stated)
                        .map(ClientCapabilities::getWorkspace)
                        .map(all -> all.getCodeLens())
                        .map(lenses -> lenses.getRefreshSupport())
                        .orElse(false));
    }
}
