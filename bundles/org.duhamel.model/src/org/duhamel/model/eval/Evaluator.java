package org.duhamel.model.eval;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.duhamel.model.core.Parameter;
import org.duhamel.model.core.Statement;
import org.duhamel.model.expression.Call;
import org.duhamel.model.expression.Chain;
import org.duhamel.model.expression.Expression;
import org.duhamel.model.expression.ExpressionPackage;
import org.duhamel.model.expression.Index;
import org.duhamel.model.expression.ListLiteral;
import org.duhamel.model.expression.Located;
import org.duhamel.model.expression.Member;
import org.duhamel.model.expression.NumberLiteral;
import org.duhamel.model.expression.Operation;
import org.duhamel.model.expression.Power;
import org.duhamel.model.expression.Reference;
import org.duhamel.model.expression.Signed;
import org.duhamel.model.expression.StringLiteral;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.InputFile;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Problems;
import org.duhamel.model.problem.Remedy;
import org.duhamel.model.problem.Source;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Combination;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Items;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Symbol;
import org.duhamel.model.value.Text;
import org.duhamel.model.value.Turns;
import org.duhamel.model.value.UnitException;
import org.duhamel.model.value.UnitNames;
import org.duhamel.model.value.UnitSystem;
import org.duhamel.model.value.Value;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.SparseMatrix;
import org.eclipse.emf.ecore.EObject;

/** Works out the values of expressions. */
public final class Evaluator {
    private static final Quantity PI = new Quantity(Math.PI, Dimension.NONE, new Turns(0, 0, 1, false));

    private final Source source;
    private final Problems problems;
    private final Parameters parameters;
    private final Set<String> declared;
    private final Supplier<UnitSystem> units;
    private final MatrixFiles matrices;
    private final Set<InputFile> inputs;
    private final Map<NumberLiteral, Quantity> literals = new IdentityHashMap<>();
    private final Map<String, Quantity> parsedUnits = new HashMap<>();

    Evaluator(
            Source source,
            Problems problems,
            List<Setting> settings,
            Set<String> declared,
            Supplier<UnitSystem> units,
            MatrixFiles matrices) {
        this.matrices = matrices;
        inputs = Collections.synchronizedSet(new LinkedHashSet<>());
        this.source = source;
        this.problems = problems;
        this.declared = declared;
        this.units = units;
        parameters = new Parameters(
                source,
                settings,
                (expression, scope, written) ->
                        (written == source ? this : new Evaluator(this, written)).evaluate(expression, scope),
                units);
    }

    /** An evaluator with the same names, for expressions written in another source. */
    private Evaluator(Evaluator model, Source other) {
        source = other;
        matrices = model.matrices;
        inputs = model.inputs;
        problems = model.problems;
        declared = model.declared;
        units = model.units;
        parameters = model.parameters;
    }

    Parameters parameters() {
        return parameters;
    }

    public UnitSystem units() {
        return units.get();
    }

    /** The records and matrices that the model has read so far, each as it was then. */
    public List<InputFile> inputs() {
        return List.copyOf(inputs);
    }

    void noteInput(Path file) {
        inputs.add(InputFile.of(file));
    }

    private SparseMatrix readMatrix(Path file, Optional<String> name) throws IOException {
        noteInput(file);
        return matrices.matrix(file, name);
    }

    public Problems problems() {
        return problems;
    }

    public Place place(Located element) {
        return Place.of(source, element);
    }

    /** @throws ModelException at the part of the expression that is at fault */
    public Value evaluate(Expression expression, Scope scope) {
        return switch (expression) {
            case NumberLiteral literal -> number(literal, scope);
            case StringLiteral literal -> new Text(literal.getText(), source.folder());
            case ListLiteral list ->
                Items.of(list.getItems().size(), i -> evaluate(list.getItems().get(i), scope));
            case Reference reference -> reference(reference, scope);
            case Index index -> index(index, scope);
            case Member member ->
                Combination.of(symbol(member.getTarget(), scope).then(member.getName()));
            case Call call -> call(call, scope);
            case Signed signed ->
                arithmetic(signed, scope)
                        .multiply(Quantity.of(signed.isNegative() ? -1 : 1), evaluate(signed.getOperand(), scope));
            case Power power ->
                arithmetic(power, scope).power(evaluate(power.getBase(), scope), evaluate(power.getExponent(), scope));
            case Chain chain -> chain(chain, scope);
            default -> throw new IllegalArgumentException(expression.eClass().getName());
        };
    }

    private Arithmetic arithmetic(Expression expression, Scope scope) {
        return new Arithmetic(checks(expression, scope));
    }

    private ValueChecks checks(Expression expression, Scope scope) {
        return new ValueChecks(place(expression), () -> nameWithinUnit(expression, scope));
    }

