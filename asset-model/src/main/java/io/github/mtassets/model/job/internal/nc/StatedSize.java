package io.github.mtassets.model.job.internal.nc;

import io.github.mtassets.model.job.internal.nc.Mention.Kind;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The diameter that a CAM system has put in a comment, in the program's unit. People's comments are left alone: a number
 * there may be an angle, or the size of the hole.
 */
public record StatedSize(Mention tool, BigDecimal diameter) {
    private static final String SIZE = "(?<size>\\d{1,6}(?:[.,]\\d{0,9})?|\\.\\d{1,9})(?![\\d.,/])";
    private static final String NUMBER = "(?<tool>\\d{1,9}(?:\\.\\d{1,3})?)";

    private static final List<Pattern> SHAPES = List.of(
            // Fusion and HSM: T4 D=0.25 CR=0. - ZMIN=-0.6 - DRILL, with #4 for Heidenhain
            shape("\\s*+(?:T=?|#|(?=\"))(?<tool>\\d{1,9}(?:\\.\\d{1,3})?|\"[^\"]++\")\\s++D=\\+?" + SIZE
                    + "\\s++(?:CR=|TAPER=|-\\s*+ZMIN=)"),
            // Mastercam: T4|1/4 FLAT ENDMILL|H4|D4|TOOL DIA. - .25
            shape("\\s*+T" + NUMBER + "\\s*+\\|.{0,200}\\|\\s*+TOOL DIA\\. - " + SIZE),
            // Mastercam, before the change: 1/4 FLAT ENDMILL TOOL - 4 DIA. OFF. - 4 LEN. - 4 DIA. - .25
            shape(".{0,200}TOOL - " + NUMBER
                    + "[ |]++DIA\\. OFF\\. - \\d++[ |]++LEN\\. - \\d++[ |]++(?:TOOL )?DIA\\. - " + SIZE),
            // SolidWorks CAM: T04 ID=004  DIA-0.2500  TOOL DRILL
            shape("\\s*+T" + NUMBER + "\\s++ID=\\d++\\s++DIA-" + SIZE));

    private static Pattern shape(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    static Optional<StatedSize> in(String comment, long line) {
        return SHAPES.stream()
                .map(shape -> shape.matcher(comment))
                .filter(Matcher::lookingAt)
                .findFirst()
                .map(shape -> new StatedSize(
                        tool(shape.group("tool"), line),
                        new BigDecimal(shape.group("size").replace(',', '.'))))
                .filter(size -> size.diameter().signum() > 0);
    }

    private static Mention tool(String written, long line) {
        return new Mention(
                written.startsWith("\"") ? Kind.NAME : Kind.T_WORD, written.replace("\"", ""), List.of(), line);
    }
}
