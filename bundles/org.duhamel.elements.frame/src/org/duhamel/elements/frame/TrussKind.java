package org.duhamel.elements.frame;

import org.duhamel.analysis.ElementKind;
import org.duhamel.analysis.PartStatement;
import org.duhamel.mechanics.element.ElementBlock;
import org.duhamel.mechanics.element.StructureBuilder;
import org.duhamel.model.domain.DomainFactory;
import org.duhamel.model.domain.Member;
import org.duhamel.model.domain.Part;
import org.duhamel.model.domain.Truss;
import org.duhamel.model.eval.Arguments;

/** A member that carries axial force only. */
public final class TrussKind implements ElementKind {
    @Override
    public Part read(PartStatement statement) {
        return read(statement, DomainFactory.eINSTANCE.createTruss());
    }

    /** Gives a member the values that trusses and beams both have. */
    static <M extends Member> M read(PartStatement statement, M member) {
        Arguments arguments = statement.arguments();
        member.setMaterial(statement.material(arguments.get("material")));
        member.setSection(statement.section(arguments.get("section")));
        member.setFrom(statement.node(statement.ends().getFirst()));
        member.setTo(statement.node(statement.ends().getLast()));
        member.setLumped(arguments.get("mass").is("lumped"));
        return member;
    }

    @Override
    public ElementBlock elements(Part part, StructureBuilder structure) {
        return new MemberBuilder((Truss) part, structure).build();
    }
}
