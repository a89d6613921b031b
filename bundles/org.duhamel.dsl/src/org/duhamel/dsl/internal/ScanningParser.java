package org.duhamel.dsl.internal;

import java.util.HashMap;
import java.util.Map;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.duhamel.dsl.Scanner;
import org.duhamel.dsl.internal.parser.antlr.SdynParser;

/** The generated parser, fed by {@link Scanner} in place of the generated lexer. */
public class ScanningParser extends SdynParser {
    @Override
    protected TokenSource createLexer(CharStream stream) {
        Map<String, Integer> types = new HashMap<>();
        getTokenDefProvider().getTokenDefMap().forEach((type, name) -> types.put(name, type));
        String text = stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1);
        return new Tokens(new Scanner(text), types);
    }

    private record Tokens(Scanner scanner, Map<String, Integer> types) implements TokenSource {
        @Override
        public Token nextToken() {
            if (!scanner.hasNext()) {
                return Token.EOF_TOKEN;
            }
            org.duhamel.dsl.Token token = scanner.next();
            String name = switch (token.type()) {
                case KEYWORD, SIGN -> "'" + token.text() + "'";
                case NAME -> "RULE_ID";
                default -> "RULE_" + token.type();
            };
            CommonToken converted = new CommonToken(types.get(name), token.text());
            converted.setStartIndex(token.begin());
            converted.setStopIndex(token.end() - 1);
            return converted;
        }

        @Override
        public String getSourceName() {
            return "model";
        }
    }
}
