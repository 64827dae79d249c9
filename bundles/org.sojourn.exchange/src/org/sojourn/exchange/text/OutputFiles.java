package org.sojourn.exchange.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.sojourn.core.FileException;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;
import org.sojourn.exchange.imports.Imports;
import org.sojourn.exchange.table.TableQuestion;
import org.sojourn.model.support.StudyFiles;

/**
 * The two rules of every export: no file gets the extension of a format that it is not in, and no model is replaced by
 * something else. A format is named by its usual extension, so plain text is "txt".
 */
public final class OutputFiles {
    /** Extensions that promise a format. Any other, such as .txt, .log or none, promises nothing. */
    private static final Set<String> FORMATS =
            Set.of(("sojourn aird odesign ecore xmi xml opsa tra drn sm prism pm nm lab sta srew trew jani"
                            + " csv tsv tab xlsx xlsm xlsb xls ods numbers parquet feather mat npy npz rds rdata h5 hdf5 sav dta db sqlite sql mdb accdb"
                            + " json jsonl yaml yml toml html htm xhtml mht md markdown rst adoc tex latex tikz pgf typ mml mathml"
                            + " pdf ps eps dvi xps epub docx docm dotx doc odt rtf pages pptx ppt odp"
                            + " svg svgz png jpg jpeg gif bmp tif tiff webp heic ico emf wmf dxf dwg dot gv mmd drawio graphml vsd vsdx puml"
                            + " py ipynb m mlx r jl nb wl c cpp java js zip gz xz bz2 zst tar tgz 7z rar jar exe")
                    .split(" "));

    /** Other extensions that are true of a format. */
    private static final Map<String, Set<String>> ALIASES =
            Map.of("html", Set.of("htm"), "tex", Set.of("latex"), "mml", Set.of("mathml", "xml"));

    private static final Pattern MODEL = Pattern.compile("urn:sojourn:model:|<opsa-mef|<open-psa");
    private static final Pattern RESULT = Pattern.compile("(?s)\uFEFF\\p{Lu}.*?\r\n\r\n");
    private static final int HEAD = 1 << 14;

    /** A longer table is not read to see whether it is a model. The results of a sweep can be far longer. */
    private static final long LONGEST_TABLE = 5_000_000;

    private OutputFiles() {}

    /** @throws FileException if the file's extension names another format */
    public static void requireFormat(Path file, String format) {
        String extension = Texts.extension(file);
        if (FORMATS.contains(extension)
                && !extension.equals(format)
                && !ALIASES.getOrDefault(format, Set.of()).contains(extension)) {
            throw new FileException(
                    file,
                    "is not written, since it would hold " + title(format) + " under the extension ." + extension
                            + "; name it ." + format);
        }
    }

    /**
     * For anything but a model, such as tables, a picture or equations.
     *
     * @throws FileException if the file is a model, or if its extension names another format
     */
    public static void requireResult(Path file, String format) {
        if (isModel(file)) {
            throw new FileException(
                    file, "is a model, and is not replaced by " + title(format) + "; choose another name");
        }
        requireFormat(file, format);
    }

    /** By its content, since a model opens under any name. */
    private static boolean isModel(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1).replace("\0", "");
            if (head.matches("(?s).{0,3}\\s*<.*")) {
                return MODEL.matcher(head).find();
            }
            return Imports.isImported(file)
                    && !Imports.isChain(file)
                    && !Imports.isTree(file)
                    && Files.size(file) <= LONGEST_TABLE
                    && !isResult(file, head)
                    && Imports.hasModelHeader(file);
        } catch (TableQuestion ambiguous) {
            return true;
        } catch (IOException | SojournException e) {
            // What cannot be read is not known to be a model, and writing it reports its own faults.
            return false;
        }
    }

    /**
     * A result may list parts with their figures, and so open as a model. A workbook names its maker. A CSV of results starts
     * with a mark and a capital, and parts its tables by empty lines, which spreadsheets fill with commas.
     */
    private static boolean isResult(Path file, String head) throws IOException {
        if (!head.startsWith("PK")) {
            return RESULT.matcher(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
                    .lookingAt();
        }
        try (ZipFile book = new ZipFile(file.toFile())) {
            ZipEntry maker = book.getEntry("docProps/app.xml");
            return maker != null
                    && new String(book.getInputStream(maker).readNBytes(HEAD), StandardCharsets.UTF_8)
                            .contains("<Application>" + Xlsx.MAKER + "<");
        }
    }

    private static String title(String format) {
        return switch (format) {
            case "txt" -> "plain text";
            case StudyFiles.EXTENSION -> "a model";
            case "xlsx" -> "a workbook";
            case "tex" -> "LaTeX";
            case "mml" -> "MathML";
            case "py", "m" -> "code";
            default -> format.toUpperCase(Locale.ROOT);
        };
    }
}
