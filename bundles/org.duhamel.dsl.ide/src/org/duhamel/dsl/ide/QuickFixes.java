package org.duhamel.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.model.eval.Key;
import org.duhamel.model.problem.Diagnosis;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Remedy;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Symbol;
import org.duhamel.numerics.Lists;

/** Turns the remedies of a problem into edits of its text. */
public final class QuickFixes {
    private final ModelText text;
    private final Extent place;
    /** The index of the token at which the problem starts. */
    private final int first;

    private final List<Fix> fixes = new ArrayList<>();

    /** An edit to offer: the snippet replaces a stretch of the text. */
    public record Fix(String title, Extent extent, Snippet snippet) {
        public Edit edit() {
            return new Edit(extent.begin(), extent.end(), snippet.text());
        }
    }

    private QuickFixes(ModelText text, Place place) {
        this.text = text;
        this.place = new Extent(place.begin(), place.end());
        first = text.before(place.begin() + 1);
    }

    /** The likeliest first. None for a problem that was found in another text. */
    public static List<Fix> of(ModelText text, Diagnosis diagnosis) {
        Place place = diagnosis.problem().place();
        if (!place.source().text().equals(text.text())) {
            return List.of();
        }
        QuickFixes found = new QuickFixes(text, place);
        diagnosis.remedies().stream()
                .sorted(Comparator.comparing(remedy -> !found.givesWantedUnit(remedy)))
                .forEach(found::offer);
        return List.copyOf(found.fixes);
    }

    private void offer(Remedy remedy) {
        Optional<Clause> clause = text.owner(first);
        switch (remedy) {
            case Remedy.Replace(String typed, String meant) -> replace(typed, meant);
            case Remedy.AddKeyword(String word) -> insert("Put '" + word + "' before it", place.begin(), word + " ");
            case Remedy.AddKey(String key) -> clause.ifPresent(owner -> addKeys(owner, key));
            case Remedy.SetKey(String key, String value) -> clause.ifPresent(owner -> setKey(owner, key, value));
            case Remedy.RemoveKey(String key) ->
                clause.flatMap(owner -> KeyEdits.removed(text, owner, key))
                        .ifPresent(edit -> add("Remove '" + key + "', so that it is chosen automatically", edit));
            case Remedy.Declare(String name) -> clause.ifPresent(owner -> declare(owner, name));
            case Remedy.Multiply(String factor, String unit) -> multiply(factor, unit);
        }
    }

    private void add(String title, Edit edit) {
        fixes.add(new Fix(title, new Extent(edit.begin(), edit.end()), Snippet.plain(edit.text())));
    }

    private void insert(String title, int offset, String marked) {
        fixes.add(new Fix(title, new Extent(offset, offset), Snippet.marked(marked)));
    }

    /** Where some text stands as a word: at the problem's place, or else in the key or the statement around it. */
    private Optional<Extent> find(String typed) {
        Pattern word = Pattern.compile("(?<![\\p{L}_])" + Pattern.quote(typed) + "(?![\\p{L}\\p{Nd}_])");
        Stream<Extent> around = text.owner(first).stream()
                .flatMap(clause ->
                        Stream.of(Extent.of(text.token(text.keyName(first))), text.extent(clause.first, clause.last)));
        return Stream.concat(Stream.of(place), around)
                .flatMap(within -> word.matcher(text.text())
                        .region(within.begin(), within.end())
                        .results())
                .filter(found -> text.proseAt(found.end())
                        .filter(prose -> prose.begin() != place.begin())
                        .isEmpty())
                .map(found -> new Extent(found.start(), found.end()))
                .findFirst();
    }

    /** Indices that were worked out are not in the text, so a name that has them is found by its stem. */
    private void replace(String typed, String meant) {
        Optional<Extent> found = find(typed);
        found.ifPresent(at -> add("Change '" + typed + "' to '" + meant + "'", new Edit(at.begin(), at.end(), meant)));
        String stem = new Symbol(typed).stem();
        String meantStem = new Symbol(meant).stem();
        if (found.isEmpty() && !stem.equals(typed) && !stem.equals(meantStem)) {
            replace(stem, meantStem);
        }
    }

    /** Whether a remedy gives a unit the dimension that its place calls for. */
    private boolean givesWantedUnit(Remedy remedy) {
        if (!(remedy instanceof Remedy.Replace(String typed, String meant))) {
            return false;
        }
        int unit = find(typed).map(word -> text.before(word.end())).orElse(-1);
        Optional<Dimension> wanted =
                text.token(unit - 1).is("units") ? Optional.of(Dimension.FORCE) : ExpectedUnits.wanted(text, unit);
        return ExpectedUnits.dimension(text.token(unit).text().replace(typed, meant))
                .equals(wanted);
    }

    /** Adds a key, and the other required ones that are missing. The values are left to the user. */
    private void addKeys(Clause clause, String named) {
        List<Key> missing = text.keys(clause).stream()
                .filter(key -> (key.required() || key.name().equals(named))
                        && KeyEdits.find(text, clause, key.name()).isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            Templates templates = new Templates(text, new Names(text), place.begin());
            List<String> pairs = Lists.map(missing, key -> templates.pair(clause.keyword, key));
            Edit edit = KeyEdits.added(text, clause, pairs);
            List<String> names = Lists.map(missing, key -> "'" + key.name() + "'");
            insert("Add " + Wording.all(names), edit.begin(), edit.text());
        }
    }

    /** Sets a key in this declaration, or in all that have the same keyword. */
    private void setKey(Clause clause, String key, String value) {
        String what = clause.keyword + " '" + key + " = " + value + "'";
        KeyEdits.set(text, clause, key, value).ifPresent(edit -> add("Give this " + what, edit));
        List<Edit> all = text.clauses().stream()
                .filter(other -> other.keyword.equals(clause.keyword))
                .flatMap(other -> KeyEdits.set(text, other, key, value).stream())
                .toList();
        if (all.size() > 1) {
            add("Give every " + what, Edit.joined(text.text(), all));
        }
    }

    /** Only a name that stands where a number can is offered as a parameter. */
    private void declare(Clause clause, String name) {
        if (text.key(first).flatMap(Names::family).isEmpty()
                && Stream.of(".", "[", "->").noneMatch(text.token(first + 1)::is)
                && !text.token(first - 1).is("->")) {
            insert(
                    "Declare the parameter '" + name + "'",
                    text.token(clause.outwards().toList().getLast().first).begin(),
                    "let " + name + " = «»" + text.newline());
        }
    }

    private void multiply(String factor, String unit) {
        boolean sum = IntStream.rangeClosed(first, text.before(place.end()))
                .anyMatch(i -> text.enclosing(i) == text.enclosing(first)
                        && (text.token(i).is("+") || text.token(i).is("-")));
        String written = text.text().substring(place.begin(), place.end());
        add(
                "It is in " + unit + ": multiply by " + factor,
                new Edit(place.begin(), place.end(), (sum ? "(" + written + ")" : written) + " * " + factor));
    }
}
