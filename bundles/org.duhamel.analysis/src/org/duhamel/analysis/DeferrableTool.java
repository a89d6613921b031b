package org.duhamel.analysis;

/**
 * A tool whose result has a dimension, a length and a step that do not depend on the values of its source. Its keys can
 * therefore be checked on the stand-in of a {@link Deferred} signal.
 */
public interface DeferrableTool extends SignalTool {}
