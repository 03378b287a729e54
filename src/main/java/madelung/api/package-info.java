/**
 * Coulomb sums of periodic systems for other Java programs, without Spark. Start from {@link
 * madelung.api.Crystal}. This is the only package that later releases keep compatible.
 *
 * <p>Units are Å, e, V, eV, eV/Å and GPa. Every object is immutable and may be shared by threads.
 * No argument may be null. Start Java with {@code --add-modules jdk.incubator.vector}, or large
 * sums fall back to slower scalar code, with one warning.
 */
@NullMarked
package madelung.api;

import org.jspecify.annotations.NullMarked;
