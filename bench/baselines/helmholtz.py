"""Nabavi's sixth-order system on the unit square, solved by SciPy's sparse LU.

Takes the nodes per side and k. The exact solution is exp(x) sin(2x + 3y + 1). Prints the seconds that `spsolve` alone
takes, and the solution at the centre.
"""
import sys
import time

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

nodes, k = int(sys.argv[1]), float(sys.argv[2])
h = 1 / (nodes - 1)
K = (k * h) ** 2
x, y = np.meshgrid(*2 * [np.linspace(0, 1, nodes)])

# The solution is Im exp(p x + q y + i), so each derivative is a factor.
p, q = 1 + 2j, 3j
wave = np.exp(p * x + q * y + 1j).ravel()
weight = (
    h**2 * (1 - K / 12 + K**2 / 360)
    + h**4 / 12 * (1 - K / 30) * (p**2 + q**2)
    + h**6 / 360 * (p**4 + 4 * p**2 * q**2 + q**4)
)
side = (weight * (p**2 + q**2 + k**2) * wave).imag

near, same = sparse.diags([1.0, 1.0], [-1, 1], (nodes, nodes)), sparse.identity(nodes)
rows = (
    (-10 / 3 + K * (46 / 45 - K / 12 + K**2 / 360)) * sparse.identity(nodes**2)
    + (2 / 3 - K / 90) * (sparse.kron(near, same) + sparse.kron(same, near))
    + (1 / 6 + K / 180) * sparse.kron(near, near)
).tocsr()
inside = np.pad(np.ones((nodes - 2, nodes - 2), bool), 1).ravel()
matrix = rows[inside][:, inside].tocsc()
side = side[inside] - rows[inside][:, ~inside] @ wave.imag[~inside]

start = time.perf_counter()
u = spsolve(matrix, side)
print(time.perf_counter() - start, u[u.size // 2])
