"""The cavity of Yu et al. in NumPy and SciPy: scheme A, the five-point Poisson equation by sine transforms, and RK4.

Takes the nodes per side, Re, dt and the number of steps. The compact systems are solved in two ways: by LAPACK's banded
LU, factored once, and as products with their dense inverses. For each way it prints the least processor time of a step in
milliseconds, and a checksum of the vorticity.
"""
import sys
import time

import numpy as np
from scipy import fft, sparse
from scipy.linalg import lapack

nodes, reynolds, dt, steps = int(sys.argv[1]), float(sys.argv[2]), float(sys.argv[3]), int(sys.argv[4])
h = 1 / (nodes - 1)
BAND = 3


def scheme_a():
    """Both sides of the system for h f' and h^2 f'', interleaved, with the NCCD closure."""
    s = 0.016661718438
    left, right = np.eye(2 * nodes), np.zeros((2 * nodes, nodes))
    for j in range(2, nodes - 2):
        near = slice(2 * j - 2, 2 * j + 4)
        left[2 * j, near] = [
            101 / 128 + 381 * s / 64, 13 / 128 + 559 * s / 192,
            1, -5 / 16 + 89 * s / 24,
            11 / 128 - 141 * s / 64, -3 / 128 + 127 * s / 192,
        ]
        right[2 * j, j - 2 : j + 1] = [s, -15 / 8 - 23 * s / 4, 15 / 8 + 19 * s / 4]
        left[2 * j + 1, near] = [-9 / 8, -1 / 8, 0, 1, 9 / 8, -1 / 8]
        right[2 * j + 1, j - 1 : j + 2] = [3, -6, 3]

    def second_node(b):
        return np.array([2 * b / 3 - 1 / 3, -8 * b / 3 - 1 / 2, 4 * b + 1, -8 * b / 3 - 1 / 6, 2 * b / 3])

    right[0, :3], right[-2, -3:] = [-1.5, 2, -0.5], [0.5, -2, 1.5]
    right[2, :5], right[-4, -5:] = second_node(-0.025), -second_node(0.09)[::-1]
    right[[1, 3], :3] = right[[-1, -3], -3:] = [1, -2, 1]
    return left, right


def banded(left, right):
    packed = np.zeros((3 * BAND + 1, 2 * nodes))
    for offset in range(-BAND, BAND + 1):
        packed[2 * BAND - offset, max(offset, 0) : 2 * nodes + min(offset, 0)] = np.diagonal(left, offset)
    lu, pivots, _ = lapack.dgbtrf(packed, BAND, BAND)
    stencil = sparse.csr_matrix(right / h)

    def derivatives(w):
        both, _ = lapack.dgbtrs(lu, BAND, BAND, stencil @ np.hstack([w, w[::-1]]), pivots, overwrite_b=True)
        ahead, back = both[:, :nodes], both[::-1, nodes:]
        return ahead[::2], -back[1::2], (ahead[1::2] + back[::2]) * (0.5 / (h * reynolds))

    return derivatives


def dense(left, right):
    both = np.linalg.solve(left, right)
    slope, curvature = both[::2] / h, both[1::2] / (h * h * reynolds)
    stacked = np.vstack([slope, -slope[::-1, ::-1], (curvature + curvature[::-1, ::-1]) / 2])
    # Entries this small change nothing, and their products would be slow subnormal numbers.
    stacked[np.abs(stacked) < 1e-30] = 0
    return lambda w: (stacked @ w).reshape(3, nodes, nodes)


eigenvalues = (2 * np.sin(np.pi * np.arange(1, nodes - 1) * h / 2) / h) ** 2
gains = 1 / (eigenvalues[:, None] + eigenvalues)
psi = np.zeros((nodes, nodes))
inside = (slice(1, -1), slice(1, -1))


def settle(w):
    """Solves for psi, and sets the walls by Thom's formula. Rows run along x."""
    modes = fft.dstn(w[inside], type=1)
    modes *= gains
    psi[inside] = fft.idstn(modes, type=1, overwrite_x=True)
    w[0], w[-1] = -2 / h**2 * psi[1], -2 / h**2 * psi[-2] - 2 / h
    w[:, 0], w[:, -1] = -2 / h**2 * psi[:, 1], -2 / h**2 * psi[:, -2]


def rate(w, derivatives):
    settle(w)
    u = (psi[2:, 1:-1] - psi[:-2, 1:-1]) * (0.5 / h)
    v = (psi[1:-1, :-2] - psi[1:-1, 2:]) * (0.5 / h)
    ahead, back, diffusion = (part[inside] for part in derivatives(w))
    out = np.zeros_like(w)
    out[inside] = diffusion - v * np.where(v > 0, ahead, back)
    ahead, back, diffusion = (part[inside].T for part in derivatives(w.T))
    out[inside] += diffusion - u * np.where(u > 0, ahead, back)
    return out


for way in (banded, dense):
    derivatives = way(*scheme_a())
    w, least = np.zeros((nodes, nodes)), np.inf
    for _ in range(steps):
        start = time.thread_time()
        k1 = rate(w, derivatives)
        k2 = rate(w + dt / 2 * k1, derivatives)
        k3 = rate(w + dt / 2 * k2, derivatives)
        k4 = rate(w + dt * k3, derivatives)
        w += dt / 6 * (k1 + 2 * (k2 + k3) + k4)
        least = min(least, time.thread_time() - start)
    settle(w)
    print(1000 * least, float(w.ravel() @ np.sin(np.arange(w.size))))
