package madelung.crystal;

import java.io.Serializable;

/**
 * A kind of ion that results are grouped by: the file's label ({@code O1}), or else the species.
 */
public record Site(String label, String species) implements Serializable {}
