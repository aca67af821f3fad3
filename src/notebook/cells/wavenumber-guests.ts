/** The curves of the wavenumber cell that come from no scheme in the catalogue. It is loaded only when one is on. */
import { measuredSymbol } from "../../analysis/measured-symbol.ts";
import { twoPointSymbol } from "../../analysis/two-point.ts";
import { cleanSymbol } from "../../analysis/wavenumber.ts";
import { formatNumber } from "../../figures/notation.ts";
import { labelAmong } from "../../problems/race.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { nonlinearChoices, type NonlinearId } from "../../schemes/nonlinear/choices.ts";
import { nonlinearScheme } from "../../schemes/nonlinear/flux-scheme.ts";
import type { SymbolFunction } from "../../schemes/symbol.ts";
import { orderOf } from "../../schemes/taylor.ts";
import type { Subject } from "./wavenumber-figures.ts";
import type { GuestId } from "./wavenumber-presets.ts";

const measured = new Map<NonlinearId, Subject>();

function measuredSubject(key: NonlinearId): Subject {
  const known = measured.get(key);
  if (known) return known;
  const scheme = nonlinearScheme(key);
  const label = `${labelAmong(nonlinearChoices, key)} (measured)`;
  const subject = { key, label, order: orderOf(scheme.base, 1), symbol: measuredSymbol(scheme) };
  measured.set(key, subject);
  return subject;
}

const SECOND_ORDER = { cnt: "(f[1] - f[-1])/(2h)", upw: "(3 f[0] - 4 f[-1] + f[-2])/(2h)" };

/** Fu and Ma's eq. 2.11 with σ frozen, which makes it a linear scheme. */
function frozenSubject(key: "cnt" | "upw", sigma: number): Subject {
  const size = Math.abs(sigma).toFixed(12);
  const steering = `${sigma < 0 ? "+" : "-"} ${size} (f[2] - 2 f[1] + 2 f[-1] - f[-2])/(2h)`;
  const damping = `${size} (f[2] - 4 f[1] + 6 f[0] - 4 f[-1] + f[-2])/(2h)`;
  const scheme = resolveScheme(key, { [key]: `f'[0] = ${SECOND_ORDER[key]} ${steering} + ${damping}` });
  const label = `${key.toUpperCase()} (σ = ${formatNumber(sigma, 3)})`;
  return { key, label, order: orderOf(scheme, 1), symbol: cleanSymbol(scheme, { derivative: 1 }) };
}

function subjectOf(key: GuestId, sigma: number): Subject {
  if (key === "twoPoint") return { key, label: "Two-point compact", order: 4, symbol: twoPointSymbol };
  return key === "cnt" || key === "upw" ? frozenSubject(key, sigma) : measuredSubject(key);
}

function mirrorOf(symbol: SymbolFunction): SymbolFunction {
  return (kh) => {
    const { re, im, dRe, dIm } = symbol(kh);
    return { re: 0 - re, im, dRe: 0 - dRe, dIm };
  };
}

export function guestOf(key: GuestId, { sigma, mirrored }: { sigma: number; mirrored: boolean }): Subject {
  const subject = subjectOf(key, sigma);
  return mirrored ? { ...subject, symbol: mirrorOf(subject.symbol) } : subject;
}
