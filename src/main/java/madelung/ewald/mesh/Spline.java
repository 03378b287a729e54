package madelung.ewald.mesh;

/**
 * The cardinal B-spline of an even order, which shares a charge among that many mesh points along
 * an axis. Frequencies are in turns per mesh step, so the mesh resolves those within ±½.
 */
record Spline(int order) {
  static final int MAX_ORDER = 16;
  private static final int ALIASES = 6;

  /**
   * Each point's weight as a polynomial in the charge's offset from the middle of its mesh step.
   * Point j's coefficient of degree d is at {@code d * MAX_ORDER + j}; points beyond the order have
   * weight 0.
   */
  double[] polynomials() {
    double[] current = new double[order * MAX_ORDER];
    current[0] = 1;
    for (int width = 2; width <= order; width++) {
      double[] wider = new double[current.length];
      for (int degree = 0; degree < width - 1; degree++) {
        for (int j = 0; j < width - 1; j++) {
          int at = degree * MAX_ORDER + j;
          double term = current[at] / (width - 1);
          wider[at] += (j + 0.5) * term;
          wider[at + MAX_ORDER] -= term;
          wider[at + 1] += (width - 1.5 - j) * term;
          wider[at + 1 + MAX_ORDER] += term;
        }
      }
      current = wider;
    }
    return current;
  }

  /** The Fourier transform. */
  double transform(double frequency) {
    double sinc = frequency == 0 ? 1 : Turns.sin(frequency / 2) / (Math.PI * frequency);
    double power = 1;
    for (int i = 0; i < order; i++) {
      power *= sinc;
    }
    return power;
  }

  /** The squared transform, summed over the other frequencies that look like this on the mesh. */
  double aliasedPower(double frequency) {
    double sum = 0;
    for (int alias = ALIASES; alias > 0; alias--) {
      double above = transform(frequency + alias);
      double below = transform(frequency - alias);
      sum += above * above + below * below;
    }
    return sum;
  }

  /** The transform's product at neighbouring aliases, which makes a charge feel the mesh. */
  double aliasOverlap(double frequency) {
    double sum = 0;
    for (int alias = -ALIASES; alias < ALIASES; alias++) {
      sum += transform(frequency + alias) * transform(frequency + alias + 1);
    }
    return sum;
  }
}
