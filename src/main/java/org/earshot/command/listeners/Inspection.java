package org.earshot.command.listeners;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.earshot.cues.CueSet;
import org.earshot.cues.CueTable;
import org.earshot.cues.QuickCueCheck;
import org.earshot.formats.Signature;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.formats.sofa.SofaReader;
import org.earshot.formats.trials.TableOutline;
import org.earshot.formats.trials.TrialFormat;
import org.earshot.formats.trials.TrialTable;
import org.earshot.option.FileKind;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.template.CoverageWarning;

/**
 * What an uploaded file is, found by reading it through.
 *
 * @param summary a few figures by name, in the order to show them
 */
public record Inspection(FileKind kind, Map<String, Object> summary, List<String> warnings) {
    private static final int LISTED_PARTICIPANTS = 1000;

    /**
     * A trial table that only lacks an option, such as {@code angles}, is accepted, with that as its warning.
     *
     * @throws InputException if no run could use the file; the message leaves its name to the caller
     */
    public static Inspection of(Path file) {
        return switch (Signature.of(file)) {
            case HDF5, NETCDF_3 -> ofHrtf(SofaReader.read(file, null));
            case WAV -> new Inspection(FileKind.AUDIO, Map.of(), List.of());
            default -> ofTable(file);
        };
    }

    private static Inspection ofHrtf(Hrtf hrtf) {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("sample_rate", Math.round(hrtf.sampleRate()));
        figures.put("samples", hrtf.length());
        return ofEars(hrtf.directions(), figures, QuickCueCheck.warnings(hrtf));
    }

    private static Inspection ofCues(CueSet cues) {
        return ofEars(cues.directions(), Map.of("bands", cues.bands()), cues.warnings());
    }

    private static Inspection ofEars(Directions directions, Map<String, Object> figures, List<String> found) {
        DoubleSummaryStatistics elevations =
                directions.toList().stream().mapToDouble(Direction::elevation).summaryStatistics();
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("directions", directions.size());
        summary.putAll(figures);
        summary.put("lowest_elevation", Math.round(elevations.getMin()));
        summary.put("highest_elevation", Math.round(elevations.getMax()));
        List<String> warnings = new ArrayList<>(found);
        CoverageWarning.of(directions).ifPresent(warnings::add);
        return new Inspection(FileKind.HRTF, summary, warnings);
    }

    private static Inspection ofTable(Path file) {
        try {
            return ofTrials(TrialTable.read(file, TrialFormat.USUAL));
        } catch (InputException e) {
            if (e.option() == null) {
                throw e;
            }
            if (!"column".equals(e.option())) {
                return new Inspection(FileKind.TRIALS, Map.of(), List.of(e.getMessage()));
            }
            TableOutline outline = TableOutline.of(file);
            if (CueTable.isOne(outline.columns())) {
                return ofCues(CueTable.read(file));
            }
            Map<String, Object> summary = new LinkedHashMap<>();
            summary.put("rows", outline.rows());
            summary.put("columns", outline.columns());
            return outline.mayHoldTrials()
                    ? new Inspection(FileKind.TRIALS, summary, List.of(e.getMessage()))
                    : new Inspection(FileKind.TABLE, summary, List.of());
        }
    }

    private static Inspection ofTrials(TrialTable table) {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("trials", table.trials().size());
        summary.put(
                "participants",
                table.participants().stream().limit(LISTED_PARTICIPANTS).toList());
        TrialSelection whole = TrialSelection.of(table);
        TrialChecks.run(whole, whole.groups(whole::participant).values(), List.of(), "keep them apart with --by");
        return new Inspection(FileKind.TRIALS, summary, whole.warnings());
    }
}
