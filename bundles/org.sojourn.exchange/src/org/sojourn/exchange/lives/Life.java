package org.sojourn.exchange.lives;

import org.sojourn.exchange.table.Row;

/**
 * What one row says of some like units.
 *
 * @param time the age at failure or survival; for a failure between two ages, the earlier
 * @param upper the later of those; otherwise the time
 * @param origin in a dated log, when its asset's clock started
 */
record Life(Row row, double time, double upper, boolean failed, double count, double entry, int asset, double origin) {
    /** The same row as the stretch since an earlier time. */
    Life since(double earlier, double start) {
        return new Life(row, time - earlier, time - earlier, failed, count, 0, asset, start);
    }
}
