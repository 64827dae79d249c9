package org.sojourn.maintenance;

/**
 * Where a history's figures go in its observation: the totals, the same for each interval of the service life, and
 * the failures and replacements of each part.
 */
public final class Ledger {
    public static final int FAILURES = 0;
    public static final int DOWNTIME = 1;
    public static final int REPLACEMENTS = 2;
    public static final int INSPECTIONS = 3;
    public static final int COST = 4;
    /** Only among the totals. */
    public static final int UPTIME = 5;

    public static final int EVENTS = 6;
    public static final int TOTALS = 7;

    static final int PER_INTERVAL = 5;

    private final Scenario scenario;
    private final boolean detailed;

    /** @param detailed whether to keep more than the totals */
    public Ledger(Scenario scenario, boolean detailed) {
        this.scenario = scenario;
        this.detailed = detailed;
    }

    /** How many numbers an observation has. */
    public int size() {
        return detailed ? partFailures(scenario.parts().size()) : TOTALS;
    }

    public int inInterval(int interval, int quantity) {
        return TOTALS + interval * PER_INTERVAL + quantity;
    }

    public int partFailures(int part) {
        return inInterval(scenario.intervals(), 0) + 2 * part;
    }

    public int partReplacements(int part) {
        return partFailures(part) + 1;
    }

    boolean isDetailed() {
        return detailed;
    }
}
