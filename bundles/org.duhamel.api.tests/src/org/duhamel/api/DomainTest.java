package org.duhamel.api;

import static org.duhamel.testing.Run.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Column;
import org.duhamel.model.domain.Beam;
import org.duhamel.model.domain.Component;
import org.duhamel.model.domain.Dimensionality;
import org.duhamel.model.domain.Domain;
import org.duhamel.model.domain.DomainFactory;
import org.duhamel.model.domain.Force;
import org.duhamel.model.domain.LoadCase;
import org.duhamel.model.domain.Material;
import org.duhamel.model.domain.Node;
import org.duhamel.model.domain.Section;
import org.duhamel.model.domain.Spring;
import org.duhamel.model.domain.Support;
import org.duhamel.model.problem.ModelException;
import org.duhamel.testing.Campaign;
import org.duhamel.testing.RandomFrame;
import org.duhamel.testing.RandomModel;
import org.duhamel.testing.Run;
import org.duhamel.testing.Spelling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A Domain, whether a text or a program has made it, gives the same results, also after it is saved. */
class DomainTest {
    private static final DomainFactory MAKE = DomainFactory.eINSTANCE;

    @TempDir
    static Path folder;

    private static Domain saved(Domain domain) {
        try {
            DomainFiles.save(domain, folder.resolve("d.xmi"));
            return DomainFiles.load(folder.resolve("d.xmi"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A cantilever of 2 m with EI = 8e5, and at its tip a mass of 3 and a force of −600. */
    private static Domain cantilever() {
        Domain domain = MAKE.createDomain();
        domain.setDimensionality(Dimensionality.PLANE);
        for (String name : List.of("Root", "Tip")) {
            Node node = MAKE.createNode();
            node.setName(name);
            node.setX(2 * domain.getNodes().size());
            node.getMass().add(3.0);
            domain.getNodes().add(node);
        }
        Support support = MAKE.createSupport();
        support.setNode(domain.getNodes().getFirst());
        support.getFixed().addAll(List.of(Component.UX, Component.UY, Component.RZ));
        domain.getSupports().add(support);
        Material steel = MAKE.createMaterial();
        steel.setName("Steel");
        steel.setYoungsModulus(2e11);
        domain.getMaterials().add(steel);
        Section section = MAKE.createSection();
        section.setName("Bar");
        section.setArea(0.01);
        section.setInertiaZ(4e-6);
        domain.getSections().add(section);
        Beam beam = MAKE.createBeam();
        beam.setName("Arm[1]");
        beam.setFrom(domain.getNodes().getFirst());
        beam.setTo(domain.getNodes().getLast());
        beam.setMaterial(steel);
        beam.setSection(section);
        domain.getParts().add(beam);
        Force force = MAKE.createForce();
        force.setAt(MAKE.createFreedom());
        force.getAt().setPoint(beam.getTo());
        force.getAt().setComponent(Component.UY);
        force.getTerms().add(MAKE.createTerm());
        force.getTerms().getFirst().setFactor(-600);
        LoadCase load = MAKE.createLoadCase();
        load.setName("Down");
        load.getActions().add(force);
        domain.getLoadCases().add(load);
        domain.setLengthUnit("mm");
        domain.setScript(
                "analysis Modes: modal\nanalysis Sag: static { load = Down, outputs = [Tip.uy, Arm[1].moment(0)] }");
        return domain;
    }

    @Test
    void oneMadeInJavaGivesTheClosedForms() {
        Domain domain = cantilever();
        for (Simulation simulation : List.of(Simulation.of(domain), Simulation.of(saved(domain)))) {
            domain.getMaterials().getFirst().setYoungsModulus(1);
            assertClose(
                    Math.sqrt(3e5 / 3), simulation.run("Modes").table("modes").numbers("omega")[0], 1e-12);
            assertClose(-2, simulation.run("Sag").table("values").numbers("value")[0], 1e-12);
            assertClose(-1.2e6, simulation.run("Sag").table("values").numbers("value")[1], 1e-12);
        }
    }

    @Test
    void aFileOfTheFirstFormatStillLoads() throws IOException {
        Domain stored = DomainFiles.load(Run.root().resolve("releng/acceptance/frozen/cantilever.xmi"));
        assertClose(-2, Simulation.of(stored).run("Sag").table("values").numbers("value")[0], 1e-12);
    }

    @Test
    void itsScriptMayAddPartsAndVaryThem() {
        Domain domain = cantilever();
        domain.setScript("""
            let k = 3e5 N/m
            spring Prop ground -> Tip { k = k, dof = uy }
            analysis Sag: static { load = Down, outputs = [Tip.uy] }
            analysis S: sweep { parameter = k, values = [0 N/m, 9e5 N/m], results = Sag.values[1].value }
            """);
        assertClose(-1, Simulation.of(domain).run("Sag").table("values").numbers("value")[0], 1e-12);
        assertClose(
                new double[] {-2, -0.5},
                Simulation.of(domain).run("S").table("sweep").numbers("Sag.values[1].value"),
                1e-12);
    }

    @Test
    void thatOfATextIsInSiAndKnowsItsPlaces() {
        Domain domain = Simulation.parse(
                        "model M: line\nunits kip, in\nlet k = 2\nnode A { weight = 1 }\nspring S ground -> A { k = k }")
                .with("k", 3)
                .domain();
        Spring spring = (Spring) domain.getParts().getFirst();
        assertClose(3 * 4448.2216152605 / 0.0254, spring.getStiffness(), 1e-14);
        assertClose(453.59237, ((Node) spring.getTo()).getMass().getFirst(), 1e-14);
        assertEquals("model:5:8", spring.getOrigin().name().toString());
    }

    @Test
    void theParametersOfATextCannotBeVariedInItsDomain() {
        Simulation fixed = Simulation.of(
                saved(Simulation.parse("""
            model M: line
            let k = 4
            let n = 1
            for i = 1 to 2 { node A[i] { mass = i }, spring S[i] ground -> A[i] { k = k }, output o[i] = A[i].ux }
            analysis Modes: modal { count = n }
            analysis S: sweep { parameter = k, values = [1, 2], results = Modes.modes[1].omega }
            """).with("k", 18).with("n", 2).domain()));
        assertClose(
                new double[] {3, Math.sqrt(18)},
                fixed.run("Modes").table("modes").numbers("omega"),
                1e-12);
        assertThrows(IllegalArgumentException.class, () -> fixed.with("k", 5));
        Run.assertSays(assertThrows(ModelException.class, () -> fixed.run("S")).getMessage(), "'k' cannot be varied");
    }

    private static void assertSameResults(Simulation text) {
        Domain domain = text.domain();
        Domain loaded = saved(domain);
        Simulation again = Simulation.of(loaded);
        assertEquals(text.analyses(), again.analyses());
        for (String analysis : text.analyses()) {
            if (!domain.getScript().matches("(?s).*analysis " + analysis + ": (sweep|optimize).*")) {
                assertEquals(cells(text.run(analysis)), cells(again.run(analysis)), analysis);
            }
        }
    }

    private static List<String> cells(Solution solution) {
        return solution.result().tables().stream()
                .flatMap(table -> table.columns().stream())
                .map(column -> column.header()
                        + (column instanceof Column.Numbers numbers ? Arrays.hashCode(numbers.values()) : column))
                .toList();
    }

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Run.root().resolve("examples"))) {
            return files
                    .filter(file -> file.toString().endsWith(".sdyn")
                            && !file.toString().contains("plugin"))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleGivesTheSameBitsAfterXmi(Path file) {
        assertSameResults(Simulation.load(file));
    }

    @Test
    void soDoesARandomModel() {
        Campaign.of("through XMI", 20, (campaign, dice) -> {
            RandomModel.Kind kind = dice.oneOf(List.of(RandomModel.Kind.values()));
            Set<RandomFrame.Feature> features = kind == RandomModel.Kind.STATIC
                    ? EnumSet.allOf(RandomFrame.Feature.class)
                    : Set.of(RandomFrame.Feature.SPECIAL_BEAMS);
            String text = RandomModel.of(dice, kind, features)
                    .text(new Spelling(Spelling.PLAIN.turn(), dice.chance(0.5), 0, false, Optional.empty()), kind, "");
            campaign.same(
                    kind.answers(campaign.run(text)),
                    Simulation.of(saved(Simulation.parse(text).domain()))
                            .run("A")
                            .table(kind.table)
                            .numbers(kind.column),
                    1e-14);
        });
    }

    @Test
    void soDoMatricesWithTheirActions() {
        assertSameResults(Simulation.parse("""
            model M: line
            node A { mass = 2 }
            matrices q { mass = diag([1, 3]), compatibility = [[1, 0], [-1, 1]], flexibility = diag([0.1, 0.3]), stability = diag([1, 1]) }
            matrices r { on = [A.ux, q[2]], stiffness = [[5, -5], [-5, 5]] }
            load P { axial q = 0.2, strain q = [0.01, 0.02] }
            load L { force q = [1, 2], initial A.ux.velocity = 3 }
            analysis X: transient { load = L, preload = P, duration = 2 s, outputs = [q, q.force[2]] }
            """));
    }

    private static void refused(Consumer<Domain> fault, String... words) {
        Domain domain = cantilever();
        fault.accept(domain);
        Run.assertSays(
                assertThrows(ModelException.class, () -> Simulation.of(domain).run("Sag"))
                        .getMessage(),
                words);
    }

    @Test
    void aFaultyOneIsRefusedInItsOwnNames() {
        Function<Domain, Beam> beam = domain -> (Beam) domain.getParts().getFirst();
        Function<Domain, Force> force =
                domain -> (Force) domain.getLoadCases().getFirst().getActions().getFirst();
        refused(domain -> beam.apply(domain).setMaterial(null), "Beam 'Arm[1]' lacks its material");
        refused(domain -> beam.apply(domain).setDivisions(0), "Beam 'Arm[1]'", "divisions");
        refused(domain -> domain.getMaterials().getFirst().unsetYoungsModulus(), "'Steel' lacks its youngsModulus");
        refused(domain -> domain.getSections().getFirst().setArea(-1), "'Bar'", "area", "out of range");
        refused(domain -> domain.getSections().getFirst().setInertiaZ(0), "needs 'I' from 'Bar'");
        refused(domain -> domain.getSections().clear(), "not in the Domain");
        refused(domain -> domain.getNodes().getLast().setX(Double.NaN), "'Tip'", "out of range");
        refused(domain -> domain.getNodes().getLast().setX(0), "zero length");
        refused(domain -> domain.getNodes().getLast().setZ(1), "'Tip' lies outside the plane");
        refused(domain -> domain.getNodes().getLast().getMass().set(0, -1.0), "'Tip'", "mass");
        refused(
                domain -> domain.getNodes().getLast().getMass().addAll(List.of(1.0, 1.0)),
                "'Tip' has more or fewer masses");
        refused(domain -> domain.getNodes().getLast().setName("Root"), "name that is taken");
        refused(domain -> domain.getNodes().getLast().setName("the tip"), "'the tip' has a name");
        refused(domain -> domain.getSupports().getFirst().getFixed().add(Component.UZ), "'Root' in a direction");
        refused(domain -> force.apply(domain).getAt().setComponent(Component.RX), "no direction 'rx'");
        refused(domain -> force.apply(domain).getTerms().clear(), "Force of the LoadCase 'Down' lacks its terms");
        refused(domain -> force.apply(domain).getTerms().getFirst().setSignal("Quake"), "'Quake' is not declared");
        refused(
                domain -> domain.setScript(domain.getScript() + "\nnode Tip { at = [1, 1] }"),
                "'Tip' is already in the Domain");
        refused(domain -> domain.setScript(domain.getScript() + "\nload Down"), "'Down' is already in the Domain");
        refused(domain -> domain.setForceUnit("kg"), "takes a force");
    }

    @Test
    void aDamagedFileIsRefusedAndNoLinkIsFollowed() throws IOException {
        Path file = folder.resolve("damaged.xmi");
        DomainFiles.save(cantilever(), file);
        String sound = Files.readString(file);
        Path other = Files.writeString(folder.resolve("other.xmi"), sound);
        for (String damaged : List.of(
                "",
                sound.substring(0, sound.length() / 2),
                sound.replace("x=\"2.0\"", "x=\"two\""),
                sound.replace("inertiaZ", "inertia"),
                sound.replace("material=\"", "material=\"lost"),
                sound.replace("urn:duhamel:domain:1", other.toUri().toString()),
                sound.replace("?>", "?><!DOCTYPE d [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>"))) {
            Files.writeString(file, damaged);
            Run.assertSays(
                    assertThrows(IOException.class, () -> DomainFiles.load(file))
                            .getMessage(),
                    "damaged.xmi");
        }
        Files.writeString(file, sound.replace("material=\"", "material=\"" + other.toUri() + "#"));
        assertThrows(ModelException.class, () -> Simulation.of(DomainFiles.load(file)));
    }
}
