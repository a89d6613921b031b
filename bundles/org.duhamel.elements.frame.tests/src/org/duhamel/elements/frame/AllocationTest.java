package org.duhamel.elements.frame;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.Session;
import org.duhamel.dsl.ModelReader;
import org.duhamel.mechanics.assembly.AssembledMatrices;
import org.duhamel.mechanics.assembly.Assembler;
import org.duhamel.mechanics.element.ElementBlock;
import org.duhamel.mechanics.element.StaticState;
import org.duhamel.model.problem.Source;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;
import org.junit.jupiter.api.Test;

/** Assembly allocates nothing for an element. */
class AllocationTest {
    @Test
    void aPassAllocatesItsResultAlone() {
        Session session = ModelReader.open(new Source("m", Path.of(""), """
            model M: space
            material Steel { E = 2e11, nu = 0.3, density = 7850 }
            section P { shape = pipe(0.2, 0.01), shear_area = 3e-3 }
            node A { at = [0, 0, 0], fix = all }
            node B { at = [30, 40, 50] }
            beam C A -> B { material = Steel, section = P, rotary_inertia = true, divisions = 5000 }
            """), List.of(), Extensions.installed());
        AssembledMatrices matrices = session.system().orElseThrow().assembled();
        int dofs = matrices.structure().dofCount();
        StaticState state = matrices.state(Vectors.of(dofs, dof -> dof), SparseVector.ZERO);
        Assembler.Pass pass = matrices.assembler().new Pass();
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (Assembler.ElementMatrix matrix : List.<Assembler.ElementMatrix>of(
                ElementBlock::stiffness,
                ElementBlock::mass,
                (block, element, buffer) -> block.geometricStiffness(element, state, buffer))) {
            pass.assemble(matrix);
            long before = thread.getCurrentThreadAllocatedBytes();
            SparseMatrix result = pass.assemble(matrix);
            // An entry has a column, a value and a remainder. The least object would take 16 bytes an element.
            long beyond = thread.getCurrentThreadAllocatedBytes() - before - 16L * result.count() - 4L * dofs;
            assertTrue(result.count() > dofs && beyond < 8 * 5000, beyond + " bytes");
        }
    }
}
