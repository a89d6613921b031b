package org.example.released;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.duhamel.analysis.Curve;
import org.duhamel.analysis.CurveKind;
import org.duhamel.analysis.DampingKind;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.LawKind;
import org.duhamel.analysis.SignalKind;
import org.duhamel.analysis.SignalTool;
import org.duhamel.analysis.export.Calculation;
import org.duhamel.analysis.export.Document;
import org.duhamel.analysis.export.Exporter;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.MatrixFileReader;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.analysis.record.StoredMatrix;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Column;
import org.duhamel.mechanics.Damping;
import org.duhamel.mechanics.Law;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.history.Waveform;

/** One small contribution to each extension point but that of analyses. */
public final class Kinds {
    private Kinds() {}

    /** A value that is there from time zero on. */
    public static final class Sudden implements SignalKind {
        @Override
        public List<Signal> define(Arguments arguments, Extensions extensions) {
            Quantity height = arguments.get("height").quantity();
            if (height.value() == 0) {
                throw arguments.get("height").error(Code.VALUE, "A height of zero is no signal.");
            }
            return List.of(Signal.event(
                    arguments.name(), height.dimension(), Waveform.step().scaled(height.value())));
        }
    }

    /** Twice another signal. */
    public static final class Doubled implements SignalTool {
        @Override
        public Signal apply(String name, Signal source, Arguments arguments) {
            return new Signal(
                    name,
                    source.dimension(),
                    horizon -> source.waveform().apply(horizon).scaled(2),
                    source.end(),
                    source.step(),
                    source.ringsOn());
        }
    }

    /** The same acceleration at every period. */
    public static final class Flat implements CurveKind {
        @Override
        public Curve define(Arguments arguments) {
            double level = arguments.number("level", 0);
            return new Curve(
                    arguments.name(),
                    Curve.Use.SPECTRUM,
                    Dimension.ACCELERATION,
                    new double[] {0, Double.POSITIVE_INFINITY},
                    (_, _) -> level);
        }
    }

    /** C = β·K, with a given ratio in the first mode. */
    public static final class Proportional implements DampingKind {
        @Override
        public Damping.Rule define(Arguments arguments) {
            double ratio = arguments.get("ratio").positive().number();
            return omega -> Damping.NONE.plus(new Damping(0, 2 * ratio / omega.applyAsDouble(0), List.of()));
        }
    }

    /** The force k·d·(1 + d²/a²). */
    public static final class Cubic implements LawKind {
        @Override
        public Law.Rule define(Arguments arguments) {
            return (stiffness, direction) -> {
                double reach = arguments.get("reach").number(direction.motion());
                return () -> new Law.State() {
                    private double square;

                    @Override
                    public double trial(double deformation) {
                        square = deformation * deformation / (reach * reach);
                        return stiffness * deformation * (1 + square);
                    }

                    @Override
                    public double tangent() {
                        return stiffness * (1 + 3 * square);
                    }

                    @Override
                    public void commit() {}
                };
            };
        }
    }

    private static double[] numbers(RecordFile file) throws RecordException {
        try {
            return Stream.of(file.text().strip().split("\\s+"))
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException _) {
            throw new RecordException(1, "only numbers may follow the first word.");
        }
    }

    /** The word SAMPLES, and then accelerations in cm/s² that lie 0.1 s apart. */
    public static final class Samples implements RecordReader {
        @Override
        public boolean recognises(RecordFile file) {
            return file.startsWith('S', 'A', 'M', 'P', 'L', 'E', 'S');
        }

        @Override
        public List<Channel> read(RecordFile file) throws RecordException {
            return List.of(new Channel("1", numbers(file), "cm/s^2", new Channel.Even(0.1), List.of()));
        }
    }

    /** The word DIAGONAL, and then the diagonal of a matrix. */
    public static final class Diagonal implements MatrixFileReader {
        @Override
        public boolean recognises(RecordFile file) {
            return file.firstLines(1).toString().startsWith("[DIAGONAL");
        }

        @Override
        public List<StoredMatrix> read(RecordFile file) throws RecordException {
            return List.of(new StoredMatrix("", Optional.of(SparseMatrix.diagonal(numbers(file)))));
        }
    }

    /** Lists the first cell of each column, and each chart. Its switches fail if a sealed type gains a subtype. */
    public static final class Listing implements Exporter {
        @Override
        public List<Document> documents(Calculation calculation) {
            return List.of(Document.text(calculation.name(), out -> {
                out.write(calculation.system().orElseThrow().size() + " coordinates\n");
                for (Calculation.Outcome outcome : calculation.outcomes()) {
                    for (Column column : outcome.result().tables().getFirst().columns()) {
                        out.write(outcome.name() + " " + column.header() + " "
                                + switch (column) {
                                    case Column.Numbers numbers -> numbers.display(0);
                                    case Column.Texts texts -> texts.values().getFirst();
                                }
                                + "\n");
                    }
                    for (Chart chart : outcome.result().charts()) {
                        out.write(chart.title()
                                + switch (chart) {
                                    case Chart.Curves curves ->
                                        " against " + curves.x().title();
                                    case Chart.Profile profile -> " along " + profile.stations();
                                    case Chart.Deflections shapes -> " in " + shapes.axes() + " axes";
                                }
                                + "\n");
                    }
                }
            }));
        }
    }
}
