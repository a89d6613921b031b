package org.duhamel.mechanics;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.duhamel.mechanics.internal.Frame;
import org.duhamel.mechanics.internal.IdleLinks;
import org.duhamel.mechanics.internal.LostMoments;
import org.duhamel.mechanics.internal.StructureReader;
import org.duhamel.mechanics.internal.UnjoinedNodes;
import org.duhamel.model.core.LoadDeclaration;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.eval.Instance;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.value.Symbol;
import org.duhamel.model.value.UnitSystem;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SingularException;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.eigen.ModalBasis;
import org.duhamel.numerics.eigen.Pencil;
import org.duhamel.numerics.sparse.Elimination;
import org.duhamel.numerics.sparse.Ldl;

/**
 * A structure in SI, as M·ẍ + C·ẋ + K·x = p. Its coordinates x are the degrees of freedom that are free and
 * independent. It never changes, and remembers the costly things that it has been asked for.
 */
public final class MechanicalSystem {

    private final Frame frame;
    private final List<Damping.Rule> dampings;
    private final Optional<Equilibrium> preload;
    private final Solutions solutions;
    private final Optional<Usage> usage;
    /** The frame from which responses are read. */
    private final Frame responding;

    private MechanicalSystem(Frame frame, List<Damping.Rule> dampings, Optional<Equilibrium> preload) {
        this.frame = frame;
        this.dampings = dampings;
        this.preload = preload;
        solutions = new Solutions(this);
        usage = Optional.empty();
        responding = frame;
    }

    private MechanicalSystem(MechanicalSystem same, Optional<Usage> usage, Frame responding) {
        frame = same.frame;
        dampings = same.dampings;
        preload = same.preload;
        solutions = same.solutions;
        this.usage = usage;
        this.responding = responding;
    }

    /**
     * The system of a model, unless its structure has faults, which are then added to the model's problems.
     *
     * @param divisions by name, those that beams get in place of their own
     */
    public static Optional<MechanicalSystem> of(
            Expansion expansion,
            List<Damping.Rule> dampings,
            Function<Argument, Law.Rule> laws,
            Map<String, Integer> divisions) {
        Optional<Frame> frame = StructureReader.read(expansion, laws, divisions).map(Frame::assemble);
        if (frame.isPresent() && divisions.isEmpty()) {
            UnjoinedNodes.warn(frame.get().structure());
            IdleLinks.warn(frame.get());
            LostMoments.warn(frame.get());
        }
        return frame.map(assembled -> new MechanicalSystem(assembled, dampings, Optional.empty()));
    }

    /** The same system, which notes what it is asked for. */
    public MechanicalSystem watchedBy(Usage watcher) {
        return new MechanicalSystem(this, Optional.of(watcher), responding);
    }

    /** The same system for checking a text as it is typed. Its responses are not to be evaluated. */
    public MechanicalSystem forChecking() {
        return new MechanicalSystem(this, usage, frame.unsolved());
    }

