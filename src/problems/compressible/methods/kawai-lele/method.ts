/** Kawai and Lele's localized artificial diffusivity, eqs. 17-21, and Cook's before it, eqs. 11-14. */
import type { ValuesOf } from "../../../../input/options.ts";
import { pointwise } from "../../../../numerics/pointwise/loop.ts";
import {
  abs,
  add,
  div,
  dot,
  max,
  mul,
  norm,
  power,
  sqrt,
  sub,
  type Term,
} from "../../../../numerics/pointwise/terms.ts";
import { resolveScheme } from "../../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../../time/catalogue.ts";
import type { Gas } from "../../solver/gas.ts";
import { strainRate } from "../../solver/kinematics.ts";
import { laplacian } from "../../solver/laplacian.ts";
import { meanSpacing } from "../../solver/mean-spacing.ts";
import type { Coefficients, Method } from "../../solver/parts.ts";
import { fourthDerivatives, gaussianFilter } from "../../solver/stencils.ts";
import type { kawaiLeleConstants } from "./entry.ts";

type Constants = ValuesOf<typeof kawaiLeleConstants>;

/** W_q(f): the size of the fourth derivative times a length to the power q. It holds until the next is asked for. */
type Roughness = (field: Float64Array, exponent: number) => Term;

const FOURTH_DERIVATIVES = { "ladg-c6": "c6", "ladg-c4": "c4", "ladg-e4": "e4" } as const;

/** |Σ_l |∇ξ_l|⁴ Δ_l^q ∂⁴f/∂ξ_l⁴| */
function alongGridLines(gas: Gas, variant: keyof typeof FOURTH_DERIVATIVES): Roughness {
  const { normals, spacings } = gas.mesh;
  const operators = fourthDerivatives(gas, FOURTH_DERIVATIVES[variant]);
  const derivatives = gas.scratch(gas.dimensions);
  return (field, exponent) => {
    operators.forEach((operator, axis) => gas.onStage(() => operator.apply(field, derivatives[axis])));
    const weights = normals.map((normal, axis) =>
      gas.fixed(mul(power(dot(normal, normal), 2), power(spacings[axis], exponent))),
    );
    return abs(dot(weights, derivatives));
  };
}

/** Δ^q |∇²∇²f| */
function byDoubleLaplacian(gas: Gas, spacing: Term): Roughness {
  const [once, twice] = gas.fields(2);
  return (field, exponent) => {
    gas.onStage(laplacian(gas, field, once));
    gas.onStage(laplacian(gas, once, twice));
    return mul(power(spacing, exponent), abs(twice));
  };
}

/** Δ_Y, eq. 21: the spacing across an interface. */
function spacingAcross(gas: Gas, fraction: Float64Array): Term {
  const slopes = gas.slopesOf(fraction);
  return div(dot(slopes.map(abs), gas.mesh.spacings), sqrt(add(dot(slopes, slopes), 1e-16)));
}

function diffusivity(
  gas: Gas,
  { variant, shear, bulk, conductivity, species, bounds }: Constants,
): Coefficients {
  const { density, soundSpeed } = gas;
  const spacing = variant === "lad-c6" ? meanSpacing(gas) : 0;
  const roughness = variant === "lad-c6" ? byDoubleLaplacian(gas, spacing) : alongGridLines(gas, variant);
  const gaussian = gaussianFilter(gas);
  const smoothed = (term: Term): Term => {
    if (term === 0) return 0;
    const field = gas.field();
    gas.onStage(pointwise([field, term]));
    gas.onStage(() => gaussian(field));
    return field;
  };
  const viscosity =
    shear + bulk === 0 ? 0 : smoothed(mul(density, roughness(gas.derive(norm(strainRate(gas).flat())), 6)));
  gas.shown.sensor = viscosity;
  return {
    shear: mul(shear, viscosity),
    bulk: mul(bulk, viscosity),
    conductivity:
      conductivity &&
      smoothed(div(mul(conductivity, density, soundSpeed, roughness(gas.energy, 5)), gas.temperature)),
    species: gas.scalars.map((fraction, k) => {
      if (gas.case.scalars?.[k].bare) return 0;
      const excess = max(0, sub(fraction, 1), mul(-1, fraction));
      const across = variant === "lad-c6" ? spacing : spacingAcross(gas, fraction);
      return smoothed(
        mul(soundSpeed, add(mul(species, roughness(fraction, 5)), mul(bounds, excess, across))),
      );
    }),
  };
}

export function build(constants: Constants): Method {
  return {
    scheme: resolveScheme("lele6"),
    integrator: resolveIntegrator("rk4"),
    diffusivity: (gas) => diffusivity(gas, constants),
    viscous: constants.viscous,
    filter: constants.filter,
    // The filter undershoots a sharp jump by as much in a short step as in a long one, so a lower CFL number is no cure.
    remedy: "Try the method weno5, or a smoother start.",
  };
}
