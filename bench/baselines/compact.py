"""A periodic compact first derivative in SciPy: an array right side, then one `solve_banded` for all lines.

The corners are corrected by Woodbury's identity, whose factors are computed once.

Usage: compact.py BAND NX NY [NZ], where BAND is 1 for lele6 and 2 for lele10. For each line "AXIS SECONDS" on
standard input it prints the best time of one derivative in nanoseconds per point, and a checksum of the result.
"""

import sys
from collections.abc import Callable
from time import perf_counter

import numpy as np
from scipy.linalg import circulant, solve_banded
from scipy.ndimage import correlate1d

# Lele (1992), eqs. 2.1.7 and 2.1.14, for a spacing of 1.
LEFT = {1: [1 / 3], 2: [1 / 2, 1 / 20]}
RIGHT = {1: [7 / 9, 1 / 36], 2: [17 / 24, 101 / 600, 1 / 600]}


def operator(band: int, nodes: int, axis: int) -> Callable[[np.ndarray], np.ndarray]:
    left = np.array([*LEFT[band][::-1], 1, *LEFT[band]])
    right = np.array([*(-weight for weight in RIGHT[band][::-1]), 0, *RIGHT[band]])
    diagonals = np.repeat(left[:, None], nodes, axis=1)
    matrix = circulant(np.roll(np.pad(left, (0, nodes - left.size)), -band))
    ends = np.r_[:band, nodes - band : nodes]
    corners = (np.triu(matrix, band + 1) + np.tril(matrix, -band - 1))[:, ends]
    spikes = solve_banded((band, band), diagonals, corners)
    spikes = spikes @ np.linalg.inv(np.eye(ends.size) + spikes[ends])

    def apply(field: np.ndarray) -> np.ndarray:
        # With the lines contiguous, LAPACK takes the right sides without a copy.
        sides = correlate1d(np.moveaxis(field, axis, -1), right, mode="wrap")
        columns = sides.reshape(-1, nodes).T
        lines = solve_banded((band, band), diagonals, columns, overwrite_b=True, check_finite=False).T
        lines -= lines[:, ends] @ spikes.T
        return np.moveaxis(lines.reshape(sides.shape), -1, axis)

    return apply


def main() -> None:
    band, *shape = map(int, sys.argv[1:])
    phases = 0.37 * np.arange(np.prod(shape)).reshape(shape[::-1])
    field = np.sin(phases)
    for request in sys.stdin:
        axis, seconds = int(request.split()[0]), float(request.split()[1])
        apply = operator(band, shape[axis], len(shape) - 1 - axis)
        best, end = np.inf, perf_counter() + seconds
        while best == np.inf or perf_counter() < end:
            start = perf_counter()
            result = apply(field)
            best = min(best, perf_counter() - start)
        print(1e9 * best / field.size, np.mean(result * np.cos(phases)), flush=True)


if __name__ == "__main__":
    main()
