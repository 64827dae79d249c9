package org.sojourn.exchange.blocks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.exchange.parts.FailureColumns;
import org.sojourn.exchange.schema.Column;
import org.sojourn.exchange.schema.Column.Duplicates;
import org.sojourn.exchange.schema.ColumnType;
import org.sojourn.exchange.schema.TableSchema;
import org.sojourn.exchange.table.WrittenUnits;
import org.sojourn.model.CauseModel;
import org.sojourn.model.CommonCause;
import org.sojourn.model.Crew;
import org.sojourn.model.Discipline;
import org.sojourn.model.Group;
import org.sojourn.model.GroupKind;
import org.sojourn.model.Part;
import org.sojourn.model.PartType;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.Standby;
import org.sojourn.model.blocks.Resources;

/**
 * The columns of a table of parts, in the order in which they are written. A column that holds a value of a block, a crew
 * or a stock needs only its declaration here. It has a constant only if a reader must treat it specially.
 */
public final class PartColumns {
    public static final TableSchema SCHEMA = new TableSchema("Blocks");

    private static final String ONE = "1([.,]0+)?";

    /** The model of common cause that each column of factors chooses. */
    static final Map<Column, CauseModel> CAUSE_MODELS = new LinkedHashMap<>();

    static {
        Stream.of(FailureColumns.NAME, FailureColumns.PARENT).forEach(SCHEMA::add);
    }

    /** Under "kind", this marks the row of a part type. */
    static final String OF_TYPE = "type";

    static final Column KIND = SCHEMA.add(Column.of("kind", ColumnType.TEXT, Literals.GROUP__KIND)
            .holding("series|parallel|k.?(out.)?of.?n|part")
            .writtenAs(PartType.class, type -> OF_TYPE));

    static {
        Stream.of(
                        FailureColumns.TYPE,
                        FailureColumns.LAW,
                        FailureColumns.MTBF,
                        FailureColumns.REPAIR,
                        FailureColumns.MTTR,
                        FailureColumns.RATE,
                        FailureColumns.FIT,
                        FailureColumns.FPMH,
                        FailureColumns.REPAIR_RATE,
                        WrittenUnits.COLUMN)
                .forEach(SCHEMA::add);
        SCHEMA.add(Column.of("graph", ColumnType.TEXT, Literals.PART__BEHAVIOUR).notRead());
    }

