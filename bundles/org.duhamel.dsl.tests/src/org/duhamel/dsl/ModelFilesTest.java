package org.duhamel.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import org.duhamel.testing.Call;
import org.duhamel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Model files as people save and paste them. */
class ModelFilesTest {
    private static final String MODEL = """
        // Prüfstand
        model Gebäude: line
        gravity 10 m/s²
        node Dach { weight = 20 N }
        spring Stütze ground -> Dach { k = 0.008 N/µm * 2e-3 - 8 N/m }
        analysis A: modal
        """;

    @TempDir
    Path folder;

    private void refused(String model, String words) {
        Run.attempt(folder, model).says(": error:", words);
    }

    private void same(byte[] model) throws IOException {
        Call call = Call.of("run", Files.write(folder.resolve("my model.sdyn"), model), "--table", "modes");
        assertEquals("", call.err());
        assertEquals(2, Double.parseDouble(call.out().lines().toList().get(1).split(",")[2]), 1e-12);
    }

    @Test
    void encodingsAndLineEnds() throws IOException {
        for (String encoding :
                List.of("UTF-8", "windows-1252", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32BE-BOM")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                same(MODEL.replace("\n", end).getBytes(Charset.forName(encoding)));
            }
        }
        byte[] stray = MODEL.getBytes(StandardCharsets.UTF_8);
        stray[3] = (byte) 0xE9;
        same(stray);
    }

    @Test
    void pastedCharactersAndOtherScripts() throws IOException {
        for (String text : List.of(
                "\uFEFF" + MODEL,
                MODEL.replace('-', '−'),
                MODEL.replace(" - ", " – "),
                MODEL.replace("->", "→"),
                MODEL.replace(' ', '\u00A0'),
                MODEL.replace(' ', '\u202F'),
                MODEL.replace('µ', 'μ'),
                MODEL.replace(" * ", " × \u200E"),
                MODEL.replace("Dach", "屋根"),
                MODEL.replace("Dach", "छत्ती"),
                MODEL.replace("Dach", "می\u200Cشود"),
                Normalizer.normalize(MODEL, Normalizer.Form.NFD),
                MODEL.replace("node Dach", "node Tu\u0308r").replace("Dach", "Tür"))) {
            same(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void pathsWithSpacesAndBackslashes() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("new data")).resolve("k 1.txt"), "8\n");
        same("model M: line\nmatrices q { stiffness = read(\".\\new data\\k 1.txt\"), mass = [[2]] }\nanalysis A: modal"
                .getBytes(StandardCharsets.UTF_8));
        Run.attempt(folder, "model M: line\nlet K = read(\"new data/K 1.txt\")")
                .says(Files.exists(folder.resolve("new data/K 1.txt")) ? "" : "Letter case");
    }

    @Test
    void aDecimalCommaIsNamed() {
        refused(MODEL.replace("20 N", "20,5 N"), "decimal comma");
        refused(MODEL.replace("10 m", "9,81 m"), "decimal comma");
        refused(MODEL.replace("20 N", "(20,5) * 1 N"), "decimal comma");
        refused(MODEL + "let a = [0,05]", "decimal comma");
        refused(MODEL.replace("20 N", "20\u00A0000 N"), "thousands");
        Run.of(MODEL + "let a = [0,5 s, 1,25 s]").says("warning", "decimal comma");
        Run.of(MODEL + "let a = [[1,2], [3,4]]\nlet b = [1,0,2, 0,1,2]\nlet c = [0,1, 2.5]\nlet d = a[1,02]")
                .quietly();
    }

    @Test
    void aWrongLetterCaseIsNamed() {
        Map.of(
                        "node", "Node", "model", "MODEL", "weight", "Weight", "modal", "Modal", "-> Dach", "-> dach",
                        "20 N", "20 KN", "line", "Line", "ground", "Ground")
                .forEach((right, wrong) -> refused(MODEL.replace(right, wrong), "Letter case"));
    }
}
