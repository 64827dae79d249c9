package org.sojourn.exchange.lives;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The headings and words of Weibull++, Minitab, R and maintenance logs, in English and Ukrainian. A heading is matched as its lower-case words. */
final class Vocabulary {
    static final Set<String> YES = Set.of("1", "1.0", "1,0", "yes", "y", "true", "t", "x", "так");
    static final Set<String> NO = Set.of("0", "0.0", "0,0", "no", "n", "false", "ні");
    static final Set<String> FAILED = words(
            "f, failed, failure, fail, failures, dead, died, death, broken, broke, breakdown, event, exact, uncensored, complete, observed, corrective, cm, unplanned, unscheduled, відмова, відмовив, відмовила, відмовило, в");
    /** Events that are no failure, and after which the asset is in service. */
    static final Set<String> RENEWED = words(
            "preventive, pm, planned, scheduled, commissioned, installed, start, started, put into service, введено, встановлено");

    static final Set<String> SURVIVED = words(
            String.join(", ", RENEWED)
                    + ", s, c, survived, survivor, surviving, suspended, suspension, susp, censored, cens, right, right censored, rc, running, runout, run out, working, operating, operational, in service, active, alive, ok, unfailed, not failed, no failure, still running, end, працює, цензуровано, цензурування, призупинено, справний, ц");

    /** A failure that is known only to have come before the time. */
    static final Set<String> BEFORE = words("l, left, left censored, lc");

    static final Set<String> BETWEEN_BOUNDS = words("i, interval, interval censored");
    static final Set<String> MISSING = words("*, -, –, —, na, n/a, nan, null, inf, infinity, ∞");

    static final Pattern TOTAL = Pattern.compile(
            "(?iu)(grand |sub ?-?)?(totals?|sum|mean|average|avg|mtbf|mttf|median|count|разом|всього|усього|сума|середнє)( .{0,12})?:?");

    static final Pattern FAILED_HEADING = whole(
            "(is |has )?(failed|failure|fail|event|e|dead|died|death|observed|event observed|delta|status|відмова|відмовив|подія)( flag| indicator)?");
    static final Pattern CENSORED_HEADING = whole(
            "(is |right )?(censored|suspended|suspension|survived|survivor|running|alive|in service|still running|цензуровано|працює)( flag| indicator)?");

    /** These do not say which of their two values is the failure. */
    static final Pattern FLAG_HEADING = whole(
            "c|d|cen|cens.*|.* censor.*|(.* )?(state|status|outcome|result|indicator|flag|condition)( .*)?|f (or )?s|event type|стан|статус|результат|ознака.*|цензур.*");

    static final Pattern COUNT = whole(
            "n|f|w|count|counts|qty|quantity|freq|frequency|weights?|case weights?|units|number|(number|no|num) (in (state|group)|of (units|items|cases))|кількість|к сть|частота");
    static final Pattern INSPECTED =
            whole("((number|no|num|n|units) )?(inspected|tested|examined)|sample size|оглянуто|перевірено");
    static final Pattern FAILURES =
            whole("((number|no|num|n) (of )?)?(failures|failed|fails|deaths|events|cracked)|(кількість )?відмов");
    static final Pattern SURVIVORS =
            whole("((number|no|num|n) (of )?)?(suspensions|suspended|survivors|censored|withdrawn|withdrawals)");
    static final Pattern ENTRY = any(
            "entry|entered|truncat\\w*|trunc?time|tstart|time ?0|age at (start|first \\w+)|(start|initial) age|вхідний|початковий вік");
    static final Pattern LOWER = whole(
            "(.* )?(lower|left|last (inspected|inspection|seen)|нижня)( .*)?|l|lo|low|xl|(t|time|hours|days|cycles|miles) ?l|\\w+ l");
    static final Pattern UPPER =
            whole("(.* )?(upper|right|верхня)( .*)?|r|u|hi|high|xr|(t|time|hours|days|cycles|miles) ?u|time ?2|\\w+ u");
    static final Pattern START = whole("(interval )?(start|from|begin|початок|від)( .*)?");
    static final Pattern END = whole("(interval |state )?(end|to|stop|tstop|exit|кінець|до)( .*)?");
    static final Pattern INSTALLED = any(
            "install\\w*|commission\\w*|in service|put into service|fitted|manufactur\\w*|built|sold|sale|ship\\w*|deliver\\w*|purchas\\w*|встановл\\p{L}*|введен\\p{L}*|монтаж\\p{L}*");
    static final Pattern ASSET = any(
            "asset|id|serial|s n|sn|machine|equipment|tag|unit|system|vehicle|truck|bus|car|aircraft|engine|pump|motor|device|item|name|subject|specimen|обладнання|агрегат|машина|об єкт|виріб|серійний|заводський|інвентарний|номер");
    static final Pattern INDEX = whole(
            "|x|rownames|row|index|no|nr|n|i|fn|obs|rank|(failure|event|row|record|order|sample) (no|nr|number)|number|п п|з п");

    /** About an event, and so never the asset that it befell. */
    static final Pattern DESCRIPTIVE = any(
            "fault|mode|cause|reason|description|comments?|remarks?|notes?|action|symptom|problem|technician|shift|severity|priority|work order|wo|ticket|причина|опис|примітка|коментар|несправність");

    /** Facts about a unit or its repair, which are no part of its life. */
    static final Pattern ASIDE = any(
            "repair\\w*|restor\\w*|closed|resolved|fixed|down ?time|outage|ttr|mttr|cost|price|temp\\w*|celsius|degrees\\w*|volt\\w*|kv|stress|load|pressure|humidity|speed|group|subset|batch|lot|model|type|class|category|make|manufacturer|supplier|vendor|site|location|plant|region|treatment|ремонт\\p{L}*|прост[оі]\\p{L}*|вартість|температура|група|партія|тип|модель");

    static final Pattern TIME = Pattern.compile(
            "time|date|tbf|ttf|interval|life|survival|\\bage\\b|\\bt\\b|cycle|duration|mile|\\bkm\\b|kilomet|distance|odometer|revolution|час|дата|наробіт|напрацюв|пробіг|ресурс|\\bвік",
            Pattern.UNICODE_CHARACTER_CLASS);
    static final Pattern DATE = Pattern.compile("(?<!\\p{L})(date|дата)");
    static final Pattern CUMULATIVE = Pattern.compile("cumul|\\bcum\\b|since (the )?(first|start)|сумарн|накопич");

    /** The age of a unit: its life in a list of lives, and a running total in one asset's history. */
    static final Pattern AGE = Pattern.compile("since (new|install)|odometer|meter|\\bage\\b");

    static final Pattern MOMENTS = Pattern.compile("decimal year|calendar|epoch|timestamp");
    static final Pattern BETWEEN = Pattern.compile("between|since (last|prev)|tbf|inter(val|arrival|failure)|між");

    private Vocabulary() {}

    /** "TimeToFailure_h" is "time to failure h". */
    static String spaced(String text) {
        return text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}0-9]+", " ")
                .strip();
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(", "));
    }

    private static Pattern whole(String pattern) {
        return Pattern.compile("^(?:" + pattern + ")$");
    }

    private static Pattern any(String words) {
        return Pattern.compile("(?<![\\p{L}])(?:" + words + ")(?![\\p{L}])");
    }
}
