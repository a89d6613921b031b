package org.duhamel.elements.lumped;

import java.util.Optional;
import java.util.function.Function;
import org.duhamel.analysis.ElementKind;
import org.duhamel.analysis.PartStatement;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.element.Connection;
import org.duhamel.mechanics.element.Device;
import org.duhamel.mechanics.element.ElementBlock;
import org.duhamel.mechanics.element.StructureBuilder;
import org.duhamel.model.domain.Connector;
import org.duhamel.model.domain.DomainFactory;
import org.duhamel.model.domain.Part;
import org.duhamel.model.domain.Spring;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Dimension;

/** A spring, which is linear unless it has a law. */
public final class SpringKind implements ElementKind {
    @Override
    public Part read(PartStatement statement) {
        Arguments arguments = statement.arguments();
        Spring spring = statement.joined(DomainFactory.eINSTANCE.createSpring());
        Argument stiffness = arguments.has("law") ? arguments.get("k").positive() : arguments.get("k");
        spring.setStiffness(constant(stiffness, spring, Direction::motion));
        arguments.find("law").ifPresent(law -> spring.setLaw(law.symbol("a law").toString()));
        return spring;
    }

    /** A force for each unit of some measure of a connector's motion, in SI. */
    static double constant(Argument given, Connector connector, Function<Direction, Dimension> measure) {
        Direction direction = Direction.of(connector.getLineOfAction());
        // A torque per rpm, or per cycle, is 2π times that per radian.
        return given.number(direction.force().over(measure.apply(direction)))
                * Math.pow(
                        2 * Math.PI,
                        direction.isRotation()
                                ? Math.min(0, given.quantity().turns().looseCycles())
                                : 0);
    }

    @Override
    public ElementBlock elements(Part part, StructureBuilder structure) {
        Spring spring = (Spring) part;
        Connection connection = structure.connect(spring);
        double k = spring.getStiffness();
        if (spring.getLaw() != null && k == 0) {
            throw part.getOrigin()
                    .of("k")
                    .error(
                            Code.VALUE,
                            "'" + part.getName() + "' has a law, so it needs a stiffness above zero. Give it one.");
        }
        Optional<Device> device = Optional.ofNullable(spring.getLaw())
                .map(law -> new Device(
                        connection,
                        k,
                        Optional.of(structure.law(law).of(k, connection.direction())),
                        1,
                        structure.addChannels(1)));
        device.ifPresent(structure::add);
        return new SpringElement(structure.nodes(), connection, k, device);
    }
}
