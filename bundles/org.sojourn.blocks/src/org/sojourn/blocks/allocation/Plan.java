package org.sojourn.blocks.allocation;

import org.sojourn.blocks.PartValues;

/** A choice of every part's reliability and copies, with what it gives and costs. */
public record Plan(PartValues parts, double logReliability, double cost) {
    public double reliability() {
        return Math.exp(logReliability);
    }

    public double unreliability() {
        return 0 - Math.expm1(logReliability);
    }
}