    private Value chain(Chain chain, Scope scope) {
        Arithmetic arithmetic = arithmetic(chain, scope);
        Value result = evaluate(chain.getFirst(), scope);
        for (Operation operation : chain.getOperations()) {
            Value operand = evaluate(operation.getOperand(), scope);
            result = switch (operation.getOperator()) {
                case "+" -> arithmetic.add(result, operand);
                case "*" -> arithmetic.multiply(result, operand);
                case "/" -> arithmetic.divide(result, operand);
                default -> arithmetic.add(result, arithmetic.multiply(Quantity.of(-1), operand));
            };
        }
        return result;
    }

    private Quantity number(NumberLiteral literal, Scope scope) {
        Quantity known = literals.get(literal);
        if (known != null) {
            return known;
        }
        Quantity number = Quantity.of(Double.parseDouble(literal.getDigits().replace('−', '-')));
        if ("%".equals(literal.getUnit())) {
            number = number.with(number.value() / 100);
        } else if (literal.getUnit() != null) {
            number = number.times(unit(literal, scope));
        }
        checks(literal, scope).finite(number);
        if (scope != Scope.EMPTY) {
            literals.put(literal, number);
        }
        return number;
    }

    private Quantity unit(NumberLiteral literal, Scope scope) {
        String text = literal.getUnit();
        Quantity unit = parsedUnits.get(text);
        if (unit != null) {
            return unit;
        }
        try {
            // Gravity may itself be made of parameters with units, so it is asked for only where it is used.
            unit = (unitNames(text).contains("g") ? units() : UnitSystem.SI).parse(text);
            parsedUnits.put(text, unit);
            return unit;
        } catch (UnitException e) {
            if (isInScope(text, scope) || "pi".equals(text)) {
                String product = literal.getDigits() + " * " + text;
                throw place(literal)
                        .error(
                                Code.UNIT,
                                "'" + text + "' is not a unit. ",
                                Advice.of("To multiply, write " + product + ".", rewrite(literal, product)));
            }
            throw place(literal).error(Code.UNIT, "", e.advice().and(nameWithinUnit(literal, scope)));
        }
    }

    private Remedy rewrite(NumberLiteral literal, String meant) {
        return new Remedy.Replace(source.text().substring(literal.getBegin(), literal.getEnd()), meant);
    }

    private static List<String> unitNames(String unit) {
        return List.of(unit.split("[^\\p{L}\\p{Nd}_]+"));
    }

    private boolean isInScope(String name, Scope scope) {
        return scope.find(name) != null || parameters.find(name) != null || declared.contains(name);
    }

    /** Advice to add spaces, if a unit holds a name that is in scope, as {@code 5 rad/s*t} holds t. */
    Advice nameWithinUnit(Expression expression, Scope scope) {
        List<EObject> parts = new ArrayList<>(List.of(expression));
        expression.eAllContents().forEachRemaining(parts::add);
        for (EObject part : parts) {
            if (part instanceof NumberLiteral literal && literal.getUnit() != null) {
                Matcher factor =
                        Pattern.compile("([*/])(\\(?([\\p{L}\\p{Nd}_]+))").matcher(literal.getUnit());
                MatchResult last = factor.results()
                        .filter(found -> isInScope(found.group(3), scope) || "pi".equals(found.group(3)))
                        .reduce((_, later) -> later)
                        .orElse(null);
                if (last != null) {
                    String spaced =
                            literal.getDigits() + " " + literal.getUnit().substring(0, last.start()) + " "
                                    + last.group(1) + " " + literal.getUnit().substring(last.start(2));
                    return Advice.of(
                            " Here '" + last.group(3) + "' is read as part of the unit. For the name, add spaces: "
                                    + spaced + ".",
                            rewrite(literal, spaced));
                }
            }
        }
        return Advice.NONE;
    }

    private Value reference(Reference reference, Scope scope) {
        String name = reference.getName();
        Supplier<Value> local = scope.find(name);
        Supplier<Value> found = local != null ? local : parameters.find(name);
        if (found != null) {
            return found.get();
        }
        if (declared.contains(name) || Vocabulary.WORDS.contains(name)) {
            return Combination.of(new Symbol(name));
        }
        if ("pi".equals(name) || "π".equals(name)) {
            return PI;
        }
        if (parameters.isIndexed(name)) {
            throw place(reference)
                    .error(Code.NAME, "'" + name + "' is declared with indices. Give them, as in " + name + "[1].");
        }
        List<String> known = new ArrayList<>(parameters.names());
        known.addAll(declared);
        known.addAll(Vocabulary.WORDS);
        Advice advice = UnitNames.common().contains(name)
                ? Advice.of("Declare it, or for the unit write '1 " + name + "'.")
                : Advice.closest(name, known, "Declare it, or check its spelling.");
        throw place(reference)
                .error(
                        Code.NAME,
                        "Nothing is called '" + name + "'. ",
                        advice.and(Advice.of("", new Remedy.Declare(name))));
    }

