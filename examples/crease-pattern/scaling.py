#!/usr/bin/env python3
"""Measure how the tool's time and memory grow with the size of a pattern.

usage: scaling.py TOOL DESIGN.fold [TILES ...]

Mirrors a design on the unit square into grids of TILES x TILES copies, with a crease between
neighbours. Mirroring keeps Kawasaki's condition, so each grid is as exact as the design.
"""
import json
import subprocess
import sys
import tempfile
from itertools import product
from pathlib import Path


def tiled(design, tiles):
    index, vertices, edges = {}, [], {}
    for column, row in product(range(tiles), repeat=2):

        def vertex(original):
            key, point = [original], []
            for value, tile in zip(design["vertices_coords"][original], (column, row)):
                point.append(tile + (1 - value if tile % 2 else value))
                on_seam = min(value, 1 - value) < 1e-5
                key.append(round(point[-1]) if on_seam else tile)
            if index.setdefault(tuple(key), len(vertices)) == len(vertices):
                vertices.append([value / tiles for value in point])
            return index[tuple(key)]

        for ends, kind in zip(design["edges_vertices"], design["edges_assignment"]):
            edge = tuple(sorted(map(vertex, ends)))
            edges[edge] = "U" if edge in edges else kind
    return {
        "vertices_coords": vertices,
        "edges_vertices": list(edges),
        "edges_assignment": list(edges.values()),
    }


def timed(command):
    """The report, the CPU seconds and the peak megabytes of the quickest of three runs. Needs GNU time."""

    def once():
        run = subprocess.run(["time", "--format=%U %S %M", *command, "--json"], capture_output=True, text=True)
        user, system, kilobytes = map(float, run.stderr.split()[-3:])
        return json.loads(run.stdout), user + system, kilobytes / 1024

    return min((once() for _ in range(3)), key=lambda figures: figures[1])


def main(tool, source, *sizes):
    design = json.loads(Path(source).read_text("utf-8"))
    print("vertices  status  seconds  MiB")
    with tempfile.TemporaryDirectory() as folder:
        for tiles in map(int, sizes or (1, 2, 4)):
            path = Path(folder, "tiled.fold")
            path.write_text(json.dumps(tiled(design, tiles)))
            outputs = ["--output", f"{path}.exact", "--folded", f"{path}.folded.fold"]
            report, seconds, memory = timed([tool, path, *outputs])
            if "error" in report:
                sys.exit(report["error"])
            print(f"{report['vertices']:8}  {report['status']:6}  {seconds:7.2f}  {memory:3.0f}")


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
