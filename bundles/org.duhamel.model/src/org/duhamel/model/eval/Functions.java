package org.duhamel.model.eval;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.duhamel.model.expression.Call;
import org.duhamel.model.expression.Reference;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Problems;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Items;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.SparseRows;
import org.duhamel.model.value.Text;
import org.duhamel.model.value.Turns;
import org.duhamel.model.value.Value;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;
import org.eclipse.emf.ecore.EObject;

/** The built-in functions, for one call. */
record Functions(Call call, ValueChecks checks, Problems problems, MatrixFiles files) {
    static final List<String> NAMES =
            List.of("sqrt abs min max sin cos tan exp ln diag transpose inverse linspace geomspace read".split(" "));

    /** The order above which a diagonal matrix is kept sparse. */
    private static final int LARGE = 100;

    Value apply(String name, List<Value> arguments) {
        MatrixAlgebra algebra = new MatrixAlgebra(checks);
        return switch (name) {
            case "sqrt" -> each(name, only(name, arguments), this::root);
            case "abs" -> each(name, only(name, arguments), x -> x.with(Math.abs(x.value())));
            case "sin" -> each(name, only(name, arguments), x -> Quantity.of(Math.sin(angle(name, x))));
            case "cos" -> each(name, only(name, arguments), x -> Quantity.of(Math.cos(angle(name, x))));
            case "tan" -> each(name, only(name, arguments), x -> Quantity.of(Math.tan(angle(name, x))));
            case "exp" -> each(name, only(name, arguments), x -> Quantity.of(Math.exp(pure(name, x))));
            case "ln" -> each(name, only(name, arguments), x -> Quantity.of(Math.log(pure(name, x))));
            case "min", "max" -> extreme(name, arguments);
            case "diag" -> diagonal(list(name, arguments));
            case "read" -> read(arguments);
            case "transpose" -> algebra.transpose(list(name, arguments));
            case "inverse" -> algebra.inverse(list(name, arguments));
            case "linspace", "geomspace" -> spaced(name, arguments);
            default ->
                throw checks.place()
                        .error(Code.NAME, "There is no function '" + name + "'. ", Advice.choices(name, NAMES));
        };
    }

    /** The matrix in a file, as bare numbers. A single column is a plain list. */
    private Items read(List<Value> arguments) {
        if (arguments.isEmpty() || arguments.size() > 2 || !arguments.stream().allMatch(Text.class::isInstance)) {
            throw usage("read", "the path of a file in double quotes, and the name of a matrix if it holds several");
        }
        try {
            SparseMatrix matrix = files.matrix(
                    ((Text) arguments.getFirst()).path(checks.place()),
                    arguments.stream().skip(1).map(name -> ((Text) name).text()).findAny());
            if (matrix.columns() != 1 || matrix.rows() <= 1) {
                return SparseRows.items(matrix, Quantity.ONE);
            }
            checks.requireNumbers(matrix.rows());
            return Items.of(matrix.rows(), i -> Quantity.of(matrix.get(i, 0)));
        } catch (IOException e) {
            throw checks.place().error(Code.FILE, String.valueOf(e.getMessage()));
        }
    }

    private ModelException usage(String name, String wanted) {
        return checks.error(
                name + "() takes " + wanted + ". Check " + checks.place().quote() + ".");
    }

    private Value only(String name, List<Value> arguments) {
        if (arguments.size() != 1) {
            throw usage(name, "one value");
        }
        return arguments.getFirst();
    }

    private Items list(String name, List<Value> arguments) {
        if (arguments.size() == 1 && arguments.getFirst() instanceof Items list && list.size() > 0) {
            return list;
        }
        throw usage(name, "one list in square brackets");
    }

    private Quantity number(String name, Value value) {
        if (value instanceof Quantity number) {
            return number;
        }
        throw usage(name, "numbers, not " + value.describe());
    }

