package org.duhamel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every promised type, and each of its public members, has Javadoc. An overriding method inherits it. */
class JavadocTest {
    @Test
    void everyPromisedMemberHasIt() throws IOException {
        List<Path> sources = Built.files(Built.ROOT.resolve("bundles")).stream()
                .filter(file -> Built.PROMISED.contains(file.toString()
                        .replaceAll(".*/src(-gen)?/|\\.java$", "")
                        .replace('/', '.')))
                .toList();
        assertEquals(Built.PROMISED.size(), sources.size());
        assertEquals("", String.join("\n", undocumented(sources)));
    }

    @Test
    void whatLacksItIsFound(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("A.java"), """
                /** A. */
                public interface A {
                    /** B. */
                    record B(int component) {
                        public B {}
                        public int shown() { return 0; }
                        int hidden() { return 0; }
                        @Override public String toString() { return ""; }
                    }
                    enum C { D }
                    void e();
                }""");
        assertEquals(List.of("A.B.shown", "A.C", "A.C.D", "A.e"), undocumented(List.of(file)));
    }

    private static List<String> undocumented(List<Path> sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<String> found = new ArrayList<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
            for (CompilationUnitTree unit : task.parse()) {
                for (Tree type : unit.getTypeDecls()) {
                    visit(Trees.instance(task), new TreePath(new TreePath(unit), type), "", found);
                }
            }
        }
        return found;
    }

    private static void visit(Trees trees, TreePath path, String owner, List<String> found) {
        Tree parent = path.getParentPath().getLeaf();
        String name = switch (path.getLeaf()) {
            case ClassTree type when isShown(type.getModifiers(), parent) -> owner + type.getSimpleName();
            case VariableTree field when isShown(field.getModifiers(), parent) -> owner + field.getName();
            case MethodTree method
            when isShown(method.getModifiers(), parent) && !isDescribedElsewhere(method, parent) ->
                owner + method.getName();
            default -> "";
        };
        if (!name.isEmpty() && trees.getDocComment(path) == null) {
            found.add(name);
        }
        if (!name.isEmpty() && path.getLeaf() instanceof ClassTree type) {
            type.getMembers().forEach(member -> visit(trees, new TreePath(path, member), name + ".", found));
        }
    }

    private static boolean isShown(ModifiersTree modifiers, Tree parent) {
        Set<Modifier> flags = modifiers.getFlags();
        return parent.getKind() == Tree.Kind.INTERFACE
                ? !flags.contains(Modifier.PRIVATE)
                : flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED);
    }

    /** An overriding method is described by its supertype, and a record's canonical constructor by the record. */
    private static boolean isDescribedElsewhere(MethodTree method, Tree parent) {
        return method.getModifiers().toString().contains("@Override")
                || parent.getKind() == Tree.Kind.RECORD
                        && method.getReturnType() == null
                        && !method.getBody().toString().contains("this(");
    }
}
