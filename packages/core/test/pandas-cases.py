"""Print what NumPy and pandas give for seeded pairs: python3 pandas-cases.py > fixtures/pandas.json."""

import importlib
import json

import numpy as np
import pandas as pd

values_of = importlib.import_module("numpy-cases").values_of

STATISTICS = {"sum": "sum", "mean": "mean", "min": "min", "max": "max", "variance": "var", "stddev": "std"}
EDGES = [-1000, -1, 0.5, 2, 6, 10]
SAMPLES = 6


def sampled(series: np.ndarray) -> list[float]:
    return [float(series[(len(series) - 1) * step // (SAMPLES - 1)]) for step in range(SAMPLES)]


def case(kind: str, length: int, window: int) -> dict[str, object]:
    a, b = values_of(kind, length, 1234567), values_of("tenths", length, 7654321)
    windows = pd.Series(a).rolling(window)
    return {
        "a": [kind, length, 1234567],
        "b": ["tenths", length, 7654321],
        "window": window,
        "edges": EDGES,
        "counts": np.histogram(a, bins=EDGES)[0].tolist(),
        "weighted": np.average(a, weights=b),
        "covariance": np.cov(a, b)[0, 1],
        "correlation": np.corrcoef(a, b)[0, 1],
        "cumsum": sampled(np.cumsum(a)),
        "rolling": {ours: sampled(getattr(windows, theirs)().to_numpy()[window - 1 :]) for ours, theirs in STATISTICS.items()},
    }


if __name__ == "__main__":
    sizes = [(11, 4), (301, 10), (20_000, 1000)]
    rows = [case(kind, length, window) for kind in ["wide", "tenths", "integers"] for length, window in sizes]
    print("[\n" + ",\n".join(json.dumps(row, separators=(",", ":")) for row in rows) + "\n]")
