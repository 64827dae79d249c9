package org.sojourn.ui.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sojourn.analysis.data.DataStudies;
import org.sojourn.analysis.problems.Place;
import org.sojourn.core.SojournException;
import org.sojourn.exchange.imports.FieldTables;
import org.sojourn.exchange.table.ReadOptions;
import org.sojourn.exchange.table.TableQuestion;
import org.sojourn.model.DataMethod;
import org.sojourn.model.DataStudy;
import org.sojourn.model.Element;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.ui.Background;
import org.sojourn.ui.Messages;
import org.sojourn.ui.SojournPerspective;
import org.sojourn.ui.Ui;
import org.sojourn.ui.files.OpenDialog;
import org.sojourn.ui.panes.TablesPane;
import org.sojourn.ui.session.Session;

/** From a table of field data to a study in the model. It previews the data as they were understood. */
public final class DataWizard extends Wizard {
    private static final List<String> METHODS =
            List.of("Find a change in the failure rate", "Fit a life law", "Follow a monitored parameter");

    private final Session session;
    private final String firstFile;
    private final List<Element> targets;
    private @Nullable DataStudy ready;
    private @Nullable Element target;

    private DataWizard(Session session, String file) {
        this.session = session;
        firstFile = file;
        targets = DataStudies.targets(session.diagram());
        setWindowTitle("Field Data");
        addPage(new Page());
    }

    /** @param file empty to let the user choose */
    public static void open(Session session, String file) {
        new WizardDialog(Ui.shell(), new DataWizard(session, file)).open();
    }

    @Override
    public boolean performFinish() {
        DataStudy study = Objects.requireNonNull(ready);
        session.create("Add field data", () -> {
            study.setTarget(target);
            return new StudyBuilder(session.study())
                    .add(
                            session.diagram().getAnalyses(),
                            study,
                            Ids.unusedName(study.getSource(), session.diagram().getAnalyses()));
        });
        session.evaluator().show(study);
        Ui.show(SojournPerspective.RESULTS);
        return true;
    }

    /** The only page. */
    private final class Page extends WizardPage {
        private final Background reading = new Background(false);
        private Runnable reread = () -> {};

        Page() {
            super("data", "Field data", null);
            setDescription("Times between failures or dates of failures, or readings over time; CSV or xlsx.");
            setPageComplete(false);
        }

        @Override
        public void createControl(Composite parent) {
            Composite area = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(4).applyTo(area);
            Runnable changed = () -> reread.run();
            Text file = ReadingFields.text(area, "File", changed);
            ((GridData) file.getLayoutData()).horizontalSpan = 2;
            Button browse = new Button(area, SWT.PUSH);
            browse.setText("&Browse…");
            browse.addListener(SWT.Selection, event -> OpenDialog.askForTable("Open field data")
                    .ifPresent(chosen -> file.setText(chosen.toString())));
            Combo method = ReadingFields.combo(area, "Analysis", changed, METHODS.toArray(String[]::new));
            Combo into = ReadingFields.combo(
                    area,
                    "Apply to",
                    changed,
                    Stream.concat(Stream.of("nothing"), targets.stream().map(each -> Place.of(each)
                                    .label()))
                            .toArray(String[]::new));
            session.selection().stream()
                    .filter(targets::contains)
                    .findFirst()
                    .ifPresent(selected -> into.select(targets.indexOf(selected) + 1));
            ReadingFields fields = new ReadingFields(area, changed);
            TablesPane preview = new TablesPane(area, () -> {});
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .span(4, 1)
                    .hint(700, 230)
                    .applyTo(preview.control());
            reread = () -> {
                target = into.getSelectionIndex() > 0 ? targets.get(into.getSelectionIndex() - 1) : null;
                read(file.getText().strip(), DataMethod.get(method.getSelectionIndex()), fields.options(), preview);
            };
            area.addDisposeListener(event -> reading.abandon());
            setControl(area);
            file.setText(firstFile);
        }

        private void read(String file, DataMethod method, ReadOptions options, TablesPane preview) {
            setPageComplete(false);
            String unit = session.study().getTimeUnit();
            List<String> warnings = new ArrayList<>();
            if (file.isEmpty()) {
                preview.show(null, false, "Choose a file to see how it is read.", false);
                return;
            }
            reading.start(
                    "Reading field data",
                    200,
                    progress -> {
                        try {
                            DataStudy study = FieldTables.study(Path.of(file), method, options, unit, warnings::add);
                            return Map.entry(study, DataStudies.preview(study, unit));
                        } catch (TableQuestion question) {
                            throw new SojournException(question.forFields(), question);
                        }
                    },
                    read -> {
                        ready = read.getKey();
                        preview.show(
                                read.getValue(),
                                false,
                                warnings.stream().map(Messages::sentence).collect(Collectors.joining(" ")),
                                false);
                        setPageComplete(true);
                    },
                    message -> preview.show(null, false, Messages.sentence(message), false));
        }
    }
}
