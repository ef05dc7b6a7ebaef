"""Print what NumPy gives for seeded data: python3 numpy-cases.py > fixtures/numpy.json."""

import json

import numpy as np

METHODS = ["linear", "lower", "higher", "nearest", "midpoint"]
MODULUS = 2**31 - 1


def values_of(kind: str, length: int, seed: int) -> np.ndarray:
    """The Lehmer generator, which numpy-cases.ts repeats, so that the file holds no inputs."""
    states = []
    for _ in range(length):
        seed = seed * 48271 % MODULUS
        states.append(seed)
    x = np.array(states, dtype=np.float64)
    return {"wide": (x - 1e9) / 7e5, "tenths": x % 101 / 10, "integers": x % 7}[kind]


def case(kind: str, length: int, rng: np.random.Generator) -> dict[str, object]:
    seed = int(rng.integers(1, MODULUS))
    x = values_of(kind, length, seed)
    ps = [0, 0.25, 0.5, 0.75, 1, *rng.random(2).round(3).tolist()]
    histograms = []
    for bins, span in [(10, None), (int(rng.integers(1, 40)), None), (7, [0.3, 5.2]), (10, [0, 10])]:
        counts, edges = np.histogram(x, bins=bins, range=span)
        histograms.append({"bins": bins, "range": span, "edges": edges.tolist(), "counts": counts.tolist()})
    quantiles = {method: np.quantile(x, ps, method=method).tolist() for method in METHODS}
    return {"data": [kind, length, seed], "p": ps, "quantiles": quantiles, "histograms": histograms}


if __name__ == "__main__":
    generator = np.random.default_rng(1)
    lengths = [1, 2, 3, 4, 6, 11, 100, 301, 2049, 8193, 50_000]
    rows = [case(kind, n, generator) for kind in ["wide", "tenths", "integers"] for n in lengths]
    print("[\n" + ",\n".join(json.dumps(row, separators=(",", ":")) for row in rows) + "\n]")
