package org.duhamel.mechanics;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.duhamel.mechanics.internal.Frame;
import org.duhamel.mechanics.internal.MeshCheck;
import org.duhamel.mechanics.internal.Stresses;
import org.duhamel.mechanics.internal.StructureReader;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.eval.Instance;
import org.duhamel.model.load.LoadCase;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Problems;
import org.duhamel.model.value.Symbol;
import org.duhamel.model.value.UnitSystem;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SingularException;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.eigen.Condensation;
import org.duhamel.numerics.eigen.DenseModes;
import org.duhamel.numerics.eigen.ModalBasis;
import org.duhamel.numerics.eigen.Pencil;
import org.duhamel.numerics.eigen.SparseModes;
import org.duhamel.numerics.sparse.Elimination;
import org.duhamel.numerics.sparse.Ldl;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A structure in SI, as M·ẍ + C·ẋ + K·x = p. Its coordinates x are the degrees of freedom that are free and
 * independent. It never changes, and remembers the costly things that it has been asked for.
 */
public final class MechanicalSystem {
    /** Up to this many modes it is quickest to find them all. */
    private static final int FEW_MODES = 300;

    private final Frame frame;
    private final List<Damping.Rule> dampings;
    private final Optional<Equilibrium> preload;
    private final Map<Integer, Modes> modes = new HashMap<>();
    private @Nullable Condensation statics;

    private MechanicalSystem(Frame frame, List<Damping.Rule> dampings, Optional<Equilibrium> preload) {
        this.frame = frame;
        this.dampings = dampings;
        this.preload = preload;
    }

    /** The system of a model, unless its structure has faults, which are then added to the model's problems. */
    public static Optional<MechanicalSystem> of(
            Expansion expansion, List<Damping.Rule> dampings, Function<Argument, Law.Rule> laws) {
        return StructureReader.read(expansion, laws)
                .map(structure -> new MechanicalSystem(Frame.assemble(structure), dampings, Optional.empty()));
    }

    public Space space() {
        return frame.structure().space();
    }

    public UnitSystem units() {
        return frame.structure().expansion().units();
    }

    /** The number of coordinates. */
    public int size() {
        return frame.constraints().size();
    }

    public Dof coordinate(int index) {
        return frame.coordinate(index);
    }

    /** The stiffness, that of the preload included. */
    public SparseMatrix stiffness() {
        return frame.reduced(0);
    }

    /**
     * The stiffness, with a tie to rest for each coordinate that nothing resists, such as a truss joint's across its
     * members.
     *
     * @throws ModelException if one of the forces acts on such a coordinate
     */
    public SparseMatrix tiedStiffness(List<double[]> forces) {
        double[] ties = new double[size()];
        for (int i : Vectors.indices(
                size(),
                k -> stiffness().isEmptyRow(k)
                        && mass().isEmptyRow(k)
                        && dashpots().isEmptyRow(k))) {
            if (forces.stream().anyMatch(force -> Math.abs(force[i]) > 1e-12 * Vectors.maxAbs(force))) {
                throw explain(new SingularException(i, false), "has neither mass nor stiffness against it");
            }
            ties[i] = 1;
        }
        return stiffness().plus(1, SparseMatrix.diagonal(ties));
    }

    /** The damping of dashpots and of {@code matrices}. The rest is in {@link #damping}. */
    public SparseMatrix dashpots() {
        return frame.reduced(1);
    }

    public SparseMatrix mass() {
        return frame.reduced(2);
    }

    public Pencil pencil() {
        return new Pencil(
                stiffness(),
                mass(),
                IntStream.range(0, size()).map(i -> coordinate(i).node()).toArray());
    }

    /** How the structure's own degrees of freedom and members move with the coordinates. */
    public Kinematics kinematics() {
        return new Kinematics(frame);
    }

    /** The most modes that there can be: the number of coordinates with mass. */
    public int modeLimit() {
        return Vectors.indices(size(), i -> mass().get(i, i) > 0).length;
    }

    /** @throws ModelException at the given place if nothing can vibrate */
    public void requireMass(Place place) {
        if (modeLimit() == 0) {
            throw place.error(
                    Code.STRUCTURE,
                    "Nothing that can move has mass, so nothing can vibrate. "
                            + "Give a free node a 'mass' or a 'weight'"
                            + (space() == Space.LINE ? "." : ", or a material a 'density'."));
        }
    }

    /** So many of the lowest modes, or all where there are fewer. */
    public synchronized Modes lowestModes(int count, Progress progress) {
        int limit = modeLimit();
        int solved = limit <= FEW_MODES || count > limit / 5 ? limit : count;
        Modes found = modes.get(solved);
        if (found == null) {
            found = modes(() -> solved == limit
                    ? DenseModes.solve(pencil(), progress)
                    : SparseModes.solve(pencil(), count, progress));
            modes.put(solved, found);
        }
        return found.first(count);
    }

