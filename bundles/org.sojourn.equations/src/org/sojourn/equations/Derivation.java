package org.sojourn.equations;

import java.util.List;

/** A model's equations, step by step. */
public record Derivation(String title, List<Section> sections) {}
