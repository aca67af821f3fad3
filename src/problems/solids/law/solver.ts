import { formatNumber } from "../../../figures/notation.ts";
import { uniformLine } from "../../line.ts";
import type { Setup } from "../../problem.ts";
import { type Simulation, solved } from "../../simulation.ts";
import { isFluid, type Material, pairOf } from "../model/material.ts";
import { determinant, diagonal, elasticity, returned } from "../model/tensor.ts";
import type { Params } from "./problem.ts";

function respond(material: Material, compression: number): Record<string, number> {
  const { density, shearModulus, yieldStress } = material;
  const trial = diagonal(compression, 1, 1);
  const inside = returned(trial, isFluid(material) ? 0 : yieldStress / shearModulus);
  return {
    elasticEnergy: (shearModulus / density) * Number(elasticity(trial).energy),
    trialDeviator: shearModulus * Number(elasticity(trial).stress.xx),
    deviator: shearModulus * Number(elasticity(inside).stress.xx),
    axial: Number(inside.xx),
    lateral: Number(inside.yy),
    determinant: Number(determinant(inside)),
  };
}

export function start({ params: { material: given, compression, nodes } }: Setup<Params>): Simulation {
  const [material] = pairOf([given, given], 0, ["given"]).materials;
  const { x } = uniformLine([Math.min(compression, 0.99), Math.max(compression, 1.01)], nodes, false);
  const responses = Array.from(x, (eta) => respond(material, eta));
  const [trialDeviator, deviator] = ["trialDeviator", "deviator"].map((name) =>
    Float64Array.from(responses, (response) => response[name]),
  );
  const values = respond(material, compression);
  const curves = [
    { name: "trialDeviator", label: "Elastic" },
    { name: "deviator", label: "Returned" },
  ];
  const axes = { coordinate: "x", x: { label: "$g_{11}$" }, y: { label: "$s_{11}$" } };
  return solved({ x }, [{ kind: "profile", id: "deviator", title: "Deviator", ...axes, curves }], {
    values,
    data: { x: x.slice(), trialDeviator, deviator },
    summary:
      `The return takes $s_{11}$ from ${formatNumber(values.trialDeviator)} to ${formatNumber(values.deviator)}, ` +
      `and leaves $g_{11}$ = ${formatNumber(values.axial)} and $g_{22}$ = ${formatNumber(values.lateral)}.`,
  });
}
