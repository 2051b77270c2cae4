#!/usr/bin/env python3
"""Measure what --layers adds to the tool's time, on a folder of Flat-Folder's designs.

usage: layers.py TOOL FOLDER

Prints the designs where the layers take longest, and the totals. Each time is the least of three runs.
"""
import sys
import tempfile
from pathlib import Path

from scaling import timed


def main(tool, folder):
    rows = []
    with tempfile.TemporaryDirectory() as scratch:
        for design in sorted(Path(folder).glob("*.fold")):
            command = [tool, design, "--folded", Path(scratch, "folded.svg")]
            (_, plain, _), (report, layered, memory) = timed(command), timed([*command, "--layers"])
            if report["exact"]:
                rows.append((layered - plain, plain, layered, memory, report["overlaps"], design.stem))
    print("   pairs  --folded  and --layers  MiB  design")
    for _, plain, layered, memory, pairs, name in sorted(rows, reverse=True)[:12]:
        print(f"{pairs:8}  {plain:6.2f} s  {layered:10.2f} s  {memory:3.0f}  {name}")
    _, plain, layered, memory, pairs, _ = zip(*rows)
    print(f"{sum(pairs):8}  {sum(plain):6.2f} s  {sum(layered):10.2f} s  {max(memory):3.0f}  all {len(rows)}")
    print(f"The layers make the run {sum(layered) / sum(plain):.2f} times as long.")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