    // The columns of a client's list, which is rewritten without them before it is read.
    static final Column LEVEL = SCHEMA.add(Column.of("level", ColumnType.TEXT)
            .meaning("a system, a function or another group that the part is in")
            .guessedFrom(
                    "(sub ?)?(system|assembly|function)( name| id)?|(functional|equipment) (group|block|unit)|sif|safety function|area|section|package|level [0-9]|(під)?система|функція")
            .suspectedIn("train|channel|stream")
            .duplicates(Duplicates.ALL)
            .notWritten());
    static final Column DEPTH = SCHEMA.add(Column.of("depth", ColumnType.TEXT)
            .meaning("how deep the row is in an outline")
            .guessedFrom(
                    "indent(ure)?( level)?|bom level|lvl|wbs( code| no)?|outline( level| number)?|hierarchy( level)?")
            .notWritten());
    static final Column PARALLEL_GROUP = SCHEMA.add(Column.of("parallel group", ColumnType.TEXT)
            .meaning("rows with the same text are in parallel")
            .guessedFrom("parallel (set|id)")
            .suspectedIn("redundan\\p{L}*|parallel|backup|back up|group")
            .notWritten());
    static final Column TRAIN = SCHEMA.add(Column.of("parallel train", ColumnType.TEXT)
            .meaning("rows with the same text are in series, and their trains in parallel")
            .suspectedIn("train|channel|stream")
            .notWritten());
    static final Column VOTING = SCHEMA.add(Column.of("voting", ColumnType.TEXT)
            .meaning("as 2oo3, 3 x 50% or duty/standby")
            .holding(Vote.SURE)
            .guessedFrom(
                    "vote|voting (logic|arrangement|architecture)|moon|koon|architecture|redundancy( type| scheme)?|sparing|duty standby|резервування")
            .suspectedIn("vot\\p{L}*|redundan\\p{L}*|config\\p{L}*|arrangement|topology|connection|stand ?by")
            .notWritten());
    static final Column REQUIRED = SCHEMA.add(Column.of("required", ColumnType.NUMBER)
            .meaning("how many of the units must work")
            .guessedFrom(
                    "((min|minimum|qty|quantity|number|no|units) )?(required|needed|req|reqd)( units| qty| quantity)?|(k|n) (required|needed)|duty( units| qty)?")
            .suspectedIn("required|needed|min|minimum|active|capacity")
            .notWritten());
    static final Column STANDBY_UNITS = SCHEMA.add(Column.of("standby units", ColumnType.NUMBER)
            .meaning("how many of the units stand by")
            .guessedFrom("stand ?by (qty|quantity|count)|(qty|no|number)( of| on)? stand ?by")
            .suspectedIn("stand ?by|redundan\\p{L}*|spare")
            .notWritten());
    static final Column DELAY = SCHEMA.add(Column.of("added delay", ColumnType.TIME)
            .meaning("a mean wait that is added to the MTTR")
            .suspectedIn("mldt|mtta|mttd|logistics?|delay|wait\\p{L}*|mobili[sz]ation")
            .notWritten());
    static final Column DISTRIBUTION = SCHEMA.add(Column.of("distribution", ColumnType.TEXT)
            .meaning("exponential or Weibull")
            .guessedFrom("(failure |life )?(distribution|dist)( type)?|failure model")
            .suspectedIn("distribution|dist")
            .neutralAt("exp\\p{L}*|constant")
            .notWritten());
    static final Column SHAPE = SCHEMA.add(Column.of("shape", ColumnType.NUMBER)
            .meaning("of a Weibull life")
            .guessedFrom("weibull (beta|β|shape|slope|k)|shape (beta|β|parameter|factor|k)|(beta|β) shape")
            .suspectedIn("shape|weibull|beta|β|sigma|std|sd")
            .neutralAt(ONE)
            .notWritten());
    static final Column SCALE = SCHEMA.add(life("scale", ColumnType.MEAN_TIME)
            .meaning("of a Weibull life")
            .guessedFrom("(weibull )?(eta|η|scale)( eta| η| parameter)?|eta scale|characteristic life")
            .suspectedIn("scale|eta|η"));
    static final Column LAMBDA_DU = SCHEMA.add(
            life("lambda du", ColumnType.LAW).guessedFrom("(λ|lambda|l)? ?du|dangerous undetected( failure)?( rate)?"));
    static final Column LAMBDA_DD = SCHEMA.add(
            life("lambda dd", ColumnType.LAW).guessedFrom("(λ|lambda|l)? ?dd|dangerous detected( failure)?( rate)?"));
    static final Column LAMBDA_S = SCHEMA.add(Column.of("lambda s", ColumnType.TEXT)
            .guessedFrom("(λ|lambda) ?s[du]?|su|safe( detected| undetected)?( failure)? rate")
            .duplicates(Duplicates.ALL)
            .notWritten());
    static final Column BETA_D = SCHEMA.add(
            Column.of("beta d", ColumnType.SHARE).guessedFrom("(β|beta) ?dd?").notWritten());

    static final Column QUANTITY = SCHEMA.add(Column.of("quantity", ColumnType.NUMBER)
            .synonyms("qty", "count", "кількість")
            .guessedFrom(
                    "(no|number|num) of (units|items|parts|components)|(qty|quantity|units|number|no|n) installed|installed( units| qty| quantity)?|(no|number) off|anzahl|menge")
            .suspectedIn("qty|quantity|count|amount|pcs|units|installed|population|n|^number$|^(num|no) .*")
            .neutralAt(ONE)
            .notWritten());
    static final Column SERVICED = SCHEMA.add(Column.of("serviced", ColumnType.FLAG, Literals.PART__SERVICED));

    static {
        SCHEMA.add(Column.of("locked", ColumnType.FLAG, Literals.PART__LOCKED));
        SCHEMA.add(Column.of("minimal repair", ColumnType.FLAG, Literals.PART__MINIMAL_REPAIR));
        SCHEMA.add(Column.of("per demand", ColumnType.FLAG, Literals.PART__PER_DEMAND));
    }

