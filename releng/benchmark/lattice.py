"""A concrete space frame on a regular grid, as a model's text and as SciPy's matrices."""
from dataclasses import dataclass

import numpy
import scipy.sparse

YOUNG, SHEAR, JOINT_MASS = 30e9, 12.5e9, 20e3
SPACING = (6.0, 5.0, 3.5)
# A, Iy, Iz and J.
COLUMN = (0.36, 0.0108, 0.0108, 0.0182)
GIRDER = (0.24, 0.0072, 0.0032, 0.0075)


@dataclass(frozen=True)
class Lattice:
    """Its lowest columns stand `span_x` and `span_y` bays apart, and all others at every joint."""

    bays_x: int
    bays_y: int
    storeys: int
    span_x: int = 1
    span_y: int = 1

    @property
    def dofs(self) -> int:
        return 6 * (self.bays_x + 1) * (self.bays_y + 1) * self.storeys

    def text(self) -> str:
        x, y, z = SPACING
        section = "{{ A = {}, Iy = {}, Iz = {}, J = {} }}".format
        column, girder = (f"{{ material = Concrete, section = {name} }}" for name in ("Column", "Girder"))
        return f"""model Lattice: space
material Concrete {{ E = {YOUNG}, G = {SHEAR} }}
section Column {section(*COLUMN)}
section Girder {section(*GIRDER)}
for k = 1 to {self.storeys} {{
  for i = 0 to {self.bays_x} {{
    for j = 0 to {self.bays_y} {{ node N[i, j, k] {{ at = [{x}*i, {y}*j, {z}*k], mass = {JOINT_MASS} }} }}
    for j = 1 to {self.bays_y} {{ beam Y[i, j, k] N[i, j-1, k] -> N[i, j, k] {girder} }}
  }}
  for i = 1 to {self.bays_x} {{
    for j = 0 to {self.bays_y} {{ beam X[i, j, k] N[i-1, j, k] -> N[i, j, k] {girder} }}
  }}
}}
for k = 2 to {self.storeys} {{
  for i = 0 to {self.bays_x} {{
    for j = 0 to {self.bays_y} {{ beam C[i, j, k] N[i, j, k-1] -> N[i, j, k] {column} }}
  }}
}}
for i = 0 to {self.bays_x // self.span_x} {{
  for j = 0 to {self.bays_y // self.span_y} {{
    node Foot[i, j] {{ at = [{x * self.span_x}*i, {y * self.span_y}*j, 0], fix = all }}
    beam Pier[i, j] Foot[i, j] -> N[{self.span_x}*i, {self.span_y}*j, 1] {column}
  }}
}}
output roof = N[{self.bays_x}, {self.bays_y}, {self.storeys}].ux
"""

    def matrices(self) -> tuple[scipy.sparse.csc_array, scipy.sparse.csc_array]:
        """K and M. The last joint is the output's."""
        joints = numpy.arange(self.dofs // 6).reshape(self.storeys, self.bays_y + 1, self.bays_x + 1)
        piers = joints[0, :: self.span_y, :: self.span_x]

        def ends(chosen):
            count = chosen.size
            return scipy.sparse.csr_array((numpy.ones(count), (range(count), chosen.ravel())), (count, joints.size))

        stiffness = scipy.sparse.kron(ends(piers).T @ ends(piers), element(2, COLUMN)[6:, 6:], "csr")
        for axis, section in enumerate((GIRDER, GIRDER, COLUMN)):
            both = [ends(numpy.delete(joints, dropped, 2 - axis)) for dropped in (-1, 0)]
            blocks = element(axis, section).reshape(2, 6, 2, 6)
            for a, b in numpy.ndindex(2, 2):
                stiffness += scipy.sparse.kron(both[a].T @ both[b], blocks[a, :, b], "csr")
        stiffness.eliminate_zeros()
        return stiffness.tocsc(), scipy.sparse.diags_array(JOINT_MASS * (numpy.arange(self.dofs) % 6 < 3)).tocsc()


def element(axis: int, section: tuple[float, ...]) -> numpy.ndarray:
    """The stiffness of a member along an axis, as the sum of the energies of its six deformations."""
    area, upright, sideways, torsion = section
    length = SPACING[axis]
    unit = numpy.eye(3)
    along, none = unit[axis], numpy.zeros(3)
    stretch, twist = numpy.r_[-along, none, along, none], numpy.r_[none, -along, none, along]
    stiffness = YOUNG * area * numpy.outer(stretch, stretch) + SHEAR * torsion * numpy.outer(twist, twist)
    for across in set(range(3)) - {axis}:
        chord, hinge = unit[across] / length, numpy.cross(along, unit[across])
        turns = numpy.array([numpy.r_[chord, hinge, -chord, none], numpy.r_[chord, none, -chord, hinge]])
        stiffness += YOUNG * (upright if across == 2 else sideways) * turns.T @ [[4, 2], [2, 4]] @ turns
    return stiffness / length
