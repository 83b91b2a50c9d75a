package org.earshot.cues;

import java.util.Optional;
import org.earshot.formats.Signature;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.formats.sofa.SofaReader;
import org.earshot.work.Derivation;
import org.earshot.work.Workspace;

/** The cues of an HRTF at its measured directions, or those of a table that stands in for one. */
public record MeasuredCues(String hrtfHash, CueSettings settings) implements Derivation<CueSet> {
    /** Amplitude cues with the default settings. */
    public static MeasuredCues of(String hrtfHash) {
        return new MeasuredCues(hrtfHash, CueSettings.DEFAULT);
    }

    public MeasuredCues withoutSource() {
        return new MeasuredCues(hrtfHash, settings.withSource(null));
    }

    @Override
    public CueSet derive(Workspace workspace) {
        if (settings.kind() != CueKind.AMPLITUDE) {
            return workspace.get(amplitudes()).as(settings.kind());
        }
        Optional<Hrtf> synthetic = SyntheticHead.behind(hrtfHash);
        if (synthetic.isEmpty() && Signature.of(workspace.file(hrtfHash)).mayHoldTable()) {
            return CueTable.read(workspace.file(hrtfHash), settings);
        }
        Hrtf hrtf = synthetic.orElseGet(() -> SofaReader.read(workspace.file(hrtfHash), settings.distance()));
        String source = settings.sourceHash();
        return CueExtractor.cues(hrtf, settings, source == null ? null : Source.read(workspace.file(source)));
    }

    @Override
    public Class<CueSet> type() {
        return CueSet.class;
    }

    @Override
    public long bytes(CueSet cues) {
        return cues.bytes();
    }

    /** Gradients follow from amplitudes in no time. */
    @Override
    public boolean durable() {
        return settings.kind() == CueKind.AMPLITUDE;
    }

    MeasuredCues amplitudes() {
        return new MeasuredCues(hrtfHash, settings.withKind(CueKind.AMPLITUDE));
    }
}
