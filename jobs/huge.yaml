# From 8 to 1e15 ions, where the error's N^-2/3 envelope is plain to see.
# Then: madelung sql jobs/envelope.sql, or madelung report
sweeps:
  - structure: [NaCl, CsCl, CaF2]
    sizes: {from: 1, to: 50000, points: 40}
