/**
 * The largest singular value of a 3 × 3 matrix whose diagonal is zero, from the trigonometric solution of the
 * characteristic cubic of AᵀA.
 */
export function hollowSpectralNorm(
  xy: number,
  xz: number,
  yx: number,
  yz: number,
  zx: number,
  zy: number,
): number {
  const mean = (xy * xy + xz * xz + yx * yx + yz * yz + zx * zx + zy * zy) / 3;
  // AᵀA less its mean eigenvalue has the diagonal a, b, c and d, e, f beside it.
  const a = yx * yx + zx * zx - mean;
  const b = xy * xy + zy * zy - mean;
  const c = -a - b;
  const d = zx * zy;
  const e = yx * yz;
  const f = xy * xz;
  const spread = Math.sqrt((a * a + b * b + c * c + 2 * (d * d + e * e + f * f)) / 6);
  const scale = 2 * spread * spread * spread;
  if (scale === 0) return Math.sqrt(mean);
  const cosine = (a * (b * c - f * f) - d * (d * c - e * f) + e * (d * f - b * e)) / scale;
  return Math.sqrt(mean + 2 * spread * Math.cos(Math.acos(Math.max(-1, Math.min(1, cosine))) / 3));
}
