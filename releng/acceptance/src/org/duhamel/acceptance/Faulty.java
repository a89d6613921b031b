package org.duhamel.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Plugins that go wrong in the ways that a careless one might. */
final class Faulty {
    private static final String CODE = """
import java.util.List;
import org.duhamel.analysis.*;
import org.duhamel.analysis.record.*;

public class Bad {
    public static class Throwing implements Analysis {
        public Computation prepare(AnalysisContext context) { return _ -> { throw new IllegalStateException(); }; }
    }
    public static class Asserting implements Analysis {
        public Computation prepare(AnalysisContext context) { return _ -> { throw new AssertionError(); }; }
    }
    public static class Silent implements Analysis {
        public Computation prepare(AnalysisContext context) { return _ -> null; }
    }
    public static class Reader implements RecordReader {
        public boolean recognises(RecordFile file) { throw new IllegalStateException(); }
        public List<Channel> read(RecordFile file) { return List.of(); }
    }
}
""";

    private static final String DECLARATIONS = """
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.duhamel.analysis.analyses">
    <kind name="modal" class="Bad$Throwing" help="Takes a name in use."/>
    <kind name="throwing" class="Bad$Throwing" help="Throws."/>
    <kind name="asserting" class="Bad$Asserting" help="Fails an assertion."/>
    <kind name="silent" class="Bad$Silent" help="Gives null."/>
    <kind name="classless" class="Absent" help="Lacks its class."/>
  </extension>
  <extension point="org.duhamel.analysis.readers">
    <reader name="PEER AT2" class="Bad$Reader"/>
    <reader name="bad" class="Bad$Reader"/>
  </extension>
  <extension point="org.duhamel.analysis.analysis"/>
</plugin>
""";

    private Faulty() {}

    static void write(Path dropins, Path work, Path library) throws IOException {
        Built.tool("javac", "-cp", library, Files.writeString(work.resolve("Bad.java"), CODE));
        Files.writeString(work.resolve("plugin.xml"), DECLARATIONS);
        Path manifest = Files.writeString(work.resolve("manifest"), "Bundle-SymbolicName: org.example.faulty\n");
        Built.tool("jar", "cfm", dropins.resolve("faulty.jar"), manifest, "-C", work, ".");
        Files.write(dropins.resolve("cut.jar"), Arrays.copyOf(Files.readAllBytes(dropins.resolve("faulty.jar")), 300));
        Files.writeString(work.resolve("plugin.xml"), DECLARATIONS.replace("</plugin>", ""));
        Built.tool("jar", "cf", dropins.resolve("unreadable.jar"), "-C", work, "plugin.xml");
    }
}
