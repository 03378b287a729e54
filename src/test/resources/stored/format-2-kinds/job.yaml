# Every key and table that came with format 2.
sweeps:
  - structure: {name: binary, cell: 4.1, ions: [[Cs, 1, 0, 0, 0], [Cl, -1, 1/2, 1/2, 1/2]]}
    charges: [{Cs: 2, Cl: -2}]
    supercell: 2x1x1
    stretch: {c: [1.1]}
    gradients: true
    stress: true
    points: points.csv
    defect-charge: 1
    dielectric: [5, 6, 7]
  - structure: NaCl
    sizes: 2
    substitute: {Na: {Ca: 0.125, vacancy: 0.125}}
    occupancy: random
    store: statistics
    correlations: true
  - {structure: CsCl, periodic: ab, averaged: false}
  - kind: plasma
    gamma: 2
    ions: [8, 16, 24]
    mixture: {1: 0.5, 2: 0.5}
    potential: ewald
    start: fluid
    sampler: single
    chains: 2
    seeds: 3
    error: 0.05
  - {kind: plasma, gamma: 50, ions: 16, start: bcc, sweeps: 8, sampler: hybrid, configurations: true}
  - kind: ordering
    structure: CaF2
    substitute: {Ca: {Na: 0.5}, F: {vacancy: 0.25}}
    keep: 2
    search: exact
    seeds: 2
    effort: 0.5
    exclusion: 0.8
    tolerance: 0.001
