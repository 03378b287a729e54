package madelung.formats;

import madelung.crystal.Structure;

/** A structure before its distances are checked, with the line that each ion comes from. */
record ParsedFrame(Structure structure, long[] lines) {}
