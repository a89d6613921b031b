package org.duhamel.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.duhamel.cli.Main;

/** One call of the command line. */
public record Call(int status, String out, String err) {
    public static Call of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                Stream.of(arguments).map(Object::toString).toList(), new PrintWriter(out), new PrintWriter(err));
        return new Call(status, out.toString(), err.toString());
    }
}
