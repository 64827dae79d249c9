package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Stands in for a class that GEF 3.2 calls and JFace has dropped. */
@NonNullByDefault
public final class Assert {
    private Assert() {}

    public static void isNotNull(@Nullable Object object) {
        isNotNull(object, "");
    }

    public static void isNotNull(@Nullable Object object, String message) {
        isTrue(object != null, "null argument: " + message);
    }

    public static boolean isTrue(boolean condition) {
        return isTrue(condition, "");
    }

    public static boolean isTrue(boolean condition, String message) {
        if (!condition) {
            throw new IllegalStateException(message);
        }
        return true;
    }
}
