package org.duhamel.model.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.duhamel.model.expression.Call;
import org.duhamel.model.expression.Expression;
import org.duhamel.model.expression.ExpressionFactory;
import org.duhamel.model.expression.Index;
import org.duhamel.model.expression.Member;
import org.duhamel.model.expression.Reference;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Text;
import org.duhamel.model.value.Value;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** An expression that may refer to cells of results, and so has a value only once they are known. */
public final class CellExpression {
    private final Predicate<String> isAnalysis;
    private final BiConsumer<String, Place> requireAnalysis;
    private final Evaluator evaluator;
    private final Scope scope;
    private final Place place;
    private final List<Cell> cells = new ArrayList<>();

    /** A copy of the expression in which the local name {@code #n} stands for the n-th cell. */
    private final Expression body;

    /**
     * @param isAnalysis whether a name, without its indices, is that of an analysis
     * @param requireAnalysis throws unless there is an analysis of a name, with its indices
     */
    CellExpression(
            Evaluator evaluator,
            Expression expression,
            Scope scope,
            Predicate<String> isAnalysis,
            BiConsumer<String, Place> requireAnalysis) {
        this.evaluator = evaluator;
        this.scope = scope;
        this.isAnalysis = isAnalysis;
        this.requireAnalysis = requireAnalysis;
        place = evaluator.place(expression);
        body = withoutCells(EcoreUtil.copy(expression));
    }

    private Expression withoutCells(Expression expression) {
        List<Expression> path = path(expression);
        if (path.getFirst() instanceof Reference root && isAnalysis.test(root.getName())) {
            Reference local = ExpressionFactory.eINSTANCE.createReference();
            local.setName("#" + cells.size());
            local.setBegin(expression.getBegin());
            local.setEnd(expression.getEnd());
            cells.add(cell(root, path));
            return local;
        }
        replaceWithin(expression);
        return expression;
    }

    private void replaceWithin(EObject parent) {
        for (EObject child : List.copyOf(parent.eContents())) {
            if (!(child instanceof Expression part)) {
                replaceWithin(child);
                continue;
            }
            Expression replacement = withoutCells(part);
            if (replacement != part) {
                EcoreUtil.replace(part, replacement);
            }
        }
    }

    /** A name, and then each field, index and call that follows it. */
    private static List<Expression> path(Expression expression) {
        List<Expression> path = switch (expression) {
            case Member member -> path(member.getTarget());
            case Index index -> path(index.getTarget());
            case Call call -> path(call.getTarget());
            default -> new ArrayList<>();
        };
        path.add(expression);
        return path;
    }

    private Cell cell(Reference root, List<Expression> path) {
        Place whole = evaluator.place(path.getLast());
        int at = path.size() > 1 && path.get(1) instanceof Index ? 2 : 1;
        if (path.size() < at + 3
                || !(path.get(at) instanceof Member table)
                || !(path.get(at + 1) instanceof Index index)
                || index.getIndices().size() != 1
                || !(path.get(at + 2) instanceof Member)) {
            throw whole.error(
                    Code.NAME,
                    whole.quote()
                            + " is not a cell. Give an analysis, a table, a row and a column, as in Modes.modes[1].frequency.");
        }
        String analysis = root.getName() + spelling(path.subList(1, at));
        requireAnalysis.accept(analysis, whole);
        Expression row = index.getIndices().getFirst();
        String column = spelling(path.subList(at + 2, path.size())).substring(1);
        if (row instanceof Reference name
                && scope.find(name.getName()) == null
                && evaluator.parameters().find(name.getName()) == null) {
            return new Cell(analysis, table.getName(), name.getName(), OptionalDouble.empty(), column, whole);
        }
        Value value = evaluator.evaluate(row, scope);
        String label = value instanceof Text text ? text.text() : evaluator.label(row, scope);
        OptionalDouble position =
                value instanceof Quantity number ? OptionalDouble.of(number.value()) : OptionalDouble.empty();
        return new Cell(analysis, table.getName(), label, position, column, whole);
    }

    private String spelling(List<Expression> steps) {
        return steps.stream()
                .map(step -> switch (step) {
                    case Member member -> "." + member.getName();
                    case Index index -> evaluator.indexed("", index.getIndices(), scope);
                    default ->
                        ((Call) step)
                                .getArguments().stream()
                                        .map(argument -> evaluator.label(argument, scope))
                                        .collect(Collectors.joining(",", "(", ")"));
                })
                .collect(Collectors.joining());
    }

    public List<Cell> cells() {
        return List.copyOf(cells);
    }

    /** The cell, if that is all there is. */
    public Optional<Cell> alone() {
        return body instanceof Reference ? cells.stream().findFirst() : Optional.empty();
    }

    /** As typed, without spaces. */
    public String label() {
        String text = place.source().text().substring(place.begin(), place.end());
        return alone().map(Cell::toString).orElseGet(() -> text.replaceAll("\\s+", ""));
    }

    /** @throws ModelException unless it is one number */
    public Quantity value(Function<Cell, Quantity> results) {
        Scope known = scope;
        for (int n = 0; n < cells.size(); n++) {
            known = known.with("#" + n, results.apply(cells.get(n)));
        }
        Value value = evaluator.evaluate(body, known);
        if (value instanceof Quantity number) {
            return number;
        }
        throw place.error(
                Code.VALUE,
                place.quote() + " is " + value.describe()
                        + ". Give a number, or a cell of a result such as Response.peaks[roof].peak.");
    }
}
