sweeps:
  - {structure: NaCl, sizes: [1, 3], engine: direct}
  - {structure: CsCl, sizes: 1000, engine: rows}
  - {structure: CaF2, sizes: 4, displacement: 0.1, seeds: 7, targets: 13, forces: true}
  - {structure: ZnS, sizes: 2, displacement: 0.1, engine: mesh, accuracy: 1e-2}
  - {structure: charged_cell.xyz, r0: wigner-seitz, ewald: false}
  - {structure: rounded_special_position.cif, charges: {Al: 3, F: -1}}
