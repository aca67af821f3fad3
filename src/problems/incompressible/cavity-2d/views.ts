import type { Series } from "../../../figures/figure.ts";
import type { ProfileView, View } from "../../../figures/film.ts";
import { switchedOn } from "../../race.ts";
import { STABILITY_VIEW } from "../stability.ts";
import { BOTELLA_PEYRET, ghiaProfile } from "./benchmarks.ts";
import { EDDIES, type Eddy, type EddyName } from "./eddies.ts";
import type { Params } from "./params.ts";

/** The corner eddies are a hundred to a hundred thousand times weaker than the vortex, so the levels crowd about zero. */
const STREAMLINES = [
  -0.125, -0.115, -0.11, -0.1, -0.09, -0.07, -0.05, -0.03, -0.01, -1e-3, -1e-4, 0, 1e-6, 1e-5, 5e-5, 1e-4,
  2e-4, 5e-4, 1e-3, 1.5e-3, 3e-3, 5e-3,
];
/** The vorticity is unbounded at the lid's corners, and of order one in the core. */
const VORTICITIES = [-20, -10, -5, -4, -3, -2, -1, -0.5, 0, 0.5, 1, 2, 3, 4, 5, 10, 20];

const LABELS: Record<EddyName, string> = {
  primary: "Primary",
  bottomRight: "Right",
  bottomLeft: "Left",
  topLeft: "Top left",
};

/** An eddy's numbers as scalars: `primaryPsi`, `primaryX` and so on. */
export function eddyScalars(name: string, { psi, x, y, vorticity }: Eddy): Record<string, number> {
  return { [`${name}Psi`]: psi, [`${name}X`]: x, [`${name}Y`]: y, [`${name}Vorticity`]: vorticity };
}

export function referenceEddies({ reynolds, lid }: Params): typeof BOTELLA_PEYRET {
  return reynolds === 1000 && lid === "uniform" ? BOTELLA_PEYRET : {};
}

function profileView(component: "u" | "v", { reynolds, lid }: Params): ProfileView {
  const [along, across] = component === "u" ? ["y", "x"] : ["x", "y"];
  const table = lid === "uniform" ? ghiaProfile(component, reynolds) : null;
  return {
    kind: "profile",
    id: `${component}-profile`,
    title: `$${component}$ profile`,
    coordinate: along,
    x: { label: `$${along}$` },
    y: {
      label: `$${component}$ along $${across}$ = 0.5`,
      range: component === "u" ? [-0.5, 1] : [-0.6, 0.5],
    },
    curves: [{ name: `${component}Centreline` }],
    overlays: table ? [{ label: "Ghia et al. (1982)", ...table, style: "points", large: true }] : [],
  };
}

function eddyTable(params: Params): View {
  const compared = referenceEddies(params).primary !== undefined;
  // Each track repeats the rows, and a flow that is still forming has no corner eddies to speak of.
  const brief = params.endTime !== null || switchedOn(params.rivals).some((rival) => rival !== params.method);
  // The eddy beside the lid's upstream end appears between Re = 1000 and 2000.
  const rows = EDDIES.filter((name) =>
    brief ? name === "primary" : name !== "topLeft" || params.reynolds > 1000,
  ).flatMap((name) =>
    Object.entries({ Psi: `${LABELS[name]} $ψ$`, X: "at $x$", Y: "at $y$" }).map(([part, label]) => ({
      label,
      scalars: compared ? [name + part, `${name}Reference${part}`] : [name + part],
    })),
  );
  const columns = compared ? ["Here", "Botella"] : ["Eddy"];
  return { kind: "readout", id: "eddies", title: "Eddy centres", columns, rows };
}

const MARCH_VIEWS: View[] = [
  {
    kind: "history",
    id: "residual",
    title: "Residual",
    y: { label: "max $|ω_t|$", log: true },
    curves: [{ name: "residual" }],
  },
  STABILITY_VIEW,
];

export function viewsOf(params: Params): View[] {
  const centres = Object.values(referenceEddies(params));
  const marks: Series = {
    label: "Botella and Peyret",
    x: Float64Array.from(centres, ({ x }) => x),
    y: Float64Array.from(centres, ({ y }) => y),
    style: "points",
  };
  const plane = { kind: "field" as const, coordinates: ["x", "y"] };
  return [
    {
      ...plane,
      id: "streamlines",
      title: "Streamlines",
      field: "psi",
      label: "$ψ$",
      scale: { type: "diverging", levels: STREAMLINES, contours: true },
      overlays: centres.length > 0 ? [marks] : [],
    },
    {
      ...plane,
      id: "vorticity",
      title: "Vorticity",
      field: "vorticity",
      label: "$ω$",
      scale: { type: "diverging", levels: VORTICITIES, contours: true },
    },
    profileView("u", params),
    profileView("v", params),
    {
      kind: "profile",
      id: "spectrum",
      title: "Lid spectrum",
      coordinate: "kh",
      x: { label: "$kh$", piTicks: true },
      y: { label: "Amplitude of $ω$ under the lid", log: true },
      curves: [{ name: "lidSpectrum" }],
    },
    ...(params.method === "psi-v" || params.rivals["psi-v"] ? [] : MARCH_VIEWS),
    eddyTable(params),
  ];
}
