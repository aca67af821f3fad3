/** Lodato et al., sections 4.1 to 4.3, and Nicoud, section 4.2.3. */
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { extent } from "../../../figures/range.ts";
import type { MethodSetup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { openFace } from "../open/face.ts";
import { dilatationOf, vorticityOf } from "../plane/derived.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { EquationOfState, GasCase, Primitive } from "../solver/parts.ts";
import { molecular } from "../solver/transport.ts";
import { air, airAt, ATMOSPHERE, GAMMA, PRANDTL, SIDE, SOUND_SPEED } from "./air.ts";
import { type Outlet, outletOf } from "./conditions.ts";
import type { VortexParams } from "./problems.ts";
import type { Pair, Scene } from "./scene.ts";
import { simulateExit } from "./simulation.ts";
import { Turn } from "./turn.ts";
import { historyOf } from "./views.ts";

/** The stream function is `strength` times a sum of exp(-r²/2w²), one about each centre. */
interface Setting {
  equationOfState: EquationOfState;
  side: number;
  /** The paper's values of these options. */
  usual: { speed: number; strength: number; radius: number };
  /** w over the radius. */
  width: number;
  /** Across the stream, as shares of the side, with their images if the square is periodic. */
  centres: number[];
  /** `spin` is the sum of the squares of ψ/w, by which radial equilibrium lowers the pressure. */
  stateOf(spin: number, velocity: number[]): Primitive;
}

const withImages = (...centres: number[]): number[] =>
  centres.flatMap((centre) => [-2, -1, 0, 1, 2].map((period) => centre + period));

const LODATO: Setting = {
  equationOfState: air,
  side: SIDE,
  usual: { speed: 200, strength: 5e-3, radius: 0.1 },
  width: 1,
  centres: withImages(0),
  stateOf: (spin, velocity) =>
    airAt(ATMOSPHERE * Math.exp((-GAMMA * spin) / (2 * SOUND_SPEED ** 2)), velocity),
};

const SETTINGS: Record<VortexParams["vortex"], Setting> = {
  lodato: LODATO,
  pair: {
    ...LODATO,
    usual: { speed: 0.5, strength: 1.25e-3, radius: 0.1 },
    centres: withImages(-0.15, 0.15),
  },
  nicoud: {
    equationOfState: idealGas(GAMMA),
    side: 1,
    usual: { speed: Math.sqrt(GAMMA) / 4, strength: 5e-4, radius: 0.106 },
    width: Math.SQRT1_2,
    centres: [0],
    stateOf: (spin, velocity) => ({ density: 1, velocity, pressure: 1 - spin / 2 }),
  },
};

const sizeOf = (field: Float64Array): number => Math.max(...extent(field).map(Math.abs));
const rmsOf = (field: Float64Array): number =>
  Math.sqrt(field.reduce((sum, value) => sum + value * value, 0) / field.length);

/** Lodato's eqs. 91 and 92, and Nicoud's reflection. The first call must be at the start. */
function gauge(depression: number, turn: Turn): Scene["measure"] {
  let initial: { size: number; rms: number } | undefined;
  return ({ gas, ofReference }: Pair, _, error) => {
    const reference = ofReference(vorticityOf);
    initial ??= { size: sizeOf(reference), rms: rmsOf(reference) };
    const [least, greatest] = extent(gas.velocity[turn.axis]);
    return {
      pressureError: (depression * rmsOf(error)) / rmsOf(ofReference(({ pressure }) => pressure)),
      vorticityError: rmsOf(vorticityOf(gas).map((value, node) => value - reference[node])) / initial.rms,
      dilatation: sizeOf(dilatationOf(gas)) / initial.size,
      backflow: Math.max(0, turn.sense > 0 ? -least : greatest),
    };
  };
}

export function start(setup: MethodSetup<VortexParams>): Simulation {
  const { params } = setup;
  const { vortex, nodes, sigma, reynolds, passages } = params;
  const { equationOfState, side, usual, centres, stateOf, ...setting } = SETTINGS[vortex];
  const speed = params.speed ?? usual.speed;
  const strength = params.strength ?? usual.strength;
  const radius = side * (params.radius ?? usual.radius);
  const width = setting.width * radius;
  const far = stateOf(0, [speed, 0]);
  const sound = equationOfState.soundSpeed(far);
  const swirl = strength / (width * Math.sqrt(Math.E));
  if (speed + swirl >= sound) {
    const [stream, turning, limit] = [speed, swirl, sound].map((value) => formatNumber(value, 4));
    throw new InputError(
      `These outlets are subsonic, but the stream (${stream}) and the swirl (${turning}) together reach the speed of sound (${limit}). Lower "speed" or "strength".`,
    );
  }
  const depression = far.pressure - stateOf((strength / width) ** 2, []).pressure;
  if (depression < 1e-13 * far.pressure)
    throw new InputError(`The vortex is so weak that its pressure is lost in round-off. Raise "strength".`);

  function initial([along, across]: readonly number[]): Primitive {
    const velocity = [speed, 0];
    let spin = 0;
    for (const centre of centres) {
      const offset = across - centre * side;
      const turning = (strength / width ** 2) * Math.exp(-(along ** 2 + offset ** 2) / (2 * width ** 2));
      velocity[0] -= offset * turning;
      velocity[1] += along * turning;
      spin += (turning * width) ** 2;
    }
    return stateOf(spin, velocity);
  }

  const turn = new Turn(params.exit);
  const viscosity = reynolds === null ? 0 : (speed * radius) / reynolds;
  const mach = speed / sound;
  function caseOf(outlet: Outlet, lengths: number): GasCase {
    const relaxation = { pressure: far.pressure, sigma, length: side };
    const open = openFace({ kind: "poinsot-lele" });
    const inlet = vortex === "nicoud" ? open : openFace({ kind: "inflow", length: side });
    const flanks = vortex === "nicoud" ? open : "periodic";
    return {
      ...turn.layOut({ side, nodes, inlet, outlet: outletOf(outlet, relaxation), flanks, initial }, lengths),
      equationOfState,
      transport: viscosity > 0 ? [molecular(far.density * viscosity, { prandtl: PRANDTL })] : [],
      endTime: (passages * side) / speed,
    };
  }

  return simulateExit(setup, {
    caseWith: (outlet) => caseOf(outlet, 1),
    reference: caseOf({ condition: "lodato", beta: mach }, 2),
    beta: mach,
    // What is reflected is odd across the stream, so the cut follows the edge of a core.
    cut: [-side / 2, side / 2].flatMap((along) => turn.toMesh([along, radius])),
    speeds: { flow: speed + Math.SQRT2 * swirl, sound, diffusivity: (GAMMA / PRANDTL) * viscosity },
    judged: {
      name: "overpressure",
      title: "Pressure",
      label: "$(p - p_∞)/Δp_0$",
      errorLabel: "$(p - p_{ref})/Δp_0$",
      of: ({ pressure }) => pressure,
      level: far.pressure,
      unit: depression,
    },
    maps: ["vorticity", "dilatation"],
    measure: gauge(depression, turn),
    peaks: {
      pressureError: "peakPressureError",
      vorticityError: "peakVorticityError",
      dilatation: "reflection",
      backflow: "peakBackflow",
    },
    views: [
      historyOf(
        "vorticity-history",
        "Vorticity error",
        "RMS error over initial RMS of $ω$",
        "vorticityError",
      ),
      historyOf("dilatation-history", "Reflection", "Greatest $|∇·u|$ over initial $|ω|$", "dilatation"),
    ],
    columns: { peakError: "Pressure error", peakVorticityError: "Vorticity error", reflection: "Reflection" },
    summary: ({ peakError, reflection }) =>
      `The pressure error reached ${formatNumber(peakError, 3)} times the core's depression, and the dilatation ${formatNumber(100 * reflection, 3)}% of its vorticity.`,
  });
}
