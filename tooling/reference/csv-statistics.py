"""Print the figures of a clean CSV file's numeric columns: csv-statistics.py FILE."""

import csv
import json
import math
import statistics
import sys


def figures(values: list[float]) -> dict[str, object]:
    q1, median, q3 = statistics.quantiles(values, method="inclusive")
    return {
        "count": len(values),
        "sum": math.fsum(values),
        "mean": statistics.mean(values),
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
            result[name] = figures([float(cell) for cell in cells])
        except ValueError:
            continue
    print(json.dumps(result))
