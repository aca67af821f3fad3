/** A flow's nodes on the stability map of its method. A frame carries both, so each track has a map of its own. */
import type { MapFigure, Values } from "./figure.ts";
import type { Film, StabilityView } from "./film.ts";
import { extent } from "./range.ts";

/** The edge of the stable region is known along this many rays from the origin. */
export const RAYS: number = 49;
/** Limits on N_c are about this many times those on Pe, so the rays are spread evenly over a map. */
const ASPECT = 4;
/** An edge this far along a ray stands for none. */
export const FARTHEST: number = 64;
const NODES = 97;
const LEVELS = [0.25, 0.5, 0.75, 1, 1.25, 1.5];

/** N_c and Pe at unit distance along a ray. */
export function rayOf(ray: number): [number, number] {
  const angle = ((Math.PI / 2) * ray) / (RAYS - 1);
  return [Math.cos(angle), Math.sin(angle) / ASPECT];
}

/** The step as a share of the longest stable one. `edge` holds the distance along each ray. */
export function shareOfLimit(edge: Values, cfl: number, diffusionNumber: number): number {
  const place = (Math.atan2(ASPECT * diffusionNumber, cfl) / (Math.PI / 2)) * (RAYS - 1);
  const ray = Math.min(Math.floor(place), RAYS - 2);
  const limit = edge[ray] + (place - ray) * (edge[ray + 1] - edge[ray]);
  return Math.hypot(cfl, ASPECT * diffusionNumber) / limit;
}

/** Room for the stable region and the nodes, in whole doublings so that the axes seldom move. */
function reachOf(edge: Values, axis: number, nodes: Values): number {
  const bounded = Array.from(edge, (distance, ray) =>
    distance < FARTHEST ? distance * rayOf(ray)[axis] : 0,
  );
  const least = 1.25 * Math.max(...bounded, axis === 0 ? 0.5 : 0.5 / ASPECT);
  return least * 2 ** Math.min(6, Math.max(0, Math.ceil(Math.log2((1.05 * extent(nodes)[1]) / least))));
}

export function stabilityMaps(film: Film, view: StabilityView, index: number): MapFigure[] {
  return film.tracks.map((track, number) => {
    const { stabilityEdge: edge, localCfl, localDiffusion } = film.frames[index][number].fields;
    const [xs, ys] = [localCfl, localDiffusion].map((nodes, axis) => {
      const reach = reachOf(edge, axis, nodes);
      return Float64Array.from({ length: NODES }, (_, node) => (reach * node) / (NODES - 1));
    });
    const values = Float64Array.from({ length: NODES * NODES }, (_, at) =>
      Math.min(shareOfLimit(edge, xs[at % NODES], ys[Math.floor(at / NODES)]), 4),
    );
    return {
      kind: "map",
      id: `${view.id} ${number}`,
      title: track.label,
      x: { label: "Local $N_c$, summed over the axes" },
      y: { label: "Local $αΔt/h^2$, summed" },
      xs,
      ys,
      values,
      scale: { label: "$Δt/Δt_{max}$", levels: LEVELS, centre: 1 },
      region: { side: "above", level: 1, label: "unstable" },
      series: [
        { label: "Nodes of the flow", key: track.key, x: localCfl, y: localDiffusion, style: "points" },
      ],
    };
  });
}
