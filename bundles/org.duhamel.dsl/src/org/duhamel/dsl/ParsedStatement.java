package org.duhamel.dsl;

import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.duhamel.dsl.internal.Parsing;
import org.duhamel.dsl.internal.ScanningParser;
import org.duhamel.model.core.Property;
import org.duhamel.model.expression.Expression;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;

/**
 * What the parser finds in one statement, which may be half typed. Parsing each by itself keeps an error from spoiling
 * the next. Every number is the index of a token, or -1 where the statement has no such token.
 *
 * @param name the name that it declares
 * @param kind the word after its colon
 * @param assignment its own equals sign, outside any braces
 * @param keys the names of its keys
 */
public record ParsedStatement(int name, int kind, int assignment, List<Integer> keys) {
    /** Bounds the depth of the parser's recursion. */
    private static final int MOST_TOKENS = 2000;

    private static final int MOST_REPAIRS = 20;
    private static final Token COMMA = new Token(Token.Type.SIGN, 0, 1, ",");

    /** The parser sees only the terminals, and even a long model has few distinct sequences of them. */
    private static final Map<List<String>, ParsedStatement> BY_TERMINALS = CacheBuilder.newBuilder()
            .maximumSize(1000)
            .<List<String>, ParsedStatement>build()
            .asMap();

    /** Parses the tokens at some indices, of which the first opens the statement. */
    public static ParsedStatement of(List<Token> tokens, IntStream indices) {
        int[] chosen = indices.limit(MOST_TOKENS).toArray();
        List<Token> own = IntStream.of(chosen).mapToObj(tokens::get).toList();
        ParsedStatement found = BY_TERMINALS.computeIfAbsent(
                own.stream().map(ScanningParser::terminal).toList(), _ -> parse(own));
        IntUnaryOperator place = i -> i < 0 ? i : chosen[i];
        return new ParsedStatement(
                place.applyAsInt(found.name),
                place.applyAsInt(found.kind),
                place.applyAsInt(found.assignment),
                found.keys.stream().map(place::applyAsInt).toList());
    }

    /**
     * The parser itself assumes missing tokens. One that it cannot take is dropped before the next try. If that is an
     * equals sign, the key before it was taken for a value, and a comma is put in.
     */
    private static ParsedStatement parse(List<Token> tokens) {
        List<Token> repaired = new ArrayList<>(tokens);
        List<ILeafNode> leaves = Parsing.leaves(repaired);
        for (int repairs = 0; repairs < MOST_REPAIRS; repairs++) {
            int skipped = Iterables.indexOf(leaves, leaf -> !(leaf.getGrammarElement() instanceof AbstractElement));
            if (skipped < 1) {
                break;
            }
            if (repaired.get(skipped).is("=")
                    && repaired.get(skipped - 1).type() == Token.Type.NAME
                    && repaired.get(skipped - 2) != COMMA) {
                repaired.add(skipped - 1, COMMA);
            } else {
                repaired.remove(skipped);
            }
            leaves = Parsing.leaves(repaired);
        }
        return read(leaves, repaired.stream().map(tokens::indexOf).toList());
    }

    private static ParsedStatement read(List<ILeafNode> leaves, List<Integer> indices) {
        int name = -1;
        int kind = -1;
        int assignment = -1;
        List<Integer> keys = new ArrayList<>();
        for (int i = 0; i < leaves.size(); i++) {
            EObject element = leaves.get(i).getSemanticElement();
            EObject syntax = leaves.get(i).getGrammarElement();
            if (syntax instanceof Keyword sign && "=".equals(sign.getValue())) {
                if (!(element instanceof Property property)) {
                    assignment = indices.get(i);
                } else if (property.getKey() != null) {
                    keys.add(indices.get(i - 1));
                }
            } else if (!(element instanceof Expression)
                    && GrammarUtil.containingAssignment(syntax) instanceof Assignment assigned) {
                switch (assigned.getFeature()) {
                    case "name", "variable" -> name = indices.get(i);
                    case "kind", "space" -> kind = indices.get(i);
                    default -> {}
                }
            }
        }
        return new ParsedStatement(name, kind, assignment, keys);
    }
}
