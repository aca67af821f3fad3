/**
 * Germano's identity by least squares (Nicoud 2007, equations 44 to 51; Park, Yoo and Choi 2004, appendix A), with
 * ^ the test filter and traceless S:
 *   L = (rho u u)^ - (rho u)^ (rho u)^ / rho^,   M = 2 Delta² ((rho |S| S)^ - 4 rho^ |S^| S^),   C_s² = <L:M>/<M:M>.
 * S^ is the filtered strain, which is the strain of the filtered velocity where filter and derivative commute.
 */
import {
  nodeCount,
  type ResolvedFlow,
  strainMagnitude,
  type SubgridGrid,
  symmetricPairs,
  type TestFilter,
  tracelessStrain,
  type Triple,
} from "./flow.ts";

/** Writes C_s² |S| and returns the mean of C_s² over the nodes. */
export type DynamicProcedure = (flow: ResolvedFlow, out: Float64Array) => number;

/** Numbers the sets of nodes that differ only along homogeneous directions. */
function averagingSets({ shape }: SubgridGrid, homogeneous: Triple<boolean>): Int32Array {
  const [nx, ny, nz] = shape;
  const [mx, my, mz] = shape.map((count, axis) => (homogeneous[axis] ? 1 : count));
  const sets = new Int32Array(nx * ny * nz);
  for (let z = 0, node = 0; z < nz; z++)
    for (let y = 0; y < ny; y++)
      for (let x = 0; x < nx; x++) sets[node++] = (x % mx) + mx * ((y % my) + my * (z % mz));
  return sets;
}

/** With no homogeneous direction, the test filter serves as the average. */
export function dynamicProcedure(
  grid: SubgridGrid,
  filter: TestFilter,
  homogeneous: Triple<boolean>,
): DynamicProcedure {
  const size = nodeCount(grid);
  const fields = (count: number): Float64Array[] =>
    Array.from({ length: count }, () => new Float64Array(size));
  const [work, product, stress, coarseMagnitude, coarseDensity, lm, mm] = fields(7);
  const coarseVelocity = fields(3);
  const coarseStrain = fields(6);
  const sets = averagingSets(grid, homogeneous);
  const setCount = sets[size - 1] + 1;
  const [lmSums, mmSums] = [new Float64Array(setCount), new Float64Array(setCount)];
  const widths = typeof grid.width === "number" ? new Float64Array(size).fill(grid.width) : grid.width;

  /** The density-weighted filter of `work`, which it overwrites. */
  function filterWork(density: Float64Array | undefined, out: Float64Array): void {
    if (density) for (let node = 0; node < size; node++) work[node] *= density[node];
    filter(work, out);
    if (density) for (let node = 0; node < size; node++) out[node] /= coarseDensity[node];
  }

  function coarsen({ velocity, gradient, density }: ResolvedFlow): void {
    if (density) filter(density, coarseDensity);
    for (let axis = 0; axis < 3; axis++) {
      work.set(velocity[axis]);
      filterWork(density, coarseVelocity[axis]);
    }
    for (let pair = 0; pair < 6; pair++) {
      const [i, j] = symmetricPairs[pair];
      const along = gradient[3 * i + j];
      const across = gradient[3 * j + i];
      for (let node = 0; node < size; node++) work[node] = (along[node] + across[node]) / 2;
      filterWork(density, coarseStrain[pair]);
    }
    const [xx, yy, zz, xy, xz, yz] = coarseStrain;
    for (let node = 0; node < size; node++) {
      const diagonal = xx[node] ** 2 + yy[node] ** 2 + zz[node] ** 2;
      coarseMagnitude[node] = Math.sqrt(2 * diagonal + 4 * (xy[node] ** 2 + xz[node] ** 2 + yz[node] ** 2));
      const mean = (xx[node] + yy[node] + zz[node]) / 3;
      xx[node] -= mean;
      yy[node] -= mean;
      zz[node] -= mean;
    }
  }

  function contract({ velocity, gradient, density }: ResolvedFlow, magnitude: Float64Array): void {
    lm.fill(0);
    mm.fill(0);
    for (let pair = 0; pair < 6; pair++) {
      const [i, j] = symmetricPairs[pair];
      const ui = velocity[i];
      const uj = velocity[j];
      for (let node = 0; node < size; node++) work[node] = ui[node] * uj[node];
      filterWork(density, product);
      tracelessStrain(gradient, i, j, work);
      for (let node = 0; node < size; node++) work[node] *= magnitude[node];
      filterWork(density, stress);
      const coarseI = coarseVelocity[i];
      const coarseJ = coarseVelocity[j];
      const strain = coarseStrain[pair];
      const copies = i === j ? 1 : 2;
      for (let node = 0; node < size; node++) {
        const weight = density ? copies * coarseDensity[node] ** 2 : copies;
        const m = 2 * widths[node] * widths[node] * (stress[node] - 4 * coarseMagnitude[node] * strain[node]);
        lm[node] += weight * m * (product[node] - coarseI[node] * coarseJ[node]);
        mm[node] += weight * m * m;
      }
    }
  }

  function average(field: Float64Array, sums: Float64Array): void {
    if (setCount === size) return filter(field, sums);
    sums.fill(0);
    for (let node = 0; node < size; node++) sums[sets[node]] += field[node];
  }

  return (flow, out) => {
    strainMagnitude(flow.gradient, out);
    coarsen(flow);
    contract(flow, out);
    average(lm, lmSums);
    average(mm, mmSums);
    let total = 0;
    for (let set = 0; set < setCount; set++) {
      // Clipped at zero, since a negative viscosity is unstable.
      lmSums[set] = mmSums[set] === 0 ? 0 : Math.max(0, lmSums[set] / mmSums[set]);
      total += lmSums[set];
    }
    for (let node = 0; node < size; node++) out[node] *= lmSums[sets[node]];
    return total / setCount;
  };
}