    private <T> T noted(T found, BiFunction<Usage, T, T> note) {
        return usage.isPresent() ? note.apply(usage.get(), found) : found;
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
    public Modes lowestModes(int count, Progress progress) {
        return noted(solutions.lowestModes(count, progress), Usage::note);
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
                Modes found = solutions.lowestModes(mode + 1, progress);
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
        return freeMassMatrix().diagonal();
    }

    /** The same for each pair of directions, which includes the first moments of the free mass about the origin. */
    public Matrix freeMassMatrix() {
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
        return inertia.transposeTimes(motion);
    }

    /** Reads a load, noting the faults in its statements. */
    public Loading load(Instance<LoadDeclaration> load, BiFunction<Symbol, Place, Signal> signals) {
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

    /**
     * The excitations of the vibration alone: the coordinates are measured from the static deflection with which the
     * structure follows its supports. A few modes can carry that vibration, but not the kink beside a moving support.
     *
     * @param modes those that give the deflection where the structure can also move freely
     */
    public List<Excitation> relativeExcitations(Loading loading, Modes modes) {
        return new Loads(frame)
                .excitations(
                        loading,
                        Optional.of(drag -> modes.rigidBodyCount() == 0
                                ? deflections(Matrix.ofColumn(drag), Progress.NONE)
                                        .data()
                                : modes.first(modes.rigidBodyCount())
                                        .residualDeflection(Matrix.ofColumn(drag))
                                        .data()));
    }

    /** The displacements (order 0) or the velocities (1) of the coordinates at time zero. */
    public double[] initialState(Loading loading, int order) {
        return new Loads(frame).initial(loading, order);
    }

    /** @param includePreload whether each response is to carry its value under the preload as an offset */
    public Responses responses(boolean includePreload) {
        return new Responses(
                responding,
                row -> includePreload ? preload.map(state -> state.valueOf(row)).orElse(0.0) : 0);
    }

    /**
     * K⁻¹·forces, a column each.
     *
     * @throws ModelException if the structure is a mechanism
     */
    public Matrix deflections(Matrix forces, Progress progress) {
        return solutions.deflections(forces, progress);
    }

    /**
     * Factors a positive definite matrix over the coordinates, such as K + 4·M/h², and returns the function from a
     * force to its solution.
     *
     * @throws ModelException if it is singular, naming a degree of freedom that moves freely
     */
    public UnaryOperator<double[]> solver(SparseMatrix matrix) {
        try {
            return Ldl.positive(matrix, new Elimination(matrix, pencil().nodeOf()), Progress.NONE)::solve;
        } catch (SingularException e) {
            throw explain(e, "has neither mass nor stiffness against it");
        }
    }

    /** The displacement of every degree of freedom, from those of the coordinates. Supports stay at zero. */
    public double[] displacements(double[] coordinates) {
        return kinematics().expand(coordinates);
    }

    /** The force that a constant load puts on each coordinate. */
    public double[] staticForce(Loading loading) {
        return noted(new Loads(frame).staticForce(loading), Usage::note);
    }

    /** The state of rest under a constant load. */
    public Equilibrium equilibrium(Loading loading, Progress progress) {
        double[] force = new Loads(frame).staticForce(loading);
        double[] coordinates = Vectors.maxAbs(force) == 0
                ? force
                : deflections(Matrix.ofColumn(force), progress).data();
        return noted(new Equilibrium(frame, loading, SparseVector.ZERO, coordinates), Usage::note);
    }

    /** The stiffness that the axial forces of a state take away: G in K − G. */
    public SparseMatrix stability(Equilibrium state) {
        usage.ifPresent(Usage::noteStability);
        return softening(state);
    }

    private SparseMatrix softening(Equilibrium state) {
        return frame.constraints()
                .reduce(frame.geometricStiffness(state.stresses()))
                .scaled(-1);
    }

    /** The stiffness that the preload has taken away; without one, the sum of the declared stability matrices. */
    public SparseMatrix stability() {
        return preload.map(this::softening).orElseGet(() -> frame.constraints().reduce(frame.declaredStability()));
    }

    /**
     * This system about its equilibrium of the second order under a load.
     *
     * @throws ModelException if the load buckles it
     */
    public MechanicalSystem preloaded(Loading loading, Progress progress) {
        Equilibrium state = new Preloading(
                        frame, loading, other -> new MechanicalSystem(other, dampings, Optional.empty()))
                .solve(progress);
        return new MechanicalSystem(state.frame(), dampings, Optional.of(state));
    }

    /** The state of rest under the preload, if there is one. */
    public Optional<Equilibrium> preload() {
        return preload;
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

    public Mesh mesh() {
        return new Mesh(frame);
    }

    public Balance balance() {
        return new Balance(frame);
    }

    public Validity validity() {
        return new Validity(this, frame, preload);
    }

    /** The sizes of a system at rest, to which its motions can be added. */
    public Magnitudes magnitudes() {
        return new Magnitudes(frame);
    }

    public LoadTraits traits(Loading loading) {
        return new LoadTraits(frame, loading);
    }
}
