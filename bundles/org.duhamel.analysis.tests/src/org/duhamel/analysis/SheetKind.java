package org.duhamel.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.element.ElementBlock;
import org.duhamel.mechanics.element.LocalDofs;
import org.duhamel.mechanics.element.Nodes;
import org.duhamel.mechanics.element.ResponseRequest;
import org.duhamel.mechanics.element.ResponseRow;
import org.duhamel.mechanics.element.ResponseTerms;
import org.duhamel.mechanics.element.Sketch;
import org.duhamel.mechanics.element.StructureBuilder;
import org.duhamel.model.domain.Material;
import org.duhamel.model.domain.Node;
import org.duhamel.model.domain.Part;
import org.duhamel.model.domain.PluginPart;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Dimension;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Vectors;

/** A polygon in plane stress, as triangles of constant strain around a node that it generates at its centre. */
public final class SheetKind implements ElementKind {
    @Override
    public ElementBlock elements(Part part, StructureBuilder structure) {
        PluginPart sheet = (PluginPart) part;
        int[] corners = sheet.property("nodes").getReferences().stream()
                .mapToInt(node -> structure.node((Node) node))
                .toArray();
        Nodes nodes = structure.nodes();
        String name = part.getName();
        int centre = structure.addNodes(
                Vectors.of(
                        3,
                        axis -> IntStream.of(corners)
                                .mapToDouble(node -> nodes.position(node, axis))
                                .average()
                                .orElseThrow()),
                (_, direction) -> name + ".centre." + direction);
        int[] triangles = IntStream.range(0, 3 * corners.length)
                .map(k -> k % 3 == 2 ? centre : corners[(k / 3 + k % 3) % corners.length])
                .toArray();
        Material material =
                (Material) sheet.property("material").getReferences().getFirst();
        double nu = material.getYoungsModulus() / (2 * material.getShearModulus()) - 1;
        Matrix elasticity = Matrix.ofRows(
                        new double[] {1, nu, 0}, new double[] {nu, 1, 0}, new double[] {0, 0, (1 - nu) / 2})
                .scaled(material.getYoungsModulus() / (1 - nu * nu));
        return new Triangles(nodes, triangles, elasticity, sheet.number("thickness"), material.getDensity());
    }

    private record Triangles(Nodes nodes, int[] corners, Matrix elasticity, double thickness, double density)
            implements ElementBlock {
        @Override
        public int count() {
            return corners.length / 3;
        }

        @Override
        public int size() {
            return 6;
        }

        @Override
        public void locate(int element, LocalDofs dofs) {
            for (int local = 0; local < 6; local++) {
                dofs.add(local, nodes.dof(corners[3 * element + local / 2], Direction.translation(local % 2)), 1);
            }
        }

        private double[] corner(int element, int k) {
            return nodes.position(corners[3 * element + k % 3]);
        }

        /** The area of the triangle that a point makes with the side across from a corner. */
        private double area(int element, int k, double[] point) {
            double[] b = corner(element, k + 1);
            double[] c = corner(element, k + 2);
            return ((b[0] - point[0]) * (c[1] - point[1]) - (c[0] - point[0]) * (b[1] - point[1])) / 2;
        }

        private double area(int element) {
            return area(element, 0, corner(element, 0));
        }

        private Matrix strains(int element) {
            Matrix b = new Matrix(3, 6);
            for (int k = 0; k < 3; k++) {
                double dx = (corner(element, k + 1)[1] - corner(element, k + 2)[1]) / (2 * area(element));
                double dy = (corner(element, k + 2)[0] - corner(element, k + 1)[0]) / (2 * area(element));
                b.setColumn(2 * k, new double[] {dx, 0, dy});
                b.setColumn(2 * k + 1, new double[] {0, dy, dx});
            }
            return b;
        }

        @Override
        public void stiffness(int element, Matrix stiffness) {
            Vectors.addTo(
                    stiffness.data(),
                    thickness * area(element),
                    elasticity.congruence(strains(element)).data());
        }

        @Override
        public void mass(int element, Matrix mass) {
            for (int local = 0; local < 6; local++) {
                mass.set(local, local, density * thickness * area(element) / 3);
            }
        }

        @Override
        public List<String> responses() {
            return List.of("stress_xx");
        }

        @Override
        public ResponseRow response(ResponseRequest request, ResponseTerms terms) {
            double[] point = request.point(nodes.space());
            int element = IntStream.range(0, count())
                    .filter(e -> IntStream.range(0, 3).allMatch(k -> area(e, k, point) >= 0))
                    .findFirst()
                    .orElseThrow(() -> request.place().error(Code.VALUE, "This point is outside the sheet."));
            LocalDofs dofs = new LocalDofs();
            locate(element, dofs);
            return new ResponseRow(
                    dofs.combine(elasticity.times(strains(element)).row(0)), Dimension.STRESS);
        }

        @Override
        public void draw(Sketch sketch) {
            sketch.faces(3, corners);
        }
    }
}
