# Can I use the averaged potential for my system? Its error in potentials, forces and energy, from
# 500 to 1e7 ions. Then: madelung sql jobs/errors.sql
sweeps:
  # A crystal. Symmetry makes every force in rock salt vanish, so rutile stands beside it.
  - structure: [NaCl, rutile]
    sizes: [4, 8, 16, 32, 50, 108]
    forces: true
  # A displaced crystal, and, with a displacement far larger than the box, uncorrelated charges.
  - structure: NaCl
    sizes: [4, 8, 16]
    displacement: [0.1, 1000]
    seeds: [1, 2, 3, 4]
    forces: true
  - structure: NaCl
    sizes: [32, 50, 108]
    displacement: [0.1, 1000]
    forces: true
    engine: mesh
