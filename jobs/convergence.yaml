# How the error of the averaged potential falls with N, over the paper's range of 8 to 2e7 ions.
# Then: madelung sql jobs/convergence.sql
sweeps:
  - structure: NaCl
    sizes: {from: 1, to: 135, points: 60}
  - structure: CsCl
    sizes: {from: 2, to: 214, points: 60}
  - structure: CaF2
    sizes: {from: 1, to: 118, points: 60}
