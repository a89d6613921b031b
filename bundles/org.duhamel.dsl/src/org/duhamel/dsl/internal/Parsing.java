package org.duhamel.dsl.internal;

import com.google.inject.Injector;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.duhamel.dsl.internal.services.SdynGrammarAccess;
import org.duhamel.model.core.Model;
import org.duhamel.model.expression.Expression;
import org.duhamel.model.expression.Located;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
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

    /** What the parser makes of a text. */
    public sealed interface Outcome {}

    /** The text is sound. */
    public record Parsed(Model model) implements Outcome {}

    /** Where the first error lies. Later ones mostly follow from it. */
    public record Stopped(int offset) implements Outcome {
        public ModelException explain(Source source) {
            return new SyntaxAdvice(source).explain(offset);
        }
    }

    public static Outcome parse(String text) {
        IParseResult result = INJECTOR.getInstance(IParser.class).parse(new StringReader(text));
        if (result.hasSyntaxErrors()) {
            INode node = result.getSyntaxErrors().iterator().next();
            return new Stopped(
                    node.getSyntaxErrorMessage().getMessage().contains("<EOF>") ? text.length() : node.getOffset());
        }
        locate(result);
        return new Parsed((Model) result.getRootASTElement());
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