    /** The modes that a given solver finds for {@link #pencil()}. */
    public Modes modes(Supplier<ModalBasis> solver) {
        try {
            Modes found = new Modes(this, solver.get());
            if (found.count() > 0 && found.eigenvalues()[0] < 0) {
                throw unstable(found.liveliestDof(0));
            }
            return found;
        } catch (SingularException e) {
            throw explain(e, "has neither mass nor stiffness against it");
        }
    }

    /** Restates a failed factorisation of the stiffness in the model's names. */
    public ModelException explain(SingularException singular, String how) {
        Dof dof = coordinate(singular.coordinate());
        return singular.negative()
                ? unstable(dof)
                : dof.place()
                        .error(
                                Code.MECHANISM,
                                "The structure is a mechanism: " + dof.label() + " is free, in a motion that " + how
                                        + ". Add a support, a spring or a member that holds it.");
    }

    private static ModelException unstable(Dof dof) {
        return dof.place()
                .error(
                        Code.UNSTABLE,
                        "The structure is unstable: its stiffness is negative (not positive definite) "
                                + "in a motion of " + dof.label() + ". Check the signs in its matrices.");
    }

    /** The sum of the model's {@code damping} declarations. */
    public Damping damping(Progress progress) {
        Damping sum = Damping.NONE;
        for (Damping.Rule rule : dampings) {
            sum = sum.plus(rule.resolve(mode -> {
                Modes found = lowestModes(mode + 1, progress);
                return mode < found.count() ? found.omega(mode) : Double.NaN;
            }));
        }
        return sum;
    }

    /** Tᵀ·M·r: the inertia forces on the coordinates, reversed, for a unit acceleration of the base. */
    public double[] baseInertia(Direction direction) {
        return frame.constraints().reduce(frame.matrix(2).times(frame.influence(direction)));
    }

    /** All mass in a direction, that on supports included. For a rotation it is the inertia about the origin. */
    public double totalMass(Direction direction) {
        return Vectors.dot(frame.influence(direction), frame.matrix(2).times(frame.influence(direction)));
    }

    /**
     * The sum of the effective masses of all modes, bᵀ·M⁻¹·b for b = {@link #baseInertia}, by direction of the space.
     */
    public double[] freeMasses() {
        int[] massive = pencil().massive();
        SparseMatrix mass = mass().select(massive, massive);
        Matrix inertia = Matrix.ofColumns(
                        size(),
                        space().directions().stream().map(this::baseInertia).toList())
                .selectRows(massive);
        double[] diagonal = mass.diagonal();
        // The slight addition lets M be singular. What it takes off the sum is far below any digit shown.
        Matrix motion = mass.isDiagonal()
                ? Matrix.of(massive.length, inertia.columns(), (i, d) -> inertia.get(i, d) / diagonal[i])
                : Ldl.positive(mass.plus(1e-11, SparseMatrix.diagonal(diagonal)))
                        .solve(inertia);
        return inertia.transposeTimes(motion).diagonal();
    }

    /** Reads a load, noting the faults in its statements. */
    public Loading load(Instance<LoadCase> load, BiFunction<Symbol, Place, Signal> signals) {
        return new LoadReader(frame, signals).read(load);
    }

    /** A constant acceleration of the base by one unit of SI. Messages about it go to the given place. */
    public Loading baseAcceleration(Direction direction, Place place) {
        return new Loading(
                place,
                Map.of(
                        new Loading.Timing(Signal.CONSTANT, 2),
                        SparseVector.of(frame.layout().baseChannel(direction), 1)),
                List.of(),
                false,
                Set.of());
    }

    /** The springs and dashpots that are not linear. The matrices hold them as they are at rest. */
    public List<NonlinearDevice> devices() {
        return new Devices(frame).list(preload);
    }

    public boolean isLinear() {
        return frame.nonlinear().isEmpty();
    }

    public List<Excitation> excitations(Loading loading) {
        return new Loads(frame).excitations(loading);
    }

    /** The displacements (order 0) or the velocities (1) of the coordinates at time zero. */
    public double[] initialState(Loading loading, int order) {
        return new Loads(frame).initial(loading, order);
    }

    /** @param includePreload whether each response is to carry its value under the preload as an offset */
    public Responses responses(boolean includePreload) {
        return new Responses(
                frame,
                row -> includePreload ? preload.map(state -> state.valueOf(row)).orElse(0.0) : 0);
    }

