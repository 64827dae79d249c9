package org.sojourn.exchange.table;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sojourn.core.Texts;
import org.sojourn.exchange.schema.Column;
import org.sojourn.exchange.schema.ColumnType;
import org.sojourn.model.support.Laws;

/** Reads a cell as the type of its declared column says, and brings times and rates to the model's unit. */
public final class CellReader {
    private final Sheet sheet;
    private final ColumnPositions positions;
    private final ImportedTexts texts;
    private final LawColumns laws;

    /** @param unitFrom the places of the columns whose headings may set the model's unit of time; the first that names one does */
    public CellReader(Sheet sheet, ColumnPositions positions, int... unitFrom) {
        this.sheet = sheet;
        this.positions = positions;
        // A list in one cell says nothing reliable about the decimal mark.
        texts = new ImportedTexts(
                sheet, positions.where(column -> column.type().isFormula() && column.type() != ColumnType.SHARES));
        laws = new LawColumns(sheet, texts, positions.where(column -> column.type() == ColumnType.MEAN_TIME), unitFrom);
        WrittenUnits.askIfInDoubt(sheet, positions, laws.rivalsOfTheHour());
    }

    public ImportedTexts texts() {
        return texts;
    }

    public LawColumns laws() {
        return laws;
    }

    /** The cell as the model keeps it; empty if the cell is. */
    public String text(Row row, Column column) {
        int place = positions.of(column);
        return switch (column.type()) {
            case NAME, TEXT, FLAG -> row.cell(place);
            case NUMBER -> texts.expression(row, place);
            case SHARE -> texts.share(row, place);
            case SHARES -> texts.shares(row, place);
            case TIME, PER_TIME -> laws.converted(row, place);
            case LAW, MEAN_TIME -> laws.law(row, positions.of(List.of(column)));
            case DELAY -> laws.delay(row, place);
        };
    }

    /** The value for the column's feature: a law, a truth value, a choice or a text. The cell must be filled. */
    public Object value(Row row, Column column) {
        if (column.type() == ColumnType.FLAG) {
            return Flags.isYes(sheet, row, positions.of(column));
        }
        if (column.feature().map(EStructuralFeature::getEType).orElse(null) instanceof EEnum choices) {
            String word = text(row, column).toLowerCase(Locale.ROOT).replace("-", "");
            return choices.getELiterals().stream()
                    .filter(choice -> choice.getLiteral().replace("-", "").equals(word))
                    .findFirst()
                    .orElseThrow(() -> sheet.fault(
                            row,
                            "the " + column.heading() + " '" + Texts.shortened(text(row, column), 40) + "' is none of "
                                    + choices.getELiterals().stream()
                                            .map(EEnumLiteral::getLiteral)
                                            .collect(Collectors.joining(", "))))
                    .getInstance();
        }
        return column.type().isLaw() ? Laws.parse(text(row, column)) : text(row, column);
    }
}
