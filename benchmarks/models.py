"""The buildings that the benchmarks check."""

SITE = """format: 1
structure: {{system: {system}, construction: cast-in-place, finish: ordinary, partitions: masonry}}
plan: {{length: 36 m, width: 36 m}}
seismic:
  gbj11: {{intensity: 7, site_class: II, source: near, category: C}}
wind:
  gbj9: {{w0: 0.45 kN/m2, terrain: B}}
"""
GRID = """grid:
  x: {1: 0 m, 2: 6 m, 3: 12 m, 4: 18 m, 5: 24 m, 6: 30 m, 7: 36 m}
  y: {A: 0 m, B: 6 m, C: 12 m, D: 18 m, E: 24 m, F: 30 m, G: 36 m}
"""
CORE = ["C3", "C4", "C5", "D5", "E5", "E4", "E3", "D3"]


def frame(storeys: int) -> str:
    """Seven by seven columns, analysed in 3D."""
    return (
        SITE.format(system="frame")
        + GRID
        + f"""analysis: {{model: members, beam_inertia_factor: 2, modes: 12}}
storeys: [{{name: L1..L{storeys}, height: 3.3 m, mass: 1500 t}}]
columns: [{{at: grid, storeys: all, section: 900x1000 mm, concrete: C40}}]
beams: [{{along: grid, storeys: all, section: 350x700 mm, concrete: C30}}]
"""
    )


def tower(storeys: int) -> str:
    """The frame around a core of eight walls, each with a door."""
    walls = "".join(
        f"  - {{name: W{number}, from: {start}, to: {end}, storeys: all, thickness: 500 mm, concrete: C40,"
        " design: coupled, openings: [{offset: 2.3 m, width: 1.4 m, height: 2.3 m}]}\n"
        for number, (start, end) in enumerate(zip(CORE, CORE[1:] + CORE[:1], strict=True), 1)
    )
    return frame(storeys).replace("system: frame", "system: frame-tube").replace(", modes: 12", "") + "walls:\n" + walls


def scheme() -> str:
    """Twenty storeys with stiffnesses, and a few members."""
    return (
        SITE.format(system="frame-wall")
        + """storeys: [{name: L1..L20, height: 3.3 m, weight: 15000 kN, stiffness: 4000 MN/m}]
columns:
  - {name: C1, storeys: L1, section: 800x800 mm, concrete: C40, clear_height: 2.7 m, forces: {N: 9000 kN}}
walls:
  - {name: W1, storeys: all, length: 7 m, thickness: 300 mm, concrete: C30}
"""
    )


def listed_columns(count: int) -> str:
    """Each column on a line of its own, with its force. About one in twenty-five is overloaded."""
    rows = (
        f"  - {{name: C{n // 20}, storeys: L{n % 20 + 1}, section: {600 + n % 3 * 50}x700 mm, concrete: C40,"
        f" clear_height: 2.9 m, forces: {{N: {3000 + n * 7919 % 4000} kN}}}}\n"
        for n in range(count)
    )
    storeys = "storeys: [{name: L1..L20, height: 3.5 m, weight: 15000 kN}]\n"
    return SITE.format(system="frame-wall") + storeys + "columns:\n" + "".join(rows)
