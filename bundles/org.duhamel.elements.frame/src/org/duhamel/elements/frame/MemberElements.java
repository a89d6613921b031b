package org.duhamel.elements.frame;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.assembly.AssembledMatrices;
import org.duhamel.mechanics.assembly.Structure;
import org.duhamel.mechanics.assembly.StructureChecks;
import org.duhamel.mechanics.element.LoadPattern;
import org.duhamel.mechanics.element.LocalDofs;
import org.duhamel.mechanics.element.MemberBlock;
import org.duhamel.mechanics.element.Refinement;
import org.duhamel.mechanics.element.ResponseRequest;
import org.duhamel.mechanics.element.ResponseRow;
import org.duhamel.mechanics.element.ResponseTerms;
import org.duhamel.mechanics.element.StaticState;
import org.duhamel.model.domain.LineLoad;
import org.duhamel.model.domain.PartAction;
import org.duhamel.model.domain.Prestress;
import org.duhamel.model.domain.Strain;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Problems;
import org.duhamel.model.value.Dimension;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Vectors;

/** The elements of a beam or a truss. */
record MemberElements(StraightMember member, boolean automatic)
        implements MemberBlock, Refinement.Source, StructureChecks.OfKind {
    @Override
    public int count() {
        return member.divisions();
    }

    @Override
    public int size() {
        return MemberElement.SIZE;
    }

    @Override
    public void locate(int element, LocalDofs dofs) {
        member.locate(element, dofs);
    }

    @Override
    public void stiffness(int element, Matrix stiffness) {
        member.element().addStiffness(stiffness);
    }

    @Override
    public void mass(int element, Matrix mass) {
        if (hasMass()) {
            member.element().addMass(mass);
        }
    }

    private boolean hasMass() {
        return member.element().massPerLength() > 0;
    }

    @Override
    public void geometricStiffness(int element, StaticState state, Matrix stiffness) {
        member.element()
                .addGeometricStiffness(stiffness, member.tension(state, element, 0), member.tension(state, element, 1));
    }

    @Override
    public List<String> responses() {
        return SectionForces.words(member);
    }

    @Override
    public ResponseRow response(ResponseRequest request, ResponseTerms terms) {
        if (member.isTruss() && request.arguments().isEmpty()) {
            // This is its mean force, to which its inertia adds nothing.
            return new SectionForces(member, terms.atRest()).at(request.word(), 0.5);
        }
        if (request.number() >= 0 && request.number() <= 1) {
            return new SectionForces(member, terms).at(request.word(), request.number());
        }
        throw request.place()
                .error(
                        Code.VALUE,
                        "'" + request.word()
                                + "' needs a fraction of the member's length, from 0 to 1. Write, for example, "
                                + member.name() + "." + request.word() + "(0.5).");
    }

    @Override
    public void listForces(ResponseTerms terms, BiConsumer<String, ResponseRow> list) {
        if (member.isTruss()) {
            list.accept("force", new SectionForces(member, terms.atRest()).at("axial", 0.5));
            return;
        }
        SectionForces forces = new SectionForces(member, terms);
        for (String word : diagrams()) {
            list.accept(word + "(0)", forces.at(word, 0));
            list.accept(word + "(1)", forces.at(word, 1));
        }
    }

    @Override
    public boolean load(PartAction action, LoadPattern pattern) {
        MemberElement element = member.element();
        switch (action) {
            case LineLoad line
            when line.getComponent().ordinal() < member.nodes().space().axes() ->
                addUniformLoad(Direction.of(line.getComponent()), 1, pattern);
            case Prestress _ -> addTension(1, pattern);
            case Strain _
            when element.rigid() ->
                IntStream.range(0, count())
                        .forEach(index -> pattern.addToChannel(member.rigidChannel(index), element.length()));
            case Strain _ -> addTension(-element.axialRigidity(), pattern);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void addTension(double tension, LoadPattern pattern) {
        pattern.addToChannel(member.firstChannel() + StraightMember.INITIAL_TENSION, tension);
        pattern.addForces(tension, member.local(0, 0).plus(-1, member.local(count() - 1, 6)));
    }

    private void addUniformLoad(Direction direction, double intensity, LoadPattern pattern) {
        double[] load = Vectors.of(3, axis -> member.axes()[axis][direction.axis()]);
        for (int axis = 0; axis < 3; axis++) {
            pattern.addToChannel(member.firstChannel() + axis, intensity * load[axis]);
        }
        double[] forces = member.element().uniformLoad(load);
        for (int index = 0; index < count(); index++) {
            pattern.addForces(intensity, member.global(index, forces));
        }
    }

    /** Weight is spread along the member even where its mass is lumped. */
    @Override
    public boolean bodyForce(Direction direction, LoadPattern pattern) {
        if (hasMass() && !direction.isRotation()) {
            addUniformLoad(direction, member.element().massPerLength(), pattern);
        }
        return !hasMass() || !direction.isRotation();
    }

    @Override
    public int node(int end) {
        return end == 0 ? member.start() : member.end();
    }

    @Override
    public boolean isHinged(int end) {
        return Arrays.stream(member.released(), 6 * end, 6 * end + 6).anyMatch(dof -> dof >= 0);
    }

    @Override
    public boolean bends() {
        return !member.isTruss();
    }

    @Override
    public boolean hasInnerMass() {
        return bends() && hasMass() && (count() > 1 || !member.element().lumped());
    }

    @Override
    public ResponseRow displacement(Direction direction, double fraction, ResponseTerms terms) {
        return new SectionForces(member, terms).at(direction.toString(), fraction);
    }

    @Override
    public List<String> diagrams() {
        return SectionForces.forces(member);
    }

    @Override
    public Diagram diagram(String word, int pieces, ResponseTerms terms, ToDoubleFunction<ResponseRow> value) {
        boolean moment = word.startsWith("moment");
        boolean alongZ = "moment_y".equals(word) || "shear_z".equals(word);
        SectionForces forces = new SectionForces(member, terms);
        DoubleStream fractions = Arrays.stream(Vectors.of(pieces + 1, i -> (double) i / pieces));
        if (moment) {
            String shear = alongZ ? "shear_z" : "shear_y";
            double start = value.applyAsDouble(forces.at(shear, 0));
            double end = value.applyAsDouble(forces.at(shear, 1));
            fractions = start * end < 0
                    ? DoubleStream.concat(fractions, DoubleStream.of(start / (start - end)))
                            .sorted()
                    : fractions;
        }
        double[] at = fractions.toArray();
        return new Diagram(
                moment || "torsion".equals(word) ? Dimension.MOMENT : Dimension.FORCE,
                Vectors.scaled(moment ? -1 : 1, member.axes()[alongZ ? 2 : 1]),
                at,
                Vectors.of(at.length, i -> value.applyAsDouble(forces.at(word, at[i]))));
    }

    @Override
    public double bowing(double[] displacements, LoadPattern tension) {
        Matrix slopes = member.element().addGeometricStiffness(new Matrix(size(), size()), 1, 1);
        double strain = 0;
        for (int index : Vectors.range(count())) {
            double[] u = Vectors.of(size(), i -> member.local(index, i).dot(displacements));
            strain += Vectors.dot(u, slopes.times(u)) / (2 * member.length());
        }
        addTension(member.element().rigid() ? 0 : strain * member.element().axialRigidity(), tension);
        return strain;
    }

    @Override
    public Optional<Refinement> refinement() {
        return !bends()
                ? Optional.empty()
                : Optional.of(new Refinement(
                        member.name(),
                        member.origin().of("divisions"),
                        count(),
                        automatic,
                        hasMass(),
                        () -> new ElementResidual(member)::of));
    }

    private static List<StraightMember> all(Structure structure) {
        return structure.blocks(MemberElements.class).stream()
                .map(MemberElements::member)
                .toList();
    }

    @Override
    public void warnOfAll(AssembledMatrices matrices, Problems problems) {
        UnjoinedNodes.warn(matrices.structure(), all(matrices.structure()), problems);
    }

    @Override
    public Optional<StructureChecks.Twist> firstTwist(
            Structure structure,
            ResponseTerms terms,
            ToDoubleFunction<ResponseRow> load,
            ToDoubleFunction<ResponseRow> preload) {
        return new Twisting(structure, all(structure), terms).first(load, preload);
    }
}
