package org.duhamel.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The command itself. The protocol is tested with the server. */
class LspTest {
    private static String framed(String json) {
        return "Content-Length: " + json.length() + "\r\n\r\n" + json;
    }

    private static int serve(String input, OutputStream output) {
        InputStream in = System.in;
        PrintStream out = System.out;
        System.setIn(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
        System.setOut(new PrintStream(output));
        try {
            return Main.run(
                    List.of("lsp", "--stdio"),
                    new PrintWriter(Writer.nullWriter()),
                    new PrintWriter(Writer.nullWriter()));
        } finally {
            System.setIn(in);
            System.setOut(out);
        }
    }

    @Test
    void answersOnStandardOutputAndEndsAsTheProtocolSays() {
        String initialize =
                framed("{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}");
        String shutdown = framed("{\"jsonrpc\":\"2.0\",\"id\":2,\"method\":\"shutdown\"}");
        String exit = framed("{\"jsonrpc\":\"2.0\",\"method\":\"exit\"}");
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        assertEquals(0, serve(initialize + shutdown + exit, output));
        String answer = output.toString(StandardCharsets.UTF_8);
        assertTrue(
                answer.startsWith("Content-Length: ")
                        && answer.contains("\"hoverProvider\":true")
                        && answer.endsWith("\"id\":2,\"result\":null}"),
                answer);
        assertEquals(1, serve(initialize + exit, output));
    }
}
