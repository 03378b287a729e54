package madelung.formats;

import java.io.Serializable;

/**
 * A frame that a scan has found.
 *
 * @param number from 0, in the file's order
 * @param ions after symmetry expansion
 * @param digest a checksum of all in the file that affects this frame, and of no later frame
 * @param source what a reader needs to find and parse the frame
 */
public record FrameRef(int number, long ions, String digest, FrameSource source)
    implements Serializable {}
