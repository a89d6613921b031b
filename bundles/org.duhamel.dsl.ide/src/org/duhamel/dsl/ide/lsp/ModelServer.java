package org.duhamel.dsl.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server. */
@NonNullByDefault({})
public final class ModelServer implements LanguageServer {
    private final String version;
    private final Workspace workspace;
    private final Documents documents;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile boolean shutDown;

    private ModelServer(String version, ExecutorService threads) {
        this.version = version;
        workspace = new Workspace(threads);
        documents = new Documents(workspace, threads);
    }

    /**
     * Serves one client until it says exit or closes its end.
     *
     * @return whether it asked for a shutdown first, as the protocol wants
     */
    public static boolean serve(InputStream in, OutputStream out, String version) {
        ExecutorService threads = Executors.newCachedThreadPool(
                Thread.ofPlatform().daemon().name("language server ", 1).factory());
        ModelServer server = new ModelServer(version, threads);
        Launcher<LanguageClient> launcher = Lifecycle.launcher()
                .setLocalService(server)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(threads)
                .create();
        server.workspace.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        threads.submit(() -> {
            try {
                return listening.get();
            } finally {
                server.exit();
            }
        });
        boolean orderly = server.ended.join();
        server.workspace.closeAll();
        threads.shutdown();
        return orderly;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        if (params.getCapabilities() != null) {
            workspace.meet(Abilities.of(params.getCapabilities()));
        }
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(sync);
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".", "\"", "/")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setDocumentHighlightProvider(true);
        Abilities abilities = workspace.abilities();
        if (abilities.preparesRename()) {
            offered.setRenameProvider(new RenameOptions(true));
        } else {
            offered.setRenameProvider(true);
        }
        offered.setDocumentFormattingProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setFoldingRangeProvider(true);
        if (abilities.actionLiterals()) {
            offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        } else {
            offered.setCodeActionProvider(abilities.appliesEdits());
        }
        offered.setCodeLensProvider(new CodeLensOptions(false));
        offered.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(Workspace.RUN, Workspace.FIX)));
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(SemanticColours.TYPES, List.of()), true));
        return CompletableFuture.completedFuture(new InitializeResult(offered, new ServerInfo("Duhamel", version)));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        workspace.closeAll();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(shutDown);
    }

    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return workspace;
    }
}
