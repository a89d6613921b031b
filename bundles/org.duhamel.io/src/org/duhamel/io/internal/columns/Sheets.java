package org.duhamel.io.internal.columns;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.Remarks;
import org.duhamel.io.internal.binary.Archives;
import org.duhamel.io.internal.text.Numerals;
import org.duhamel.numerics.Lists;

/** Reads each sheet of a workbook as plain columns. The longest table must be sound, and notes are passed over. */
final class Sheets {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]");

    /** A date is a count of days, whose last digits are noise below this many to a second. */
    private static final long TICKS = 100_000;

    private final Map<String, Boolean> showsTime = new HashMap<>();
    private boolean decimalCommas;

    /** @param numbers how many of its cells hold one; only one counts on a sheet of spectra or of a profile */
    private record Found(String sheet, long numbers, List<Channel> channels, Optional<RecordException> fault) {}

    List<Channel> channels(byte[] bytes) throws RecordException {
        List<Found> sheets = new ArrayList<>();
        try {
            // The library checks neither sizes nor checksums, and fails if it is asked for styles that are not there.
            List<String> parts = new ArrayList<>();
            Archives.unpack(bytes, (name, _) -> parts.add(name));
            if (parts.contains("content.xml")) {
                throw new RecordException(
                        0, "it is an OpenDocument file, which is not read here. Save it as XLSX or CSV.");
            }
            boolean styled = parts.stream().anyMatch(name -> name.matches("(?i).*styles\\d*\\.xml"));
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true))) {
                for (Sheet sheet : book.getSheets()
                        .filter(any -> any.getVisibility() == SheetVisibility.VISIBLE)
                        .toList()) {
                    sheets.add(read(sheet));
                }
            }
        } catch (IOException | RuntimeException _) {
            throw new RecordException(
                    0,
                    "it is a zip archive, but no sound XLSX workbook. Unpack it if it holds records; else it is damaged or cut short, so save or get it again.");
        }
        Found main = sheets.stream()
                .max(Comparator.comparingLong(Found::numbers))
                .orElseThrow(() -> new RecordException(0, "it has no visible sheet. Unhide the one with the record."));
        if (main.fault.isPresent()) {
            throw main.fault.get();
        }
        List<String> passed = sheets.stream()
                .filter(found -> found.fault.isPresent() && 10 * found.numbers > main.numbers && found.numbers > 8)
                .map(found -> "A sheet is passed over: " + found.fault.get().getMessage())
                .toList();
        List<Found> sound = sheets.stream()
                .filter(found -> found == main
                        || found.channels.stream()
                                .anyMatch(channel -> !channel.unit().isEmpty()
                                        || !(channel.timing() instanceof Channel.Untimed)
                                        || found.numbers == main.numbers))
                .toList();
        List<Channel> channels = new ArrayList<>();
        for (Found found : sound) {
            for (Channel channel : found.channels) {
                String name = (sound.size() > 1 ? found.sheet + " " : "") + channel.name();
                Channel named =
                        new Channel(name, channel.values(), channel.unit(), channel.timing(), channel.remarks());
                channels.add(Remarks.added(named, passed));
            }
        }
        return channels;
    }

    private Found read(Sheet sheet) throws IOException {
        Grid grid = new Grid(true);
        Optional<RecordException> fault = Optional.empty();
        long numbers = 0;
        List<Channel> channels = List.of();
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> all = rows.iterator(); all.hasNext(); ) {
                Row row = row(all.next());
                numbers += row.shape().cardinality();
                try {
                    if (fault.isEmpty()) {
                        grid.add(row);
                    }
                } catch (RecordException e) {
                    fault = Optional.of(e);
                }
            }
            if (fault.isEmpty()) {
                grid.finish();
                GridChannels table = new GridChannels(grid);
                numbers = table.isNoRecord() ? Math.min(numbers, 1) : numbers;
                channels = table.channels();
            }
        } catch (RecordException e) {
            fault = Optional.of(e);
        }
        String name = sheet.getName();
        return new Found(name, numbers, channels, fault.map(e -> e.within("the sheet " + Numerals.quote(name))));
    }

    private Row row(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = Lists.of(
                row.getCellCount(), c -> row.getOptionalCell(c).map(this::text).orElse(""));
        return new Row(row.getRowNum(), String.join("\t", cells), cells, '.');
    }

    private String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return isTime(cell) && number.signum() >= 0 && number.doubleValue() < 1e6
                    ? clock(number.doubleValue())
                    : number.toString();
        }
        String text = Row.trim(
                cell.getType() == CellType.ERROR ? Objects.requireNonNullElse(cell.getRawValue(), "") : cell.getText());
        if (text.isEmpty() && cell.getFormula() != null && cell.getValue() == null) {
            return Numerals.UNSAVED;
        }
        // A number that was typed as text may have a decimal comma. "1,234" counts as one once another has shown that.
        boolean comma = text.matches("[-+−]?\\d+,\\d+");
        decimalCommas |= comma && !text.matches("[-+−]?[1-9]\\d{0,2},\\d{3}");
        return comma && decimalCommas ? text.replace(',', '.') : text;
    }

    /** Whether a cell shows its number as a date or a time of day. */
    private boolean isTime(Cell cell) {
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return builtIn >= 18 && builtIn <= 22
                || builtIn >= 45 && builtIn <= 47
                || showsTime.computeIfAbsent(
                        Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                        format -> LITERALS.matcher(format).replaceAll("").matches("(?is).*[hms].*"));
    }

    private static String clock(double days) {
        long ticks = Math.round(days * 86_400 * TICKS);
        long seconds = ticks / TICKS;
        return String.format(
                Locale.ROOT, "%d:%02d:%02d.%05d", seconds / 3600, seconds / 60 % 60, seconds % 60, ticks % TICKS);
    }
}