    private Symbol symbol(Expression expression, Scope scope) {
        Value value = evaluate(expression, scope);
        return (value instanceof Combination combination ? combination.alone() : Optional.<Symbol>empty())
                .orElseThrow(() -> place(expression)
                        .error(
                                Code.VALUE,
                                place(expression).quote() + " is " + value.describe()
                                        + ", and has no parts. Name a node, a member or an analysis here."));
    }

    private List<Value> all(List<Expression> expressions, Scope scope) {
        return Lists.map(expressions, expression -> evaluate(expression, scope));
    }

    private Value index(Index index, Scope scope) {
        if (index.getTarget() instanceof Reference reference
                && parameters.isIndexed(reference.getName())
                && scope.find(reference.getName()) == null) {
            String name = indexed(reference.getName(), index.getIndices(), scope);
            Supplier<Value> parameter = parameters.find(name);
            if (parameter == null) {
                throw place(index)
                        .error(Code.NAME, "There is no parameter '" + name + "'. Check the range of its loop.");
            }
            return parameter.get();
        }
        Value value = evaluate(index.getTarget(), scope);
        if (value instanceof Combination combination && combination.alone().isPresent()) {
            Symbol symbol = combination.alone().get();
            return Combination.of(
                    symbol.steps().isEmpty()
                            ? new Symbol(indexed(symbol.name(), index.getIndices(), scope))
                            : symbol.given(all(index.getIndices(), scope)));
        }
        for (Expression position : index.getIndices()) {
            if (!(value instanceof Items list)) {
                throw place(index)
                        .error(
                                Code.VALUE,
                                "Only a list can be indexed, and this is " + value.describe() + ". Remove the index.");
            }
            int at = integer(position, scope);
            if (at < 1 || at > list.size()) {
                throw place(position)
                        .error(
                                Code.VALUE,
                                "The list has " + Wording.count(list.size(), "item") + ", so there is no item " + at
                                        + ". Items count from 1.");
            }
            value = list.get(at - 1);
        }
        return value;
    }

    private Value call(Call call, Scope scope) {
        List<Value> arguments = all(call.getArguments(), scope);
        if (call.getTarget() instanceof Reference function) {
            return new Functions(call, checks(call, scope), problems, this::readMatrix)
                    .apply(function.getName(), arguments);
        }
        Symbol symbol = symbol(call.getTarget(), scope);
        if (symbol.steps().isEmpty()) {
            throw place(call).error(Code.VALUE, symbol + " is no function. To multiply, write '*'.");
        }
        return Combination.of(symbol.given(arguments));
    }

    /** A scope with the parameters that are local to a block. Each is worked out when it is first needed. */
    public Scope withLocals(List<Statement> block, Scope outer) {
        Scope[] whole = {outer};
        for (Statement statement : block) {
            if (Parameters.isLocal(statement) && statement instanceof Parameter local) {
                whole[0] =
                        whole[0].withLazy(local.getName(), parameters.new Lazy(local.getName(), local, () -> whole[0]));
            }
        }
        return whole[0];
    }

    /** A whole number, as indices and the ends of loops are. */
    int integer(Expression expression, Scope scope) {
        return ValueChecks.integer(evaluate(expression, scope), place(expression));
    }

    /** A name with its indices worked out. */
    String indexed(String stem, List<Expression> indices, Scope scope) {
        if (indices.isEmpty()) {
            return stem;
        }
        StringBuilder name = new StringBuilder(stem);
        for (Expression index : indices) {
            name.append(name.length() == stem.length() ? '[' : ',').append(integer(index, scope));
        }
        return name.append(']').toString();
    }

    /** An expression as typed, without spaces and with its numeric indices worked out. */
    String label(Expression expression, Scope scope) {
        StringBuilder label = new StringBuilder();
        int done = expression.getBegin();
        List<Expression> indices = new ArrayList<>();
        expression.eAllContents().forEachRemaining(part -> {
            if (part.eContainingFeature() == ExpressionPackage.Literals.INDEX__INDICES) {
                indices.add((Expression) part);
            }
        });
        indices.sort(Comparator.comparingInt(Expression::getBegin));
        for (Expression index : indices) {
            if (index.getBegin() >= done && evaluate(index, scope) instanceof Quantity) {
                label.append(source.text(), done, index.getBegin()).append(integer(index, scope));
                done = index.getEnd();
            }
        }
        return label.append(source.text(), done, expression.getEnd())
                .toString()
                .replaceAll("(?s)/\\*.*?\\*/|//[^\\r\\n]*|[\\s\\h]+", "");
    }
}
