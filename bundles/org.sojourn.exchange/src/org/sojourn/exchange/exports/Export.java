package org.sojourn.exchange.exports;

import java.util.Map;
import org.sojourn.exchange.picture.Look;
import org.sojourn.exchange.report.Provenance;

/**
 * What an export needs besides its diagram.
 *
 * @param captions remarks to draw on the elements
 */
public record Export(Provenance source, Map<String, String> captions, Look look) {}
