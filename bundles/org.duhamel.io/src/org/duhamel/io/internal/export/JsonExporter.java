package org.duhamel.io.internal.export;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.duhamel.analysis.export.Calculation;
import org.duhamel.analysis.result.Column;
import org.duhamel.analysis.result.Table;
import org.duhamel.io.Product;
import org.duhamel.model.problem.Problem;
import org.duhamel.numerics.Lists;

/** Each table as JSON, column by column. */
public final class JsonExporter extends TableExporter {
    /** Rises when a member is removed or changes its meaning, and not when one is added. */
    private static final int FORMAT_VERSION = 1;

    @Override
    void write(Calculation calculation, Calculation.Outcome outcome, Table table, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setFormattingStyle(FormattingStyle.PRETTY);
        json.beginObject().name("format").value("duhamel-table");
        json.name("format_version").value(FORMAT_VERSION);
        json.name("program").value(Product.TITLE);
        json.name("model").value(calculation.source().name());
        json.name("analysis").value(outcome.name());
        json.name("kind").value(outcome.kind().name());
        json.name("table").value(table.name());
        texts(json.name("settings"), calculation.settings());
        texts(json.name("facts"), outcome.result().facts());
        texts(json.name("messages"), Lists.map(calculation.problems(), Problem::toString));
        json.name("rows").value(table.rows()).name("columns").beginArray();
        for (Column column : table.columns()) {
            json.beginObject().name("name").value(column.name());
            switch (column) {
                case Column.Texts(String _, List<String> values) ->
                    texts(json.name("type").value("text").name("values"), values);
                case Column.Numbers(String name, String unit, double[] values) -> {
                    json.name("type").value("number");
                    json.name("unit").value(table.inRowUnit().contains(name) ? null : unit);
                    numbers(json.name("values"), values);
                }
            }
            json.endObject();
        }
        json.endArray().endObject();
        out.write('\n');
    }

    private static void texts(JsonWriter json, List<String> values) throws IOException {
        json.beginArray();
        for (String value : values) {
            json.value(value);
        }
        json.endArray();
    }

    /** JSON has no infinity, and no NaN. */
    private static void numbers(JsonWriter json, double[] values) throws IOException {
        json.beginArray().setFormattingStyle(FormattingStyle.COMPACT);
        for (double value : values) {
            if (Double.isNaN(value)) {
                json.nullValue();
            } else if (Double.isInfinite(value)) {
                json.value(value > 0 ? "inf" : "-inf");
            } else if (value == (int) value) {
                json.value((int) value);
            } else {
                json.value(value);
            }
        }
        json.endArray().setFormattingStyle(FormattingStyle.PRETTY);
    }
}
