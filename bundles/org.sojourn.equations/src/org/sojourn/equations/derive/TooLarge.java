package org.sojourn.equations.derive;

/** A closed form would take too long to find, and be too long to use. */
final class TooLarge extends RuntimeException {}