    static final Column K = SCHEMA.add(Column.of("k", ColumnType.NUMBER, Literals.GROUP__K)
            .onlyFor(Group.class, group -> group.getKind() == GroupKind.KOF_N));
    static final Column RELIABILITY = SCHEMA.add(Column.of("reliability", ColumnType.SHARE, Literals.PART__RELIABILITY)
            .onlyFor(Part.class, part -> !part.isOfAvailability())
            .guessedFrom("(component|part|unit) reliability")
            .suspectedIn("reliability|probability|^r$"));
    static final Column AVAILABILITY = SCHEMA.add(Column.of("availability", ColumnType.SHARE)
            .guessedFrom("(component|part|unit|inherent) availability|avail|sla|uptime|коефіцієнт готовності")
            .suspectedIn("availability|uptime|sla")
            .writtenAs(Part.class, part -> part.isOfAvailability() ? part.getReliability() : ""));
    static final Column UNAVAILABILITY = SCHEMA.add(Column.of("unavailability", ColumnType.SHARE)
            .suspectedIn("unavailability|pfd\\p{L}*")
            .notWritten());

    static {
        SCHEMA.add(Column.of("use", ColumnType.SHARE, Literals.BLOCK__USE)
                .suspectedIn("duty|utili[sz]ation|usage|operating (ratio|factor)")
                .neutralAt(ONE + "|100 ?%"));
        SCHEMA.add(Column.of("gain", ColumnType.SHARE, Literals.BLOCK__GAIN));
    }

    static final Column COPIES = SCHEMA.add(Column.of("copies", ColumnType.NUMBER, Literals.BLOCK__COPIES));

    static {
        SCHEMA.add(Column.of("price", ColumnType.NUMBER, Literals.PART__PRICE));
        SCHEMA.add(Column.of("difficulty", ColumnType.NUMBER, Literals.PART__DIFFICULTY));
        SCHEMA.add(Column.of("margin", ColumnType.SHARE, Literals.PART__MARGIN));
        SCHEMA.add(Column.of("cap", ColumnType.SHARE, Literals.PART__CAP));
        SCHEMA.add(Column.of("copy price", ColumnType.NUMBER, Literals.PART__COPY_PRICE));
        SCHEMA.add(Column.of("max copies", ColumnType.NUMBER, Literals.PART__MAX_COPIES));
        SCHEMA.add(Column.of("threshold", ColumnType.SHARE, Literals.PART__THRESHOLD));
        SCHEMA.add(Column.of("replacement cost", ColumnType.NUMBER, Literals.PART__REPLACEMENT_COST));
        SCHEMA.add(Column.of("replacement time", ColumnType.TIME, Literals.PART__REPLACEMENT_TIME));
        SCHEMA.add(Column.of("repair cost", ColumnType.NUMBER, Literals.PART__REPAIR_COST));
        Stream.of(FailureColumns.TEST, FailureColumns.FIRST_TEST, FailureColumns.COVERAGE, FailureColumns.FULL_TEST)
                .forEach(SCHEMA::add);
    }

    static final Column TEST_COST = SCHEMA.add(Column.of("test cost", ColumnType.NUMBER, Literals.PART__TEST_COST));

    static final Column PRIORITY = SCHEMA.add(Column.of("priority", ColumnType.NUMBER, Literals.PART__PRIORITY));

    static {
        SCHEMA.add(Column.of("replacement age", ColumnType.TIME, Literals.PART__REPLACEMENT_AGE));
        SCHEMA.add(Column.of("detection chance", ColumnType.SHARE, Literals.PART__DETECTION_CHANCE));
    }

    static final Column DORMANCY = SCHEMA.add(Column.of("dormancy", ColumnType.SHARE, Literals.GROUP__DORMANCY));
    static final Column SWITCH_FAILURE =
            SCHEMA.add(Column.of("switch failure", ColumnType.SHARE, Literals.GROUP__SWITCH_FAILURE)
                    .suspectedIn("switch\\p{L}*|fail(ure)? to start"));

