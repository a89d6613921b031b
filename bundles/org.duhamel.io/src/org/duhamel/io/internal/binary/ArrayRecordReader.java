package org.duhamel.io.internal.binary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.analysis.record.Remarks;
import org.duhamel.io.internal.text.Times;
import org.duhamel.numerics.Lists;

/**
 * Records in NumPy's and MATLAB's files. An array's longer side is time, and it has a channel for each of the other's.
 */
public final class ArrayRecordReader implements RecordReader {
    /** A list shorter than this, beside one a hundred times as long, holds settings and is no channel. */
    private static final int SHORT = 16;

    @Override
    public boolean recognises(RecordFile file) {
        return ArrayFiles.recognises(file);
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        List<Variable> variables = ArrayFiles.variables(file);
        ArrayFacts facts = new ArrayFacts(variables);
        int longest =
                facts.series().stream().mapToInt(Variable.Dense::length).max().orElse(0);
        List<Channel> channels = new ArrayList<>();
        List<RecordException> faults = new ArrayList<>();
        for (Variable.Dense array : facts.series()) {
            try {
                if (array.length() >= Math.min(SHORT, longest / 100)) {
                    channels.addAll(channels(array, facts));
                }
            } catch (RecordException e) {
                faults.add(array.name().isEmpty() ? e : e.within(array.label()));
            }
        }
        if (channels.isEmpty()) {
            throw faults.isEmpty() ? ArrayFiles.lacking("series of values", variables) : faults.getFirst();
        }
        List<String> passed = faults.stream()
                .limit(3)
                .map(fault -> "An array is passed over: " + fault.getMessage())
                .toList();
        return Lists.map(channels, channel -> Remarks.added(channel, passed));
    }

    private static List<Channel> channels(Variable.Dense array, ArrayFacts facts) throws RecordException {
        BinarySeries.requireRoom(array.length(), array.width());
        List<double[]> columns = new ArrayList<>();
        for (int c = 0; c < array.width(); c++) {
            columns.add(BinarySeries.requireFinite(array.series(c)));
        }
        List<String> remarks = new ArrayList<>();
        if (array.width() > 1 && array.length() < 4 * array.width()) {
            remarks.add("An array of " + array.rows() + " by " + array.columns() + " is read as having "
                    + array.length() + " samples. If it has not, save each channel as an array of its own.");
        }
        Optional<double[]> times = columns.size() > 1 && !facts.hasTimes(array) && Times.rise(columns.getFirst())
                ? Optional.of(columns.removeFirst())
                : Optional.empty();
        Channel.Timing timing = facts.timing(array, times, remarks::add);
        String unit = facts.unit(array, remarks::add);
        return Lists.of(columns.size(), c -> {
            String name = array.name() + (columns.size() > 1 || array.name().isEmpty() ? " " + (c + 1) : "");
            return new Channel(name.strip(), columns.get(c), unit, timing, remarks);
        });
    }
}
