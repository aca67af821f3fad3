/** The kernels of ./assembly in base 64, for each kind of memory. The build writes binary.js: see scripts/kernels.mjs. */
export const unshared: string;
export const shared: string;
