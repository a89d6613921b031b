package org.duhamel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.Reading;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.Recording;
import org.duhamel.analysis.result.Table;
import org.duhamel.io.CsvTables;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Unit;
import org.duhamel.model.value.UnitSystem;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Vectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code duhamel record}. */
@Command(
        name = "record",
        customSynopsis = "duhamel record FILE [--channel CHANNEL] [--unit UNIT] [--step TIME]",
        description = "Describes a record file: a CSV row for each channel, in SI where its unit is known.")
final class RecordCommand extends Subcommand {
    private static final Map<Dimension, String> QUANTITIES = Map.of(
            Dimension.ACCELERATION, "acceleration",
            Dimension.VELOCITY, "velocity",
            Dimension.LENGTH, "displacement",
            Dimension.FORCE, "force");

    @CommandLine.Mixin
    private RecordOptions options = new RecordOptions();

    @Parameters(paramLabel = "FILE", description = "The record.")
    private Path file = Path.of("");

    @Override
    public Integer call() throws IOException {
        try {
            Reading reading = options.reading();
            Recording recording = Extensions.installed().record(file);
            CsvTables.write(
                    describe(recording, options.channels(recording), reading, RecordOptions.warnings(err())), out());
            return SUCCESS;
        } catch (RecordException e) {
            err().println(RecordOptions.message(file, e));
            return FAULT;
        }
    }

    private Table describe(Recording recording, List<Channel> channels, Reading reading, Consumer<String> warnings) {
        channels.forEach(channel -> recording.remarks(channel, reading).forEach(warnings));
        List<Optional<Quantity>> units = Lists.map(channels, channel -> recording.unit(channel, reading, warnings));
        if (units.contains(Optional.empty())) {
            warnings.accept(
                    file
                            + " states no unit that is known, so a peak is given as it stands in the file. Say what 1 means, as in --unit g.");
        }
        int rows = channels.size();
        double[] numbers =
                Vectors.of(rows, i -> rows > 1 ? i + 1 : recording.channels().indexOf(channels.get(i)) + 1);
        double[] steps = Vectors.of(
                channels, each -> recording.step(each, reading, warnings).orElse(Double.NaN));
        double[] peaks = Vectors.of(
                rows,
                i -> Vectors.maxAbs(channels.get(i).values())
                        * Math.abs(units.get(i).orElse(Quantity.ONE).value()));
        List<Optional<Dimension>> dimensions = Lists.map(units, unit -> unit.map(Quantity::dimension));
        return Table.named("record")
                .numbers("channel", Unit.NONE, numbers)
                .texts("name", Lists.map(channels, Channel::name))
                .texts("quantity", Lists.map(dimensions, RecordCommand::quantity))
                .numbers("samples", Unit.NONE, rows, i -> channels.get(i).values().length)
                .numbers("step", Unit.SECOND, steps)
                .numbers("peak", Unit.NONE, peaks)
                .texts("unit", Lists.map(dimensions, RecordCommand::symbol))
                .texts("spacing", Lists.map(channels, channel -> spacing(channel, reading)))
                .build();
    }

    private static String quantity(Optional<Dimension> dimension) {
        return dimension.map(known -> QUANTITIES.getOrDefault(known, "other")).orElse("unknown");
    }

    private static String symbol(Optional<Dimension> dimension) {
        return dimension.map(known -> UnitSystem.SI.unit(known).symbol()).orElse("");
    }

    private static String spacing(Channel channel, Reading reading) {
        return reading.step().isPresent() || channel.timing() instanceof Channel.Even
                ? "even"
                : channel.timing() instanceof Channel.Uneven ? "uneven" : "unknown";
    }
}
