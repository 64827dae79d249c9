/**
 * Continuous-time Markov chains on plain arrays: long run, first passage and time-dependent probabilities. No method
 * here loses a small probability to cancellation without saying so.
 */
@NonNullByDefault({DefaultLocation.PARAMETER, DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
package org.sojourn.markov;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
