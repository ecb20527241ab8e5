package io.github.mtassets.xml.internal.write;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.Header;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Dialects;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.text.NameMap;
import io.github.mtassets.model.internal.version.Fitting;
import io.github.mtassets.model.internal.version.Purpose;
import io.github.mtassets.model.internal.version.ReadingRule;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Severity;
import io.github.mtassets.xml.AssetSink;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.Profile;
import io.github.mtassets.xml.internal.event.EventSink;
import io.github.mtassets.xml.internal.event.OutputFormat;
import io.github.mtassets.xml.internal.event.UnwritableCharacter;
import io.github.mtassets.xml.internal.mapping.Bound;
import io.github.mtassets.xml.internal.mapping.Jaxb;
import io.github.mtassets.xml.internal.mapping.ToBinding;
import io.github.mtassets.xml.internal.read.MtconnectNamespace;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Writes one document as events: the envelope itself, and the header and each asset through the mapping and JAXB. */
public final class DocumentWriter implements AssetSink {
    private static final QName SCHEMA_LOCATION =
            new QName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "schemaLocation", "xsi");

    private final Fitting fitting;
    private final AssetDocument envelope;
    private final boolean loneAsset;
    private final boolean bare;
    private final long spellings;
    private final NodeWriter writer;
    private final OutputFilter filter;
    private final Consumer<Finding> listener;
    private final List<Finding> pending = new ArrayList<>();
    private int assetCount;
    private boolean usable;

    private record Fitted(Asset asset, ModelPath path) {}

    /** The actual writing, which may meet what a format cannot carry. */
    private interface Step {
        void run() throws IOException;
    }

    /**
     * Writes the start of the document and the assets that it has. Where a profile can fail, all are checked first, so that a failure
     * lists every missing value and has written nothing. For a lone asset, paths start at the asset.
     */
    public DocumentWriter(
            AssetDocument document,
            boolean loneAsset,
            Profile profile,
            OutputFormat format,
            OutputFormat.Settings settings,
            Writer output,
            Consumer<Finding> listener)
            throws IOException {
        Purpose purpose = profile.equals(Profile.SCHEMA)
                ? Purpose.SCHEMA
                : profile.equals(Profile.AGENT) ? Purpose.AGENT : Purpose.FAITHFUL;
        this.fitting = new Fitting(settings.version(), purpose);
        this.loneAsset = loneAsset;
        this.bare = document.isBare();
        this.listener = Objects.requireNonNull(listener, "findings");
        this.spellings = format.followsAgent() ? Dialects.AGENT : fitting.dialect();
        this.envelope = fitting.fitEnvelope(document).toBuilder().assets(null).build();
        List<Fitted> checked = new ArrayList<>();
        // The faithful profile misses nothing, and one pass over each asset is faster than two.
        boolean checkFirst = purpose != Purpose.FAITHFUL;
        for (Asset asset : checkFirst ? document.getAssets() : List.<Asset>of()) {
            fit(asset).ifPresent(checked::add);
        }
        handOverFindings();

        boolean withoutNamespace = format.followsAgent() || (bare && purpose == Purpose.AGENT);
        EventSink sink = format.open(output, settings, pending::add);
        this.writer = new NodeWriter(sink, withoutNamespace ? "" : MtconnectNamespace.of(settings.version()));
        this.filter = new OutputFilter(writer, purpose == Purpose.SCHEMA);
        if (!bare) {
            startEnvelope(settings.version());
        }
        for (Fitted asset : checked) {
            writeAsset(asset);
        }
        usable = true;
        for (Asset asset : checkFirst ? List.<Asset>of() : document.getAssets()) {
            write(asset);
        }
    }

    @Override
    public void write(Asset asset) throws IOException {
        if (bare && assetCount > 0) {
            throw new IllegalStateException("A bare document has only one asset");
        }
        claim();
        Optional<Fitted> fitted = fit(asset);
        handOverFindings();
        if (fitted.isPresent()) {
            writeAsset(fitted.get());
        }
        usable = true;
    }

    @Override
    public void finish() throws IOException {
        claim();
        if (bare && assetCount == 0) {
            throw new AssetWriteException(
                    List.of(Finding.builder("required.missing", Severity.ERROR, "A bare document needs an asset")
                            .build()));
        }
        attempt(envelope, ModelPath.ROOT, null, () -> {
            if (!bare) {
                writer.write(listExtensions().getElements(), false);
                writer.end("Assets");
                writer.write(envelope.getExtensions().getElements(), false);
                writer.end("MTConnectAssets");
            }
            writer.sink.finish();
        });
    }

    /** The writer stays unusable unless the step that follows succeeds. */
    private void claim() {
        if (!usable) {
            throw new IllegalStateException("The document is finished, or writing it has failed");
        }
        usable = false;
    }

    private Optional<Fitted> fit(Asset asset) {
        ModelPath path = loneAsset ? ModelPath.ROOT : ModelPath.ROOT.item("assets", assetCount);
        assetCount++;
        return Optional.ofNullable(fitting.fitAsset(asset, path, bare)).map(fitted -> new Fitted(fitted, path));
    }

    private void startEnvelope(SchemaVersion version) throws IOException {
        attempt(envelope, ModelPath.ROOT, null, () -> {
            writer.start(new QName("MTConnectAssets"), rootAttributes(version), Map.of(), false);
            Optional<Header> header = envelope.getHeader();
            if (header.isPresent()) {
                marshal(header.get(), spellings);
            }
            writer.start(new QName("Assets"), listExtensions().getAttributes(), Map.of(), false);
        });
    }

    private Extensions listExtensions() {
        return envelope.getExtensions().getNested().getOrDefault("Assets", Extensions.none());
    }

    /** A hint at the schema of the version that was read would be wrong in another. */
    private Map<QName, String> rootAttributes(SchemaVersion version) {
        Map<QName, String> attributes = new NameMap<>(envelope.getExtensions().getAttributes());
        if (envelope.getSchemaVersion()
                .filter(declared -> !declared.equals(version))
                .isPresent()) {
            attributes.computeIfPresent(SCHEMA_LOCATION, (name, pairs) -> {
                String others = pairs.replaceAll("(?<!\\S)urn:mtconnect\\.org:MTConnect\\S*+\\s++\\S++", "")
                        .strip();
                return others.isEmpty() ? null : others;
            });
        }
        return attributes;
    }

    private void writeAsset(Fitted fitted) throws IOException {
        Asset asset = fitted.asset();
        // A type that the version does not have keeps the shape that it came in.
        long dialect = (Composites.shape(asset).dialects() & spellings) == 0 ? 0 : spellings;
        attempt(asset, fitted.path(), asset.getAssetId().orElse(null), () -> marshal(asset, dialect));
    }

    private void marshal(Composite part, long dialect) throws IOException {
        Bound bound = ToBinding.map(part, dialect);
        Jaxb.of(bound.layout()).marshal(bound, filter);
    }

    private void attempt(Composite part, ModelPath path, @Nullable String assetId, Step step) throws IOException {
        writer.sink.beginPart(path, assetId);
        try {
            step.run();
        } catch (UnwritableCharacter refused) {
            pending.addAll(UnwritableFields.find(part, path, assetId, refused));
        } catch (OutputFilter.AttributeClash clash) {
            pending.add(ReadingRule.STRUCTURE_DUPLICATE
                    .finding(path, String.valueOf(clash.getMessage()))
                    .assetId(assetId)
                    .build());
        }
        handOverFindings();
    }

    private void handOverFindings() {
        pending.addAll(fitting.drainFindings());
        if (pending.isEmpty()) {
            return;
        }
        if (pending.stream().anyMatch(Finding::isError)) {
            throw new AssetWriteException(pending);
        }
        pending.forEach(listener);
        pending.clear();
    }
}
