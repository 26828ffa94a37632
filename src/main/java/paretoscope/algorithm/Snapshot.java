package paretoscope.algorithm;

import paretoscope.core.Population;
import paretoscope.core.State;

/** All that an algorithm needs to go on from a generation. */
public record Snapshot(Population population, State state) {}
