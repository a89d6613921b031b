package org.duhamel.ui.charts;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.Session;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.Reading;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Table;
import org.duhamel.dsl.ModelReader;
import org.duhamel.model.problem.Problem;
import org.duhamel.model.problem.Source;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.UnitException;
import org.duhamel.model.value.UnitSystem;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;

/** What the plot of a record shows: one channel in the file's own unit, and the spectrum of an acceleration. */
record RecordPlots(List<String> channels, Optional<Chart> history, Optional<Chart> spectrum, List<String> remarks) {
    private static final Pattern MULTIPLE = Pattern.compile("(\\d+\\.?\\d*(?:[eE]-?\\d+)?) (.+)");

    /**
     * Reads the file, and runs {@code spectrum} on a model that is written for it.
     *
     * @param channel counted from 0
     * @param unit what 1 in the file means, or empty for the file's own
     * @param step the time between its values in seconds, or empty for the file's own
     */
    static RecordPlots of(Path file, int channel, String unit, String step, Progress progress) {
        List<Channel> channels;
        try {
            channels = Extensions.installed().record(file).channels();
        } catch (RecordException e) {
            return new RecordPlots(
                    List.of(), Optional.empty(), Optional.empty(), List.of(e.describe(file.getFileName())));
        }
        int number = Math.min(channel, channels.size() - 1);
        Channel shown = channels.get(number);
        List<String> names = IntStream.range(0, channels.size())
                .mapToObj(k -> k + 1 + ": " + channels.get(k).name())
                .toList();
        boolean stepped = step.matches("(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d)?") && Double.parseDouble(step) > 0;
        String symbol = unit.isEmpty() ? shown.unit() : unit;
        Optional<Chart> history = Optional.of(
                history(shown, symbol, stepped ? new Channel.Even(Double.parseDouble(step)) : shown.timing()));
        Optional<String> obstacle = !step.isEmpty() && !stepped
                ? Optional.of("The step is a positive number of seconds, such as 0.02.")
                : !stepped && shown.timing() instanceof Channel.Untimed
                        ? Optional.of("The file has no times. Give the step between its values.")
                        : obstacle(symbol);
        if (obstacle.isPresent()) {
            Stream<String> remarks = Stream.concat(obstacle.stream(), shown.remarks().stream());
            return new RecordPlots(names, history, Optional.empty(), remarks.toList());
        }
        String text = "model Record: line\nlet file = \"\"\nsignal Record: record { file = file, channel = "
                + (number + 1) + (unit.isEmpty() ? "" : ", unit = 1 " + unit)
                + (stepped ? ", step = " + step + " s" : "")
                + " }\nanalysis Spectrum: spectrum { signal = Record, quantities = psa }\n";
        Session session = ModelReader.open(
                new Source("record", file.getParent(), text),
                List.of(ModelReader.setting("file", file.toString(), file.getParent())),
                Extensions.installed());
        Optional<Table> table = session.hasErrors()
                ? Optional.empty()
                : session.run("Spectrum", progress).flatMap(result -> result.table("spectrum"));
        Stream<String> remarks = session.problems().stream().map(Problem::message);
        return new RecordPlots(names, history, table.map(RecordPlots::spectrum), remarks.toList());
    }

    private static Optional<String> obstacle(String unit) {
        try {
            Quantity size = Reading.amount(unit, UnitSystem.SI);
            return size.dimension().equals(Dimension.ACCELERATION)
                    ? Optional.empty()
                    : Optional.of("A spectrum needs an acceleration, and this channel is " + size.describe() + ".");
        } catch (UnitException e) {
            return Optional.of(unit.isEmpty() ? "The file states no unit. Choose what 1 in it means." : e.getMessage());
        }
    }

    /** @param amount a unit, or a multiple of one such as "0.1 g", which is drawn in that unit */
    private static Chart history(Channel channel, String amount, Channel.Timing timing) {
        Matcher multiple = MULTIPLE.matcher(amount);
        String unit = multiple.matches() ? multiple.group(2) : amount;
        double[] values = multiple.matches()
                ? Vectors.scaled(Double.parseDouble(multiple.group(1)), channel.values())
                : channel.values();
        int count = channel.values().length;
        double[] times = switch (timing) {
            case Channel.Even(double step) -> Vectors.of(count, i -> i * step);
            case Channel.Uneven(double[] given) -> given;
            case Channel.Untimed _ -> Vectors.of(count, i -> i + 1);
        };
        return new Chart.Curves(
                (channel.name().isBlank() ? "Record" : channel.name()) + ", " + Wording.count(count, "sample"),
                new Chart.Axis(timing instanceof Channel.Untimed ? "sample" : "time [s]", false),
                new Chart.Axis(unit.isEmpty() ? "value, in no stated unit" : "value [" + unit + "]", false),
                List.of(new Chart.Series("record", times, values, true)));
    }

    /** The model has no units of its own, so the table is in SI. */
    private static Chart spectrum(Table table) {
        double[] inG = Vectors.scaled(1 / UnitSystem.SI.gravity(), table.numbers("psa"));
        return new Chart.Curves(
                "Response spectrum, 5% damping",
                Chart.Axis.log(table.column("period")),
                new Chart.Axis("pseudo-acceleration [g]", false),
                List.of(new Chart.Series("spectrum", table.numbers("period"), inG, true)));
    }
}
