"""Print each numeric column of a CSV file, with its decimal sums: csv-decimals.py FILE."""

import csv
import itertools
import json
import sys
from decimal import Decimal, InvalidOperation, getcontext

getcontext().prec = 100


def figures(cells: list[Decimal]) -> dict[str, object]:
    return {
        "values": [float(cell) for cell in cells],
        "decimals": max(0, *(-cell.as_tuple().exponent for cell in cells)),
        "sum": float(sum(cells)),
        "mean": float(sum(cells) / len(cells)),
        "cumsum": [float(total) + 0.0 for total in itertools.accumulate(cells)],
    }


if __name__ == "__main__":
    with open(sys.argv[1], newline="") as file:
        columns = zip(*csv.reader(file))
    result = []
    for _, *cells in columns:
        try:
            result.append(figures([Decimal(cell) for cell in cells]))
        except InvalidOperation:
            continue
    print(json.dumps(result))