    static final Column STANDBY = SCHEMA.add(Column.of("standby", ColumnType.TEXT, Literals.GROUP__STANDBY)
            .onlyFor(Group.class, group -> group.getStandby() != Standby.HOT));
    static final Column CCF = SCHEMA.add(
            Column.of("ccf", ColumnType.TEXT, Literals.PART__COMMON_CAUSE).synonyms("common cause", "ccf group"));
    static final Column BETA = addFactors(
            CauseModel.BETA,
            Column.of("beta", ColumnType.SHARE, Literals.COMMON_CAUSE__FACTORS)
                    .synonyms("β", "beta factor")
                    .guessedFrom("(ccf|common cause) (beta|β|factor)( factor)?|(beta|β) (ccf|factor|du)")
                    .suspectedIn("beta|β|ccf|common cause"));

    static {
        addFactors(CauseModel.MGL, Column.of("mgl", ColumnType.SHARES, Literals.COMMON_CAUSE__FACTORS));
        addFactors(CauseModel.ALPHA, Column.of("alpha", ColumnType.SHARES, Literals.COMMON_CAUSE__FACTORS));
        addFactors(
                CauseModel.ALPHA_STAGGERED,
                Column.of("alpha staggered", ColumnType.SHARES, Literals.COMMON_CAUSE__FACTORS));
        addFactors(CauseModel.PHI, Column.of("phi", ColumnType.SHARES, Literals.COMMON_CAUSE__FACTORS));
    }

    static final Column CREW = SCHEMA.add(
            Column.of("crew", ColumnType.TEXT, Literals.PART__CREW).writtenAs(Part.class, PartColumns::crewOf));
    static final Column CREWS = SCHEMA.add(
            Column.of("crews", ColumnType.NUMBER, Literals.CREW__SIZE).suspectedIn("repairers|crew size|technicians"));

    static {
        SCHEMA.add(
                Column.of("call-out", ColumnType.DELAY, Literals.CREW__CALL_OUT).synonyms("callout", "call out"));
        SCHEMA.add(Column.of("crew cost", ColumnType.PER_TIME, Literals.CREW__COST));
    }

    static final Column DISCIPLINE = SCHEMA.add(Column.of("crew discipline", ColumnType.TEXT, Literals.CREW__DISCIPLINE)
            .synonyms("crew rule")
            .onlyFor(Crew.class, crew -> crew.getDiscipline() != Discipline.QUEUE));

    static final Column STOCK = SCHEMA.add(Column.of("stock", ColumnType.TEXT, Literals.PART__STOCK));
    static final Column SPARES = SCHEMA.add(Column.of("spares", ColumnType.NUMBER, Literals.STOCK__SPARES));
    static final Column LEAD_TIME = SCHEMA.add(
            Column.of("lead time", ColumnType.DELAY, Literals.STOCK__LEAD_TIME).synonyms("leadtime", "lead-time"));

    static {
        SCHEMA.add(Column.of("spare cost", ColumnType.NUMBER, Literals.STOCK__SPARE_COST));
        SCHEMA.add(Column.of("holding cost", ColumnType.PER_TIME, Literals.STOCK__HOLDING_COST));
        Stream.of(FailureColumns.DESCRIPTION, FailureColumns.SOURCE).forEach(SCHEMA::add);
    }

    /** The columns of which a part needs one. */
    static final List<Column> FAILURE = Stream.concat(
                    SCHEMA.filling(Literals.PART__LIFE).stream(), Stream.of(RELIABILITY, AVAILABILITY, UNAVAILABILITY))
            .toList();

    /** Under "crew", this means an outside repair. */
    static final String NO_CREW = "none";

    private PartColumns() {}

    private static Column life(String heading, ColumnType type) {
        return Column.of(heading, type, Literals.PART__LIFE)
                .duplicates(Duplicates.ALL)
                .notWritten();
    }

    private static Column addFactors(CauseModel model, Column factors) {
        Column column = SCHEMA.add(factors.onlyFor(CommonCause.class, cause -> cause.getModel() == model));
        CAUSE_MODELS.put(column, model);
        return column;
    }

    private static String crewOf(Part part) {
        Crew crew = Resources.crewOf(part);
        if (crew == null) {
            return part.isOutsideRepair() ? NO_CREW : "";
        }
        return nameOf(crew);
    }

    /** A crew that is called "none" must not be read back as an outside repair. */
    static String nameOf(Crew crew) {
        return crew.getName().strip().equalsIgnoreCase(NO_CREW) ? crew.getName() + " (crew)" : crew.getName();
    }
}
