package org.obligor.forecast.internal.maths.nar;

import java.util.List;

/**
 * What a search found. Each count is of the networks that also pass the filters before it.
 *
 * @param leaders the network that was chosen, and then the next in line
 */
public record Selection(
    Network network,
    List<Candidate> leaders,
    int trained,
    int uncorrelated,
    int accurate,
    int feasible) {
  public Selection {
    leaders = List.copyOf(leaders);
  }

  /** If not, the network is merely the best of those that failed. */
  public boolean passed() {
    return feasible > 0;
  }

  public Candidate chosen() {
    return leaders.get(0);
  }
}
