# The three tables of Demyanov and Levashov, arXiv:2203.15025, by the paper's own method.
# The paper lists the cations' rows. Its CsCl cell has 16 ions, so its L/a is half the size here.
sweeps:
  - structure: NaCl
    sizes: [1, 3, 5, 13, 29, 62, 135]
    engine: direct
  - structure: CsCl
    sizes: [2, 4, 10, 20, 46, 100, 214]
    engine: direct
  - structure: CaF2
    sizes: [1, 3, 5, 11, 25, 55, 118]
    engine: direct
