/** The eddy viscosities that are formulas in the local flow, each for a filter width of 1. */
import { dampingLength, structureFunctionConstant, waleConstant } from "./constants.ts";
import { type ResolvedFlow, strainMagnitude, type SubgridGrid } from "./flow.ts";

/** Nicoud 2007, equation 27. */
export function smagorinsky({ gradient }: ResolvedFlow, constant: number, out: Float64Array): void {
  strainMagnitude(gradient, out);
  for (let node = 0; node < out.length; node++) out[node] *= constant * constant;
}

export function dampNearWall(wallUnits: Float64Array, viscosity: Float64Array): void {
  for (let node = 0; node < viscosity.length; node++)
    viscosity[node] *= Math.expm1(-wallUnits[node] / dampingLength) ** 2;
}

/** Nicoud 2007, equations 30 and 31: d is the traceless symmetric part of the matrix product g g. */
export function wale({ gradient }: ResolvedFlow, out: Float64Array): void {
  const [gxx, gxy, gxz, gyx, gyy, gyz, gzx, gzy, gzz] = gradient;
  for (let node = 0; node < out.length; node++) {
    const ux = gxx[node];
    const uy = gxy[node];
    const uz = gxz[node];
    const vx = gyx[node];
    const vy = gyy[node];
    const vz = gyz[node];
    const wx = gzx[node];
    const wy = gzy[node];
    const wz = gzz[node];
    const xx = ux * ux + uy * vx + uz * wx;
    const yy = vx * uy + vy * vy + vz * wy;
    const zz = wx * uz + wy * vz + wz * wz;
    const xy = (uy + vx) * (ux + vy) + uz * wy + vz * wx;
    const xz = (uz + wx) * (ux + wz) + uy * vz + wy * vx;
    const yz = (vz + wy) * (vy + wz) + vx * uz + wx * uy;
    const mean = (xx + yy + zz) / 3;
    const dd = (xx - mean) ** 2 + (yy - mean) ** 2 + (zz - mean) ** 2 + (xy * xy + xz * xz + yz * yz) / 2;
    const ss = ux * ux + vy * vy + wz * wz + ((uy + vx) ** 2 + (uz + wx) ** 2 + (vz + wy) ** 2) / 2;
    const d = Math.sqrt(dd);
    const denominator = ss * ss * Math.sqrt(ss) + dd * Math.sqrt(d);
    out[node] = denominator === 0 ? 0 : (waleConstant * waleConstant * dd * d) / denominator;
  }
}

/**
 * Nicoud 2007, equation 28, from the mean of |u(neighbour) - u|² along `axes`. At the end of a bounded line the one
 * neighbour counts twice.
 */
export function structureFunction(
  { velocity: [u, v, w] }: ResolvedFlow,
  { shape, periodic }: SubgridGrid,
  axes: readonly number[],
  out: Float64Array,
): void {
  out.fill(0);
  for (const axis of axes) {
    const count = shape[axis];
    const stride = axis === 0 ? 1 : axis === 1 ? shape[0] : shape[0] * shape[1];
    const links = periodic[axis] ? count : count - 1;
    for (let start = 0; start < out.length; start += count * stride)
      for (let link = 0; link < links; link++) {
        const reach = (link + 1 < count ? 1 : 1 - count) * stride;
        const here = !periodic[axis] && link === 0 ? 2 : 1;
        const there = !periodic[axis] && link === links - 1 ? 2 : 1;
        for (let node = start + link * stride, end = node + stride; node < end; node++) {
          const next = node + reach;
          const jump = (u[next] - u[node]) ** 2 + (v[next] - v[node]) ** 2 + (w[next] - w[node]) ** 2;
          out[node] += here * jump;
          out[next] += there * jump;
        }
      }
  }
  const neighbours = Math.max(1, 2 * axes.length);
  for (let node = 0; node < out.length; node++)
    out[node] = structureFunctionConstant * Math.sqrt(out[node] / neighbours);
}
