package io.github.mtassets.cli;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.xml.AssetSink;
import io.github.mtassets.xml.AssetStream;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import io.github.mtassets.xml.internal.io.Spool;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Converts one input. The document is spooled, so that standard output gets all of it or nothing. */
final class Conversion {
    private final Input input;
    private final Terminal terminal;
    private final ConversionFindings findings;

    /** Writes a whole document. */
    interface Output {
        Report write(AssetDocument document, OutputStream output) throws IOException;
    }

    Conversion(Input input, Profile profile, Terminal terminal) {
        this.input = input;
        this.terminal = terminal;
        this.findings = new ConversionFindings(
                profile.equals(Profile.FAITHFUL), finding -> terminal.note(FindingText.line(input.name(), finding)));
    }

    int to(AssetWriter writer) throws IOException {
        if (!input.isXml()) {
            return whole(writer::write);
        }
        try {
            stream(writer);
            return ExitStatus.SUCCESS;
        } catch (AssetWriteException unwritable) {
            return refuse(unwritable);
        }
    }

    int whole(Output output) throws IOException {
        ReadResult result = input.read();
        result.getFindings().forEach(findings::read);
        Consumer<Finding> written = finding -> findings.written(finding.toBuilder()
                .position(result.getPosition(finding.getPath()).orElse(null))
                .build());
        try (Spool spool = new Spool()) {
            output.write(result.getDocument(), spool).getFindings().forEach(written);
            terminal.copy(spool.content());
            return ExitStatus.SUCCESS;
        } catch (AssetWriteException unwritable) {
            return refuse(unwritable);
        }
    }

    private int refuse(AssetWriteException unwritable) {
        unwritable.getFindings().forEach(findings::written);
        terminal.complain(input.name() + ": Nothing was written, because of the errors above");
        return ExitStatus.OBJECTION;
    }

    /** One pass will do, unless the header or vendor content of the document comes after its assets. */
    private void stream(AssetWriter writer) throws IOException {
        AssetDocument envelope;
        try (AssetStream assets = AssetXml.reader().open(input.firstTime(), findings::read)) {
            AssetDocument atFirst = assets.getEnvelope();
            if (atFirst.isBare() || atFirst.getHeader().isPresent()) {
                if (write(writer, atFirst, assets, () -> assets.getEnvelope().equals(atFirst))) {
                    return;
                }
            } else {
                assets.forEach(skipped -> findings.endAsset());
            }
            envelope = assets.getEnvelope();
        }
        findings.startAgain();
        try (InputStream again = input.again();
                AssetStream assets = AssetXml.reader().open(again, findings::read)) {
            write(writer, envelope, assets, () -> true);
        }
    }

    /** Prints the document and returns true, if the envelope proves to have been complete. */
    private boolean write(AssetWriter writer, AssetDocument envelope, AssetStream assets, BooleanSupplier complete)
            throws IOException {
        try (Spool spool = new Spool()) {
            Iterator<Asset> remaining = assets.iterator();
            // Reading hands over its findings on the header with the first asset, and they must come before the
            // writer's.
            boolean more = remaining.hasNext();
            AssetSink sink = writer.open(envelope, spool, findings::written);
            for (; more; more = remaining.hasNext()) {
                sink.write(input.options().applyTo(remaining.next()));
                findings.endAsset();
            }
            sink.finish();
            if (complete.getAsBoolean()) {
                terminal.copy(spool.content());
            }
            return complete.getAsBoolean();
        }
    }
}
