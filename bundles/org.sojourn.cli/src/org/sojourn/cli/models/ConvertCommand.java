package org.sojourn.cli.models;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.tree.BlocksFromTree;
import org.sojourn.analysis.tree.TreeFromBlocks;
import org.sojourn.cli.base.ModelCommand;
import org.sojourn.core.Texts;
import org.sojourn.exchange.exports.Export;
import org.sojourn.exchange.exports.Exports;
import org.sojourn.exchange.picture.Pictures;
import org.sojourn.exchange.text.JsonText;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Diagram;
import org.sojourn.model.FaultTree;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sojourn convert}. */
@Command(
        name = "convert",
        description = "Write a model, its picture or its equations in the format that OUT's extension names.")
public final class ConvertCommand extends ModelCommand {
    @CommandLine.Parameters(
            index = "1",
            paramLabel = "OUT",
            description =
                    ".sojourn .csv .xml .tra .storm.tra .drn .sm; .svg .pdf .png .tikz; .txt .tex .mml .py .m; .html")
    Path target = Path.of("");

    @Option(
            names = "--as",
            paramLabel = "tree|blocks",
            description = "First turn a block structure into a fault tree, or the reverse.")
    String kind = "";

    @Option(names = "--no-results", description = "Leave the figures out of a picture.")
    boolean noResults;

    @Option(names = "--no-card", description = "Leave the card out of a picture.")
    boolean noCard;

    @Option(names = "--no-descriptions", description = "Leave the descriptions out of a picture.")
    boolean noDescriptions;

    @Mixin
    SilOption sil = new SilOption();

    @Override
    protected int execute() {
        warnOfIdleOptions(Texts.extension(target));
        Diagram diagram = diagram();
        // A report covers every diagram.
        (Texts.extension(target).equals("html") ? Ids.studyOf(diagram).getDiagrams() : List.of(diagram))
                .forEach(each -> sil.apply(each, this));
        // Open-PSA makes the tree itself, and then names what the structure loses.
        boolean asItIs = kind.isEmpty()
                || kind.equals("tree")
                        && diagram instanceof BlockStructure
                        && Texts.extension(target).equals("xml");
        Map<Path, byte[]> files = Exports.of(
                asItIs ? diagram : converted(diagram),
                target,
                new Export(source(), Map.of(), look(!noResults, !noCard, !noDescriptions)),
                this::warn,
                progress());
        files.forEach(this::write);
        return json
                ? print(JsonText.of(new Data()
                        .put(
                                "files",
                                files.keySet().stream().map(Path::toString).toList())))
                : 0;
    }

    @Override
    protected boolean drawsPictures() {
        return true;
    }

    private void warnOfIdleOptions(String extension) {
        if (Pictures.TYPES.containsKey(extension)) {
            return;
        }
        Stream.of("--no-results", "--no-card", "--no-descriptions", "--width", "--black-and-white")
                .forEach(option -> unused(option, target.getFileName() + " is not a picture"));
        if (!extension.equals("html") && !extension.equals(StudyFiles.EXTENSION)) {
            unused("--sil", target.getFileName() + " holds no SIL band");
        }
    }

    /** The result comes first in its model, so that other commands take it unasked. */
    private Diagram converted(Diagram diagram) {
        Diagram made;
        if (kind.equals("tree") && diagram instanceof BlockStructure structure) {
            made = TreeFromBlocks.convert(structure, this::warn);
        } else if (kind.equals("blocks") && diagram instanceof FaultTree tree) {
            made = BlocksFromTree.convert(tree, this::warn);
        } else {
            throw misuse("--as takes 'tree' for a block structure, or 'blocks' for a fault tree");
        }
        Ids.studyOf(made).getDiagrams().move(0, made);
        return made;
    }
}