    private Value each(String name, Value value, UnaryOperator<Quantity> function) {
        SparseRows.of(value)
                .ifPresent(rows -> checks.requireNumbers(
                        (double) rows.size() * rows.matrix().columns()));
        return value instanceof Items list
                ? list.map(item -> each(name, item, function))
                : checks.finite(function.apply(number(name, value)));
    }

    private Quantity root(Quantity x) {
        Quantity root = x.power(0.5);
        Turns turns = root.turns();
        boolean named = false;
        for (Iterator<EObject> parts = call.eAllContents(); parts.hasNext() && !named; ) {
            named = parts.next() instanceof Reference reference && reference != call.getTarget();
        }
        return new Quantity(
                root.value(), root.dimension(), new Turns(turns.cycles(), turns.radians(), turns.pi(), named));
    }

    private double pure(String name, Quantity x) {
        if (!x.isBare()) {
            throw checks.mismatch(name + "() needs a pure number, but gets " + x.describe() + ". "
                    + (x.dimension().equals(Dimension.TIME)
                            ? "Give the factor of the time a unit, as in 5 rad/s * t or t/0.1 s."
                            : "Check the units."));
        }
        return x.value();
    }

    private double angle(String name, Quantity x) {
        if (x.isBare() && x.turns().countsCycles() && x.turns().pi() == 0) {
            problems.warn(
                    checks.place(),
                    Code.FREQUENCY,
                    name + "() takes radians, but its argument counts cycles. "
                            + "Did you leave out a factor of 2*pi?");
        }
        return pure(name, x);
    }

    private Quantity extreme(String name, List<Value> arguments) {
        List<Value> values =
                arguments.size() == 1 && arguments.getFirst() instanceof Items list ? list.items() : arguments;
        if (values.isEmpty()) {
            throw usage(name, "at least one value");
        }
        Quantity best = number(name, values.getFirst());
        for (Value value : values) {
            Quantity next = number(name, value);
            if (!best.agreesWith(next)) {
                throw checks.mismatch(name + "() compares " + best.describe() + " with " + next.describe()
                        + ". Give them units of the same dimension.");
            }
            Quantity chosen = "min".equals(name) == (next.value() < best.value()) ? next : best;
            best = chosen.isBare() && chosen.value() == 0 ? best.plus(next).with(0) : chosen;
        }
        return best;
    }

    private Items diagonal(Items entries) {
        entries.items().forEach(entry -> number("diag", entry));
        Optional<Dimension> shared = MatrixAlgebra.uniform(new Items(List.of(entries)));
        if (entries.size() > LARGE && shared.isPresent()) {
            return SparseRows.items(
                    SparseMatrix.diagonal(Vectors.of(entries.size(), i -> ((Quantity) entries.get(i)).value())),
                    new Quantity(1, shared.get()));
        }
        checks.requireRoom((double) entries.size() * entries.size());
        return Items.of(entries.size(), i -> Items.of(entries.size(), j -> i == j ? entries.get(i) : Quantity.ZERO));
    }

    private Items spaced(String name, List<Value> arguments) {
        if (arguments.size() != 3) {
            throw usage(name, "a first value, a last value and a count");
        }
        Quantity first = number(name, arguments.get(0));
        Quantity last = number(name, arguments.get(1));
        int count = ValueChecks.integer(arguments.get(2), checks.place());
        boolean geometric = "geomspace".equals(name);
        if (!first.agreesWith(last)) {
            throw checks.mismatch(name + "() runs from " + first.describe() + " to " + last.describe()
                    + ". Give both ends units of the same dimension.");
        }
        if (count < 1 || geometric && !(first.value() * last.value() > 0)) {
            throw usage(name, (geometric ? "ends of the same sign, neither zero, and " : "") + "a count of 1 or more");
        }
        checks.requireNumbers(count);
        Quantity kind = first.plus(last);
        return Items.of(count, i -> {
            double a = first.value();
            double b = last.value();
            double between = geometric ? a * Math.pow(b / a, (double) i / (count - 1)) : a + (b - a) * i / (count - 1);
            return checks.finite(kind.with(i == 0 ? a : i == count - 1 ? b : between));
        });
    }
}
