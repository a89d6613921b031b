package org.duhamel.io;

import static org.duhamel.testing.Run.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.export.Calculation;
import org.duhamel.analysis.export.Document;
import org.duhamel.analysis.export.ExportFormat;
import org.duhamel.analysis.export.Exporter;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.dsl.ModelReader;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Call;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The formats of results, each read back by something other than its writer. */
class ExportTest {
    private static final String HOSTILE = "=1+1 <script>\"&";
    private static final String MODEL = """
        model M: line // </li><script>alert(1)</script>
        let k = 8
        node A { mass = 2 }
        node B { mass = 1 }
        spring S ground -> A { k = k }
        spring T A -> B { k = 0.1 }
        signal G: record { file = "g.csv" }
        load Q { base ux.acceleration = G }
        analysis Modes: modal
        analysis K: assembly
        analysis R: transient { load = Q }
        check Modes.modes[1].frequency > 0.01 Hz
        """;
    private static final String RECORD = "time,acc (g)\n1,0\n1.1,0.5\n1.2,-0.25\n";

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void write() throws IOException {
        Files.writeString(folder.resolve("g.csv"), RECORD);
        model = Files.writeString(folder.resolve("m.sdyn"), MODEL);
    }

    private Path export(String formats) {
        Call call = Call.of("run", model, "--out", folder.resolve("out"), "--format", formats, "--set", "k=9");
        assertEquals(0, call.status(), call.err());
        return folder.resolve("out");
    }

    private static ExportFormat format(String name) {
        return Extensions.installed().exporter(name).orElseThrow();
    }

    private static List<Element> elements(InputStream xml, String tag) throws Exception {
        NodeList nodes = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(xml)
                .getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static List<Element> elements(Path workbook, String part, String tag) throws Exception {
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            return elements(zip.getInputStream(zip.getEntry("xl/" + part + ".xml")), tag);
        }
    }

    private static void write(String format, Table table, Path file) throws IOException {
        Result result = new Result(List.of(), List.of(table), List.of());
        Exports.toFile(format(format), Exports.alone(result, List.of()), file);
    }

    @Test
    void jsonHoldsEveryDigitAndItsVersion() throws IOException {
        JsonObject table = JsonParser.parseString(
                        Call.of("run", model, "--analysis", "K", "--table", "stiffness", "--format", "json")
                                .out())
                .getAsJsonObject();
        assertEquals(1, table.get("format_version").getAsInt());
        assertEquals(
                "{\"name\":\"A.ux\",\"type\":\"number\",\"unit\":\"N/m\",\"values\":[8.1,-0.1]}",
                table.getAsJsonArray("columns").get(1).toString());
        write(
                "json",
                Table.named("t")
                        .numbers("x", Unit.NONE, new double[] {Double.NaN, 1 / 0.0, 0.1 + 0.2})
                        .build(),
                folder.resolve("t.json"));
        assertSays(Files.readString(folder.resolve("t.json")), "[null,\"inf\",0.30000000000000004]");
    }

    @Test
    void assembledMatricesReadBack() throws IOException {
        Path out = export("mtx,csv");
        for (String file : List.of("K/stiffness.mtx", "K/stiffness.csv")) {
            assertArrayEquals(
                    new double[] {9.1, -0.1, -0.1, 0.1},
                    Extensions.installed()
                            .matrix(out.resolve(file), Optional.empty())
                            .toDense()
                            .data(),
                    1e-15);
        }
        assertFalse(Files.exists(out.resolve("Modes/shapes.mtx")));
        assertSays(
                Call.of("run", model, "--analysis", "Modes", "--out", out, "--format", "mtx")
                        .err(),
                "nothing for the format mtx");
    }

