package io.github.mtassets.agent.client;

import io.github.mtassets.agent.internal.AgentXml;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.diff.AssetDiff;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Severity;
import io.github.mtassets.model.tool.CuttingTool;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What MTConnect.NET needs of an upload. It confirms whatever it gets, and keeps what it understands. */
final class DotNetUpload {
    private static final Pattern LOCATION = Pattern.compile("<Location((?: [^>]*+)?)>([^<\"]++)</");
    private static final Pattern BETWEEN_STATUSES = Pattern.compile("</Status>\\s*+<Status>");

    private DotNetUpload() {}

    /** It reads ASCII, and looks for a place in an attribute. Other agents can bear both. */
    static String body(String xml) {
        return AgentXml.inAscii(LOCATION.matcher(xml)
                .replaceAll(place -> place.group(1).contains(" value=") ? "$0" : "<Location$1 value=\"$2\">$2</"));
    }

    /** It reads one status from each {@code CutterStatus}, and takes TAGGED_OUT for ALLOCATED. Only it can bear this. */
    static String withItsStatuses(String xml) {
        return BETWEEN_STATUSES
                .matcher(xml.replace("<Status>TAGGED_OUT<", "<Status>UNAVAILABLE<"))
                .replaceAll("</Status></CutterStatus><CutterStatus><Status>");
    }

    static boolean isReadier(Asset stored, Asset sent) {
        return stored instanceof CuttingTool kept
                && sent instanceof CuttingTool given
                && kept.getReadiness().isReady()
                && !given.getReadiness().isReady();
    }

    /** It dates each asset and counts its items itself, and adds some defaults. */
    static Stream<Finding> losses(Asset stored, Asset sent) {
        return AssetDiff.between(sent, stored).getChanges().stream()
                .filter(change -> change.getOldValue().isPresent()
                        && !change.getPath().matches("timestamp|hash|.*cuttingItemCount"))
                .map(change -> Finding.builder(
                                "upload.changed",
                                Severity.WARNING,
                                "The agent did not keep this as it was sent: " + change)
                        .path(change.getPath())
                        .build());
    }
}
