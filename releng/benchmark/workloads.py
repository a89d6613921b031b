"""What is timed. Each workload writes a model with an analysis `Timed`, and solves the same problem with SciPy."""
import pathlib
import time
from dataclasses import dataclass

import numpy
import scipy.io
import scipy.linalg
import scipy.signal
import scipy.sparse.linalg

from checkout import ROOT
from lattice import Lattice

RECORDS = ROOT.parent / "shared/data/records"
GRAVITY = 9.80665
QUAKE = """signal Ground: record { file = "ground.txt", unit = 1 m/s^2, step = 0.02 s }
load Quake { base ux.acceleration = scale * Ground }
let scale = 1
"""


def artificial(samples: int, step: float, seed: int = 1) -> numpy.ndarray:
    """Noise from 0.3 to 8 Hz that swells and fades, with a peak of 0.3 g."""
    band = scipy.signal.butter(2, [0.3, 8], "bandpass", fs=1 / step, output="sos")
    age = numpy.linspace(0, 8, samples)
    motion = scipy.signal.sosfilt(band, numpy.random.default_rng(seed).normal(size=samples)) * age * numpy.exp(-age)
    return 0.3 * GRAVITY * motion / abs(motion).max()


def ground(samples: int) -> numpy.ndarray:
    """El Centro where it lies beside the checkout, repeated as often as it takes."""
    file = RECORDS / "elcentro_chopra.csv"
    once = GRAVITY * numpy.loadtxt(file, delimiter=",", skiprows=1)[:, 1] if file.exists() else artificial(1560, 0.02)
    return numpy.resize(once, samples)


def superlu(matrix):
    """SuperLU's quickest settings for a positive definite matrix."""
    return scipy.sparse.linalg.splu(matrix, "MMD_AT_PLUS_A", 0, options=dict(SymmetricMode=True)).solve


def timed(work) -> tuple[float, numpy.ndarray]:
    start = time.perf_counter()
    answer = work()
    return time.perf_counter() - start, numpy.ravel(answer)


@dataclass(frozen=True)
class Spectra:
    records: int = 100
    samples: int = 16_396
    periods: int = 300
    keys: str = "quantities = [psa], peaks = samples"
    table, column, tolerance = "spectrum", "psa", 1e-7
    step, dampings = 0.005, (0.02, 0.05, 0.1)

    def motions(self):
        file = RECORDS / "RSN8883_14383980_13849360.AT2"
        real = numpy.array(file.read_text().split("\n", 4)[4].split(), float) if file.exists() else None
        for k in range(self.records):
            motion = artificial(16_396, self.step, k) / GRAVITY if real is None else real * (k + 1) / self.records
            motion = numpy.resize(motion[4000 if self.samples < 4000 else 0 :], self.samples)
            yield numpy.round(numpy.r_[0, motion[1:-1], 0], 9)

    def model(self, folder: pathlib.Path) -> str:
        for k, motion in enumerate(self.motions()):
            rows = ("".join(f"{value:17.9E}" for value in motion[at : at + 5]) for at in range(0, motion.size, 5))
            head = f"PEER\nBenchmark\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= {motion.size}, DT= {self.step} SEC\n"
            (folder / f"{k:04}.AT2").write_text(head + "\n".join(rows) + "\n")
        return f"""model Spectra: line
signal Suite: record {{ file = "*.AT2" }}
analysis Timed: spectrum {{
  signal = Suite, periods = geomspace(0.1 s, 10 s, {self.periods}), damping = {list(self.dampings)}, unit = g
  {self.keys}
}}
"""

    def baseline(self):
        """Only the filtering of the records is timed. The free vibration after them is added for the comparison."""
        omegas = 2 * numpy.pi / numpy.geomspace(0.1, 10, self.periods)
        filters = [
            scipy.signal.cont2discrete(([omega**2], [1, 2 * zeta * omega, omega**2]), self.step, "foh")[:2]
            for zeta in self.dampings
            for omega in omegas
        ]
        motions = list(self.motions())

        def peaks(records):
            return [[abs(scipy.signal.lfilter(top[0], bottom, a)).max() for top, bottom in filters] for a in records]

        return timed(lambda: peaks(motions))[0], numpy.ravel(peaks(numpy.pad(a, (0, 2100)) for a in motions[:3]))


@dataclass(frozen=True)
class Modes:
    frame: Lattice
    table, column, tolerance = "modes", "eigenvalue", 1e-8

    def model(self, _: pathlib.Path) -> str:
        return self.frame.text() + "analysis Timed: modal { count = 50 }\n"

    def baseline(self):
        stiffness, mass = self.frame.matrices()

        def lowest():
            inverse = scipy.sparse.linalg.LinearOperator(mass.shape, superlu(stiffness), dtype=float)
            return numpy.sort(scipy.sparse.linalg.eigsh(stiffness, 50, mass, 0, OPinv=inverse, tol=1e-10)[0])

        return timed(lowest)