    /**
     * K⁻¹·forces, a column each.
     *
     * @throws ModelException if the structure is a mechanism
     */
    public synchronized Matrix deflections(Matrix forces, Progress progress) {
        try {
            for (int i : Vectors.indices(size(), stiffness()::isEmptyRow)) {
                if (Vectors.maxAbs(forces.row(i)) > 1e-12 * Vectors.maxAbs(forces.data())) {
                    throw new SingularException(i, false);
                }
            }
            Condensation solver = statics;
            if (solver == null) {
                solver = new Condensation(stiffness(), pencil().nodeOf(), new int[0], progress);
                statics = solver;
            }
            return solver.heldDeflection(forces);
        } catch (SingularException e) {
            throw explain(e, "nothing resists");
        }
    }

    /** The force that a constant load puts on each coordinate. */
    public double[] staticForce(Loading loading) {
        Loads loads = new Loads(frame);
        return loads.force(loads.staticPattern(loading), 0);
    }

    /** The state of rest under a constant load. */
    public Equilibrium equilibrium(Loading loading, Progress progress) {
        double[] force = staticForce(loading);
        return new Equilibrium(
                frame,
                new Loads(frame).staticPattern(loading),
                Vectors.maxAbs(force) == 0
                        ? force
                        : deflections(Matrix.ofColumn(force), progress).data());
    }

    /** The stiffness that the axial forces of a state take away: G in K − G. */
    public SparseMatrix stability(Equilibrium state) {
        return frame.constraints()
                .reduce(frame.geometricStiffness(state.stresses()))
                .scaled(-1);
    }

    /** The stiffness that the preload has taken away; without one, the sum of the declared stability matrices. */
    public SparseMatrix stability() {
        return preload.map(this::stability).orElseGet(() -> frame.constraints().reduce(frame.declaredStability()));
    }

    /**
     * This system about its equilibrium under a load.
     *
     * @throws ModelException if the load buckles it
     */
    public MechanicalSystem preloaded(Loading loading, Progress progress) {
        Equilibrium state =
                frame.nonlinear().stream().noneMatch(device -> device.law().isPresent())
                        ? equilibrium(loading, progress.part(0, 0.5))
                        : new Devices(frame)
                                .settle(
                                        loading,
                                        other -> new MechanicalSystem(other, dampings, Optional.empty()),
                                        progress.part(0, 0.5));
        Stresses stresses = state.stresses();
        MechanicalSystem loaded =
                new MechanicalSystem(stresses.frame().stressed(stresses), dampings, Optional.of(state));
        // A trace of extra stiffness keeps rigid-body motion from counting as buckling.
        double[] diagonal = stresses.frame().reduced(0).diagonal();
        SparseMatrix probe = loaded.stiffness()
                .plus(
                        1,
                        SparseMatrix.diagonal(
                                Vectors.of(size(), i -> 1e-14 * Math.abs(diagonal[i]) + Double.MIN_NORMAL)));
        if (Ldl.countNegative(probe, new Elimination(probe, pencil().nodeOf()), progress.part(0.5, 1)) > 0) {
            throw loading.place()
                    .error(
                            Code.UNSTABLE,
                            "The preload " + loading.place().quote() + " buckles the structure, "
                                    + "which leaves it no stiffness. Lower the preload: a 'buckling' analysis gives the factor that it can bear.");
        }
        return loaded;
    }

    /**
     * The same system in coordinates that include the given degrees of freedom.
     *
     * @param keep references such as {@code A.ux}
     * @return the system, and the coordinate of each in it
     */
    public Map.Entry<MechanicalSystem, int[]> keeping(Argument keep) {
        int[] dofs = kinematics().dofs(keep);
        Frame changed = frame.withMasters(dofs);
        int[] coordinates = new int[dofs.length];
        Set<Integer> seen = new HashSet<>();
        for (int k = 0; k < dofs.length; k++) {
            coordinates[k] = changed.constraints().coordinateOf(dofs[k]);
            if (coordinates[k] < 0 || !seen.add(dofs[k])) {
                throw keep.error(
                        Code.STRUCTURE,
                        frame.structure().dof(dofs[k]).label() + " cannot be kept: it is held, "
                                + "touched by nothing, named twice, or tied rigidly to the others. Leave it out.");
            }
        }
        return Map.entry(new MechanicalSystem(changed, dampings, preload), coordinates);
    }

    /** Warns where beams are divided too coarsely to vibrate rightly at the given circular frequencies. */
    public void checkMeshForVibration(double[] omegas, Problems problems) {
        MeshCheck.run(
                frame.structure(), omegas.length, (member, mode) -> member.divisionsToVibrate(omegas[mode]), problems);
    }

    /** Warns where beams are divided too coarsely to buckle rightly at the given multiples of a state. */
    public void checkMeshForBuckling(Equilibrium state, double[] factors, Problems problems) {
        Stresses stresses = state.stresses();
        MeshCheck.run(
                frame.structure(),
                factors.length,
                (member, mode) -> member.divisionsToBuckle(stresses, factors[mode]),
                problems);
    }
}
