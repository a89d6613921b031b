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
        return Table.named("record")
                .numbers(
                        "channel",
                        Unit.NONE,
                        rows,
                        i -> rows > 1 ? i + 1 : recording.channels().indexOf(channels.get(i)) + 1)
                .texts("name", Lists.map(channels, Channel::name))
                .texts(
                        "quantity",
                        Lists.map(
                                units,
                                unit -> unit.map(known -> quantity(known.dimension()))
                                        .orElse("unknown")))
                .numbers("samples", Unit.NONE, rows, i -> channels.get(i).values().length)
                .numbers(
                        "step",
                        Unit.SECOND,
                        rows,
                        i -> recording.step(channels.get(i), reading, warnings).orElse(Double.NaN))
                .numbers(
                        "peak",
                        Unit.NONE,
                        rows,
                        i -> Vectors.maxAbs(channels.get(i).values())
                                * Math.abs(units.get(i).orElse(Quantity.ONE).value()))
                .texts(
                        "unit",
                        Lists.map(
                                units,
                                unit -> unit.map(known -> UnitSystem.SI
                                                .unit(known.dimension())
                                                .symbol())
                                        .orElse("")))
                .texts(
                        "spacing",
                        Lists.map(
                                channels,
                                channel -> reading.step().isPresent() || channel.timing() instanceof Channel.Even
                                        ? "even"
                                        : channel.timing() instanceof Channel.Uneven ? "uneven" : "unknown"))
                .build();
    }

    private static String quantity(Dimension dimension) {
        return Map.of(
                        Dimension.ACCELERATION,
                        "acceleration",
                        Dimension.VELOCITY,
                        "velocity",
                        Dimension.LENGTH,
                        "displacement",
                        Dimension.FORCE,
                        "force")
                .getOrDefault(dimension, "other");
    }
}
