package org.duhamel.dsl.internal;

import com.google.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.duhamel.dsl.Scanner;
import org.duhamel.dsl.Token;
import org.duhamel.dsl.internal.services.SdynGrammarAccess;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.formatting.impl.BaseFormatter;
import org.eclipse.xtext.formatting.impl.BaseTokenStream;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parsetree.reconstr.ITokenStream;
import org.eclipse.xtext.parsetree.reconstr.impl.DefaultHiddenTokenHelper;
import org.eclipse.xtext.serializer.sequencer.HiddenTokenSequencer;

/** What Xtext's serializer needs to keep a text as it was written, and to write new elements so that they read back. */
public final class Saving {
    private Saving() {}

    /** Names the hidden terminals, which are not those of Xtext's own grammar. */
    public static final class Spaces extends DefaultHiddenTokenHelper {
        private final AbstractRule space;

        @Inject
        Spaces(SdynGrammarAccess grammar) {
            space = grammar.getSPACERule();
        }

        @Override
        public boolean isWhitespace(AbstractRule rule) {
            return rule == space;
        }

        @Override
        public boolean isComment(AbstractRule rule) {
            return rule != null && "COMMENT".equals(rule.getName());
        }

        @Override
        public AbstractRule getWhitespaceRuleFor(ParserRule context, String whitespace) {
            return space;
        }
    }

    /** Keeps typographic signs such as → and ×, which the grammar knows in plain form. */
    @SuppressWarnings("restriction") // Xtext has no other way to reach a keyword's node.
    public static final class Signs extends HiddenTokenSequencer {
        @Override
        public void acceptUnassignedKeyword(Keyword keyword, String token, ILeafNode node) {
            super.acceptUnassignedKeyword(keyword, written(token, node), node);
        }

        @Override
        public void acceptAssignedKeyword(Keyword keyword, String token, Object value, int index, ILeafNode node) {
            super.acceptAssignedKeyword(keyword, written(token, node), value, index, node);
        }

        /** An element that has gained a last part still ends where it did, so the comment after it is kept. */
        @Override
        public void leaveAssignedParserRuleCall(RuleCall call, EObject child) {
            lastNode = lastNode == null ? getLastLeaf(NodeModelUtils.findActualNodeFor(child)) : lastNode;
            super.leaveAssignedParserRuleCall(call, child);
        }

        private static String written(String token, ILeafNode node) {
            return node != null
                            && node.getGrammarElement() instanceof Keyword old
                            && old.getValue().equals(token)
                    ? node.getText()
                    : token;
        }
    }

    /** Keeps the space that there was, and adds what a token that is new or has moved needs before it. */
    public static final class Separators extends BaseFormatter {
        @Override
        public ITokenStream createFormatterStream(String indentation, ITokenStream stream, boolean preserve) {
            return new BaseTokenStream(stream) {
                private String previous = "";
                /** The old text's spaces and comments since that token; empty where the two tokens are new. */
                private Optional<String> gap = Optional.empty();

                @Override
                public void writeHidden(EObject rule, String text) {
                    gap = Optional.of(gap.orElse("") + text);
                }

                @Override
                public void writeSemantic(EObject element, String token) throws IOException {
                    out.writeHidden(
                            getWSRule(), previous.isEmpty() ? gap.orElse("") : between(previous, gap, element, token));
                    out.writeSemantic(element, token);
                    previous = token;
                    gap = Optional.empty();
                }

                @Override
                public void flush() throws IOException {
                    out.writeHidden(getWSRule(), gap.orElse(""));
                    super.flush();
                }
            };
        }

        private static String between(String previous, Optional<String> old, EObject element, String token) {
            String gap = old.orElse(" ");
            List<Token> pieces = Scanner.tokens(gap);
            if (!pieces.isEmpty() && pieces.getLast().text().startsWith("//")) {
                return gap + "\n";
            }
            if (gap.contains("\n") || gap.contains("\r")) {
                return gap;
            }
            String feature = GrammarUtil.containingAssignment(element) instanceof Assignment assigned
                    ? assigned.getFeature()
                    : "";
            boolean plugin = "keyword".equals(feature) && element instanceof RuleCall;
            if (plugin && !"{},".contains(previous)
                    || old.isEmpty()
                            && (plugin
                                    || element instanceof Keyword
                                            && Scanner.tokens(token).getFirst().opensStatement())) {
                return gap.stripTrailing() + "\n";
            }
            // On the line of a number, a key would be read as its unit.
            if ("key".equals(feature) && Scanner.tokens(previous).getFirst().type() == Token.Type.NUMBER) {
                return "," + gap;
            }
            return gap.isEmpty() && Scanner.tokens(previous + token).size() == 1 ? " " : gap;
        }
    }
}
