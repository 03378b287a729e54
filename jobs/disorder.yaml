# Rock salt with thermal-like disorder, every ion a target, by the exact engine.
# Then: madelung sql jobs/disorder.sql
sweeps:
  - structure: NaCl
    sizes: [2, 4, 8, 16]
    displacement: [0.02, 0.05, 0.1, 0.2]
    seeds: [1, 2, 3]
    engine: direct
