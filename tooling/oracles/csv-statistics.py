"""Print the figures of a clean CSV file's numeric columns: csv-statistics.py FILE."""

import csv
import json
import statistics
import sys
from fractions import Fraction


def figures(cells: list[str]) -> dict[str, object]:
    values = [float(cell) for cell in cells]
    total = sum(Fraction(cell) for cell in cells)
    q1, median, q3 = statistics.quantiles(values, method="inclusive")
    return {
        "count": len(values),
        "sum": float(total),
        "mean": float(total / len(values)),
        "min": min(values),
        "max": max(values),
        "rounded": {"stddev": statistics.stdev(values), "q1": q1, "median": median, "q3": q3},
    }


if __name__ == "__main__":
    with open(sys.argv[1], newline="") as file:
        columns = zip(*csv.reader(file))
    result = {}
    for name, *cells in columns:
        try:
            result[name] = figures(cells)
        except ValueError:
            continue
    print(json.dumps(result))
