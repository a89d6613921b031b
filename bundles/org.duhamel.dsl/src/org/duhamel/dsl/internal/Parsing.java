package org.duhamel.dsl.internal;

import com.google.inject.Injector;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.duhamel.dsl.internal.services.SdynGrammarAccess;
import org.duhamel.model.core.Model;
import org.duhamel.model.expression.Expression;
import org.duhamel.model.expression.Located;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Problems;
import org.duhamel.model.problem.Source;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.util.ITextRegion;

/** Runs the Xtext parser, and copies each element's place into the model so that the parse tree can be let go. */
public final class Parsing {
    private static final Injector INJECTOR = new SdynStandaloneSetup().createInjectorAndDoEMFRegistration();

    private Parsing() {}

    public static Optional<Model> model(Source source, Problems problems) {
        IParseResult result = INJECTOR.getInstance(IParser.class).parse(new StringReader(source.text()));
        if (result.hasSyntaxErrors()) {
            problems.add(firstError(source, result).problem());
            return Optional.empty();
        }
        locate(result);
        return Optional.of((Model) result.getRootASTElement());
    }

    /** The model, if the text has no error of syntax. */
    public static Optional<Model> attempt(String text) {
        IParseResult result = INJECTOR.getInstance(IParser.class).parse(new StringReader(text));
        if (result.hasSyntaxErrors()) {
            return Optional.empty();
        }
        locate(result);
        return Optional.of((Model) result.getRootASTElement());
    }

    public static Expression expression(Source source) {
        IParseResult result = INJECTOR.getInstance(IParser.class)
                .parse(
                        INJECTOR.getInstance(SdynGrammarAccess.class).getExpressionRule(),
                        new StringReader(source.text()));
        if (result.hasSyntaxErrors() || result.getRootASTElement() == null) {
            throw new Place(source, 0, source.text().length())
                    .error(
                            Code.SYNTAX,
                            "'" + source.text()
                                    + "' is not a value. Write it as in a model, with a decimal point: \"2.5 kN\", \"[1, 2]\".");
        }
        locate(result);
        return (Expression) result.getRootASTElement();
    }

    /** Later errors mostly follow from the first. */
    private static ModelException firstError(Source source, IParseResult result) {
        INode node = result.getSyntaxErrors().iterator().next();
        boolean atEnd = node.getSyntaxErrorMessage().getMessage().contains("<EOF>");
        return new SyntaxAdvice(source).explain(atEnd ? source.text().length() : node.getOffset());
    }

    private static void locate(IParseResult result) {
        List<EObject> elements = new ArrayList<>(List.of(result.getRootASTElement()));
        result.getRootASTElement().eAllContents().forEachRemaining(elements::add);
        for (EObject element : elements) {
            ITextRegion region = NodeModelUtils.findActualNodeFor(element).getTextRegion();
            ((Located) element).setBegin(region.getOffset());
            ((Located) element).setEnd(region.getOffset() + region.getLength());
        }
        elements.forEach(element -> element.eAdapters().clear());
    }
}
