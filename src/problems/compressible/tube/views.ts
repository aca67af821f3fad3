/** The plots and the table of a one-dimensional case. */
import type { Range } from "../../../figures/figure.ts";
import type { Curve, ProfileView, View } from "../../../figures/film.ts";
import { extent, union } from "../../../figures/range.ts";
import { thresholdLines } from "../methods/fernandez/watch.ts";
import type { LineCase, Profile } from "./line-case.ts";

const FIELDS: Readonly<Record<keyof Profile, string>> = {
  density: "$ρ$",
  velocity: "$u$",
  pressure: "$p$",
  temperature: "$T$",
  species: "$Y$",
};

/** What a method adds to the equations: the title of each one's tab, and the label of its axis. */
const ARTIFICIAL: Readonly<Record<string, readonly [string, string]>> = {
  sensor: ["Sensor", "sensor"],
  artificialBulk: ["$β^*$", "bulk viscosity"],
  artificialShear: ["$μ^*$", "shear viscosity"],
  artificialConductivity: ["$κ^*$", "conductivity"],
  artificialMass: ["$χ^*$", "mass diffusivity"],
  artificialSpecies: ["$D^*$", "species diffusivity"],
};

export const exactName = (name: string): string => `${name}Exact`;

/** Room for the usual overshoots. A uniform field has no range, so that its errors fill the plot. */
function padded([least, greatest]: Range): Range | undefined {
  const margin = 0.12 * (greatest - least);
  return margin > 1e-9 * Math.abs(greatest) ? [least - margin, greatest + margin] : undefined;
}

const inWords = (name: string): string =>
  name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** `foreseen` are exact profiles that span the run's values. `artificial` names the fields of the method to show. */
export function lineViews(
  line: LineCase,
  foreseen: readonly Profile[],
  artificial: readonly string[],
): View[] {
  const { exactLabel = "Exact" } = line;
  const profile = (id: string, title: string, y: ProfileView["y"], curves: Curve[]): ProfileView => ({
    kind: "profile",
    id,
    title,
    coordinate: "x",
    x: { label: "$x$", range: line.domain },
    y,
    curves,
  });
  const solution = (Object.keys(foreseen[0]) as (keyof Profile)[]).map((name) => {
    const range = padded(union(foreseen.map((fields) => extent(fields[name] ?? fields.density))));
    return profile(name, FIELDS[name], { label: FIELDS[name], range }, [
      { name: exactName(name), coordinate: exactName("x"), label: exactLabel, style: "exact" },
      { name },
    ]);
  });
  const own = artificial.filter((name) => !Object.hasOwn(ARTIFICIAL, name));
  const added = Object.entries(ARTIFICIAL)
    .filter(([name]) => artificial.includes(name))
    .map(([name, [title, label]]) => ({
      ...profile(name, title, { label }, [{ name }]),
      forgetsStart: true,
    }));
  if (own.length > 0) {
    const curves = own.map((name) => ({ name, label: inWords(name) }));
    const overlays = thresholdLines(own, line.domain);
    added.push({
      ...profile("sensors", "All sensors", { label: "sensor" }, curves),
      overlays,
      forgetsStart: true,
    });
  }
  const exactEntropy: Curve = { name: "exactEntropyChange", label: exactLabel, style: "exact" };
  return [
    ...solution,
    profile("error", "Error", { label: "error of $ρ$" }, [{ name: "error" }]),
    ...added,
    {
      kind: "history",
      id: "entropy",
      title: "Entropy",
      y: { label: "entropy made" },
      curves: [...(line.entropyChange ? [exactEntropy] : []), { name: "entropyChange" }],
    },
    {
      kind: "readout",
      id: "measures",
      title: "Measures",
      wide: true,
      digits: 3,
      counts: ["stages", "milliseconds"],
      columns: ["$L_1(ρ)$", ...Object.values(line.columns), "Stages", "Time, ms"],
      rows: [{ scalars: ["l1Density", ...Object.keys(line.columns), "stages", "milliseconds"] }],
    },
  ];
}
