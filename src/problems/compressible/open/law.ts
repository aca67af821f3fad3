/** A face's condition with every default filled in. */
import type { Quantity } from "./controls.ts";
import { KINDS, type FaceSpec, type Hold, type Kind, type KindEntry } from "./kinds.ts";

export interface Law {
  kind: Kind;
  role: KindEntry["role"];
  quantity: Quantity;
  hold: Hold;
  /** Whether viscous terms and sources count as transverse, as they do in Nicoud's full residual. */
  wholeResidual: boolean;
  beta: number;
  sigma: number;
  eta: number;
  rate: number;
  length: number;
  /** 1 - Ma², which scales Lodato et al.'s relaxation. It follows the flow, as an outflow's default β does. */
  subsonic: number;
}

const NON_REFLECTING: readonly Kind[] = ["thompson", "poinsot-lele", "hirsch", "giles"];

function quantityOf(kind: Kind): Quantity {
  if (kind.startsWith("mass-flux")) return "massFlux";
  return KINDS[kind].role === "outlet" && kind !== "velocity-outlet" ? "pressure" : "velocity";
}

/** `length` and `sound` are those of the domain, for the defaults. */
export function lawOf(spec: FaceSpec, length: number, sound: number): Law {
  const { kind, hold = "relaxed", sigma = 0.28, eta = 3.58 } = spec;
  const { role, settings } = KINDS[kind];
  const cancelsAll = kind === "thompson" || (role === "inlet" && hold !== "integral");
  return {
    kind,
    role,
    quantity: quantityOf(kind),
    hold,
    wholeResidual: kind === "thompson" || settings.includes("hold"),
    beta: spec.beta ?? (cancelsAll ? 0 : 1),
    sigma,
    eta,
    rate: spec.rate ?? (NON_REFLECTING.includes(kind) ? 0 : sound / (spec.length ?? length)),
    length: spec.length ?? length,
    subsonic: 1,
  };
}