    @Test
    void aWorkbookHasASheetPerTableAndNoFormula() throws Exception {
        assertSays(
                elements(export("xlsx").resolve("m.xlsx"), "workbook", "sheet").stream()
                        .map(sheet -> sheet.getAttribute("name"))
                        .toList()
                        .toString(),
                "Modes modes, Modes shapes",
                "K stiffness",
                "R history");
        Path file = folder.resolve("t.xlsx");
        double[] values = Vectors.of(2500, Math::sin);
        write(
                "xlsx",
                Table.named("history")
                        .numbers("time", Unit.SECOND, 2500, i -> i / 8.0)
                        .numbers("u", new Unit("m", 1), values)
                        .texts("note", Collections.nCopies(2500, HOSTILE))
                        .build(),
                file);
        assertEquals(List.of(), elements(file, "worksheets/sheet1", "f"));
        assertEquals(HOSTILE, elements(file, "sharedStrings", "t").getLast().getTextContent());
        assertArrayEquals(
                values, Reads.channels(Files.readAllBytes(file)).getFirst().values());
        assertSays(
                assertThrows(
                                IOException.class,
                                () -> write(
                                        "xlsx",
                                        Table.named("t").counter("n", 1 << 20).build(),
                                        file))
                        .getMessage(),
                "larger than a sheet");
    }

    @Test
    void eachChartIsAFileInEitherFormat() throws Exception {
        Path svg = export("svg").resolve("Modes/mode_shapes.svg");
        assertEquals(
                "Mode shapes",
                elements(Files.newInputStream(svg), "title").getFirst().getTextContent());
        assertEquals(
                1520,
                ImageIO.read(export("png").resolve("Modes/mode_shapes.png").toFile())
                        .getWidth());
    }

    @Test
    void theReportTracesTheCalculation() throws Exception {
        String page = Files.readString(export("html").resolve("m.html"));
        String sum = HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(RECORD.getBytes(StandardCharsets.UTF_8)));
        assertSays(
                page,
                "&lt;/li&gt;&lt;script&gt;",
                "Structure (schematic)",
                "g.csv, " + RECORD.length() + " bytes",
                sum,
                Product.TITLE,
                "k=9",
                "Line 7, warning",
                "starts at 1 s",
                "Checks: 1 passed, 0 failed",
                "Method",
                "<td>9.1</td>",
                "Mode shapes");
        assertFalse(Pattern.compile("<script|<link|<img|url\\(|href=\"[^#]")
                .matcher(page)
                .find());
    }

    @Test
    void aReportGivesNoChecksumOfAFileThatHasChanged() throws IOException {
        Calculation calculation = ModelReader.open(ModelReader.load(model), List.of(), Extensions.installed())
                .calculation(List.of(), Map.of());
        Files.writeString(folder.resolve("g.csv"), RECORD + "1.3,0\n");
        Exports.toFile(format("html"), calculation, folder.resolve("r.html"));
        assertSays(Files.readString(folder.resolve("r.html")), "No checksum");
        assertSays(
                assertThrows(
                                IOException.class,
                                () -> Exports.toFile(format("html"), calculation, folder.resolve("g.csv")))
                        .getMessage(),
                "the model reads this file");
    }

    @Test
    void aFailureLeavesWhatWasThere() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.writeString(out.resolve("a.txt"), "old");
        Calculation calculation = ModelReader.open(ModelReader.load(model), List.of(), Extensions.installed())
                .calculation(List.of(), Map.of());
        for (Exception failure :
                List.of(new IOException("No space left on device"), new IllegalStateException("a fault"))) {
            Exporter failing = _ -> List.of(Document.text("a", text -> text.write("new")), new Document("b", stream -> {
                stream.write(new byte[100_000]);
                if (failure instanceof IOException full) {
                    throw full;
                }
                throw (RuntimeException) failure;
            }));
            ExportFormat format = new ExportFormat("txt", "", ExportFormat.Per.MODEL, "trial", () -> failing);
            assertTrue(assertThrows(IOException.class, () -> Exports.toFolder(List.of(format), calculation, out))
                    .getMessage()
                    .contains(failure.getMessage()));
            assertArrayEquals(new String[] {"a.txt"}, out.toFile().list());
            assertEquals("old", Files.readString(out.resolve("a.txt")));
        }
    }

    @Test
    void aWrongFormatIsAWrongCall() {
        assertEquals(2, Call.of("run", model, "--format", "xlsx").status());
        assertSays(Call.of("run", model, "--out", folder, "--format", "xslx").err(), "Did you mean 'xlsx'?");
    }
}