@dataclass(frozen=True)
class History:
    frame: Lattice
    samples: int = 1560
    table, column, tolerance = "peaks", "peak", 1e-7

    def model(self, folder: pathlib.Path) -> str:
        numpy.savetxt(folder / "ground.txt", ground(self.samples))
        return f"""{self.frame.text()}{QUAKE}damping Inherent: rayleigh {{ alpha = 0.15, beta = 0.008 }}
analysis Timed: transient {{ load = Quake, method = newmark, step = 0.02 s }}
"""

    def baseline(self):
        """Average acceleration is the trapezoidal rule, which takes one product and one solve for each step."""
        stiffness, mass = self.frame.matrices()
        base, masses, rate = ground(self.samples), mass.diagonal(), 2 / 0.02
        inertia = masses * (numpy.arange(masses.size) % 6 == 0)

        def peak():
            solve, rows = superlu((1 + 0.008 * rate) * stiffness + rate * (rate + 0.15) * mass), stiffness.tocsr()
            u, v, roof = 0 * masses, 0 * masses, []
            for both in base[1:] + base[:-1]:
                travel = solve(2 * (rate * masses * v - rows @ u) - both * inertia)
                u, v = u + travel, rate * travel - v
                roof.append(abs(u[-6]))
            return max(roof)

        return timed(peak)


@dataclass(frozen=True)
class Dense:
    order: int = 2000
    table, column, tolerance = "modes", "eigenvalue", 1e-9

    def matrices(self):
        lags = numpy.arange(self.order)
        return scipy.linalg.toeplitz(0.9**lags) + numpy.diag(lags + 1.0), scipy.linalg.toeplitz(0.5**lags)

    def model(self, folder: pathlib.Path) -> str:
        for name, matrix in zip(("K.mtx", "M.mtx"), self.matrices()):
            scipy.io.mmwrite(folder / name, matrix, symmetry="symmetric")
        return """model Dense: line
matrices q { stiffness = read("K.mtx"), mass = read("M.mtx") }
analysis Timed: modal { count = all }
"""

    def baseline(self):
        stiffness, mass = self.matrices()
        return timed(lambda: scipy.linalg.eigh(stiffness, mass, driver="gvd")[0])


@dataclass(frozen=True)
class Incremental:
    cases: int = 200
    table, column, tolerance = "sweep", "Response.peaks[roof].peak", 1e-7

    def model(self, folder: pathlib.Path) -> str:
        numpy.savetxt(folder / "ground.txt", ground(1560))
        return f"""model Incremental: line
node F[0] {{ fix = all }}
for i = 1 to 10 {{
  node F[i] {{ mass = 200 t }}
  law Storey[i]: bilinear {{ yield = (420 - 20*i) * 8 kN, hardening = 3% }}
  spring S[i] F[i-1] -> F[i] {{ k = (420 - 20*i) * 1 MN/m, law = Storey[i] }}
}}
{QUAKE}damping Inherent: rayleigh {{ alpha = 0.3, beta = 0.002 }}
output roof = F[10].ux
analysis Response: transient {{ load = Quake, method = newmark, step = 5 ms }}
analysis Timed: sweep {{ parameter = scale, values = linspace(0.02, 4, {self.cases}), results = [{self.column}] }}
"""

    def baseline(self):
        """All cases at once, iterating on the initial stiffness. This gives the answers; its time is no yardstick."""
        springs, mass, rate = 1e6 * (400 - 20.0 * numpy.arange(10)), 2e5, 2 / 0.005
        drift = numpy.eye(10) - numpy.eye(10, k=1)
        stiffness = drift * springs @ drift.T
        linear = rate * (0.002 * stiffness + (rate + 0.3) * mass * numpy.eye(10))
        flexibility = numpy.linalg.inv(linear + stiffness)
        base = numpy.interp(numpy.arange(4 * 1559 + 1) / 4, range(1560), ground(1560))
        scales = numpy.linspace(0.02, 4, self.cases)[:, None]

        def peaks():
            u, v, force = numpy.zeros((3, self.cases, 10))
            roof = numpy.zeros(self.cases)
            for both in base[1:] + base[:-1]:
                travel = 0 * u
                for _ in range(7):
                    middle, reach = 0.03 * springs * ((u + travel) @ drift), 0.97 * 0.008 * springs
                    trial = numpy.clip(force + springs * (travel @ drift), middle - reach, middle + reach)
                    unbalanced = mass * (2 * rate * v - both * scales) - (force + trial) @ drift.T - travel @ linear
                    travel += unbalanced @ flexibility
                u, v, force = u + travel, rate * travel - v, trial
                roof = numpy.maximum(roof, abs(u[:, -1]))
            return roof

        return timed(peaks)


@dataclass(frozen=True)
class Lines:
    """A chain that is written out, with a line for each node and each spring."""

    count: int
    table = "displacements"

    def model(self, _: pathlib.Path) -> str:
        links = (f"node N{i} {{ mass = 1 t }}\nspring S{i} N{i - 1} -> N{i} {{ k = 1 MN/m }}\n" for i in range(1, self.count // 2))
        return f"model Chain: line\nnode N0 {{ fix = all }}\n{''.join(links)}load P {{ force N1.ux = 1 kN }}\nanalysis Timed: static {{ load = P }}\n"
