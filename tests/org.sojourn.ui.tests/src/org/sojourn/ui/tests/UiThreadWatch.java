package org.sojourn.ui.tests;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * Looks at the UI thread every few milliseconds, and notes where it finds the product checking, solving, laying out,
 * importing or exporting. It may miss a short computation, but it never reports one that did not happen.
 */
final class UiThreadWatch {
    private static final Pattern COMPUTES = Pattern.compile(
            "org\\.sojourn\\.(analysis\\..*Solvable\\w+\\.(check|solve|figures|derive|simulate|expansion|gatesGiven|defaultTarget)"
                    + "|analysis\\.run\\.Analyses\\.(check|solve|run)|exchange\\..*(Drawings\\.layOut\\w*|Exports\\.of|Imports\\.(open|table|chain)))");
    /** The editor, and not a test or Sirius, which asks for its problems where it likes. */
    private static final Pattern EDITOR = Pattern.compile("org\\.sojourn\\.ui\\.(?!tests\\.)[a-z]+\\..*");

    private final Set<String> found = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    UiThreadWatch(Thread watched) {
        timer.scheduleWithFixedDelay(() -> look(watched), 0, 10, TimeUnit.MILLISECONDS);
    }

    /** Each computation that was seen, with the editor's method that started it. */
    Set<String> stop() {
        timer.shutdownNow();
        return found;
    }

    private void look(Thread watched) {
        List<String> calls = Arrays.stream(watched.getStackTrace())
                .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                .toList();
        calls.stream().filter(COMPUTES.asMatchPredicate()).findFirst().ifPresent(work -> calls.stream()
                .dropWhile(call -> !call.equals(work))
                .takeWhile(call -> !call.startsWith("org.sojourn.ui.tests.") && !call.startsWith("org.sojourn.sirius."))
                .filter(EDITOR.asMatchPredicate())
                .findFirst()
                .ifPresent(caller -> found.add(work + " from " + caller)));
    }
}
